package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.coverage.TargetTable.unclipped;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;
import org.jelboost.stats.twosample.Bandwidth;
import org.jelboost.stats.twosample.PpCurve;
import org.jelboost.stats.twosample.StructuralModel;
import org.jelboost.stats.twosample.TwoSamples;

/** Pahirko's tables for P-P curves and structural models, and checks where there are none. */
final class CurveTargets {
  static final double[] QUARTILES = {0.25, 0.5, 0.75};
  private static final Law UNIT = Law.exponential(1);
  static final int RESAMPLES = 39;

  private CurveTargets() {}

  static void printCurves(Simulation simulation) {
    TargetTable table = new TargetTable("Two samples, P-P and ROC curves (Pahirko 2024)");
    PpCurve curve = PpCurve.withDefaults();
    table.intervals(
        simulation,
        "Exp(1) and N(0, 1), n = 50",
        "means, shares below 0.5",
        "none",
        random -> {
          double[] x = UNIT.sample(random, 50);
          double[] y = Law.STANDARD.sample(random, 50);
          double shares = -Math.expm1(-0.5) - Law.PHI.cumulativeProbability(0.5);
          return List.of(
              Trial.of(TwoSamples.withDefaults().meanDifference(x, y), 1),
              Trial.of(TwoSamples.withDefaults().distributionDifference(x, y, 0.5), shares));
        });
    table.intervals(
        simulation,
        "Table 3.3, exponential, n = 30, t = 0.5",
        "P-P: Silverman, n^(-3/20), default",
        "92.2, 94.5, none",
        random -> {
          double[] x = UNIT.sample(random, 30);
          double[] y = UNIT.sample(random, 30);
          return unclipped(
              0.5,
              curve.withBandwidth(Bandwidth.SILVERMAN).at(x, y, 0.5),
              curve.withBandwidth(Bandwidth.of(Math.pow(30, -0.15))).at(x, y, 0.5),
              curve.at(x, y, 0.5));
        });
    table.intervals(
        simulation,
        "Table 3.3, normal, n = 30, b = n^(-3/20)",
        "P-P at t = 0.2, 0.5",
        "94.5, 94.6",
        random -> {
          double[] x = Law.STANDARD.sample(random, 30);
          double[] y = Law.STANDARD.sample(random, 30);
          PpCurve wide = curve.withBandwidth(Bandwidth.of(Math.pow(30, -0.15)));
          return List.of(Trial.of(wide.at(x, y, 0.2), 0.2), Trial.of(wide.at(x, y, 0.5), 0.5));
        });
    table.intervals(
        simulation,
        "N(1.5, 1) over N(0, 1), n = 30, FPR 0.1",
        "ROC: wide, default",
        "none",
        random -> {
          double[] y = Law.STANDARD.sample(random, 30);
          double[] x = Law.normal(1.5, 1).sample(random, 30);
          return unclipped(
              binormal(1.5, 0.1),
              curve.withBandwidth(Bandwidth.WIDE).rocAt(y, x, 0.1),
              curve.rocAt(y, x, 0.1));
        });
    table.means(
        simulation.withRuns(simulation.runs() / 5),
        "N(0.5, 1) and N(0, 1), n = 50, quartiles",
        "coverage: ROC band, region for shift and scale",
        "none",
        1,
        random -> {
          double[] y = Law.STANDARD.sample(random, 50);
          double[] x = Law.normal(0.5, 1).sample(random, 50);
          long seed = random.nextLong();
          PpCurve seeded = curve.withResamples(RESAMPLES).withSeed(seed);
          List<Estimate> band = seeded.rocBand(y, x, QUARTILES);
          boolean inBand =
              IntStream.range(0, QUARTILES.length)
                  .allMatch(k -> band.get(k).contains(binormal(0.5, QUARTILES[k])));
          boolean inRegion =
              StructuralModel.withDefaults()
                  .withResamples(RESAMPLES)
                  .withSeed(seed)
                  .region(x, y, QUARTILES)
                  .contains(0.5, 1);
          return new double[] {inBand ? 100 : 0, inRegion ? 100 : 0};
        });
    table.intervals(
        simulation,
        "Exp(1) and Exp(2), n = 30, t = 0.5",
        "shift, scale, Lehmann",
        "none",
        random -> {
          double[] x = UNIT.sample(random, 30);
          double[] y = Law.exponential(2).sample(random, 30);
          StructuralModel model = StructuralModel.withDefaults();
          return List.of(
              Trial.of(model.shift(x, y, 0.5), Math.log(2) / 2),
              Trial.of(model.scale(x, y, 0.5), 2),
              Trial.of(model.lehmann(x, y, 0.5), 2));
        });
  }

  /** The true positive rate for unit normals a distance apart. */
  static double binormal(double distance, double fpr) {
    return Law.PHI.cumulativeProbability(distance + Law.PHI.inverseCumulativeProbability(fpr));
  }
}
