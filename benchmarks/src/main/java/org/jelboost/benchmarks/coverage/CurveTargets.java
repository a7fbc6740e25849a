package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.coverage.TargetTable.rejects;
import static org.jelboost.benchmarks.coverage.TargetTable.unclipped;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.jelboost.el.Estimate;
import org.jelboost.stats.twosample.Bandwidth;
import org.jelboost.stats.twosample.LocationScale;
import org.jelboost.stats.twosample.LocationScale.Estimator;
import org.jelboost.stats.twosample.PpCurve;
import org.jelboost.stats.twosample.StructuralModel;
import org.jelboost.stats.twosample.TwoSamples;

/** Pahirko's tables for P-P curves and location-scale models, and checks where there are none. */
final class CurveTargets {
  private static final double[] QUARTILES = {0.25, 0.5, 0.75};
  private static final Law UNIT = Law.exponential(1);
  private static final int RESAMPLES = 39;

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

  static void printShapes(Simulation simulation) {
    TargetTable table = new TargetTable("Location-scale models (Pahirko 2024)");
    Law heavy = random -> TSampler.of(random, 3).sample();
    LocationScale moments = LocationScale.withDefaults().withResamples(199);
    LocationScale mallows = moments.withEstimator(Estimator.MALLOWS);
    table.means(
        simulation.withRuns(10 * simulation.runs()),
        "Table 3.1, t with 3 df, n = 100",
        "mean squared error of shift and scale: moments, Mallows",
        "0.061, 0.133, 0.039, 0.024",
        3,
        random -> {
          double[] x = heavy.sample(random, 100);
          double[] y = heavy.sample(random, 100);
          return Stream.of(moments.fit(x, y), mallows.fit(x, y))
              .flatMapToDouble(fit -> DoubleStream.of(fit.location(), fit.scale() - 1))
              .map(error -> error * error)
              .toArray();
        });
    record Row(String name, Law first, Law second, int size) {}
    Law rounded = random -> Math.rint(10 * Law.STANDARD.draw(random));
    for (Row row :
        List.of(
            new Row("one shape: normal", Law.normal(3, 2), Law.STANDARD, 100),
            new Row("one shape: exponential", Law.exponential(3), UNIT, 100),
            new Row("one shape: t with 3 df", heavy, heavy, 100),
            new Row("one shape: N(0, 10) rounded", rounded, rounded, 500),
            new Row("two shapes: normal, exponential", Law.STANDARD, UNIT, 100))) {
      table.means(
          simulation,
          row.name() + ", n = " + row.size(),
          "rejections at 5%: moments, Mallows",
          "none",
          1,
          random -> {
            double[] x = row.first().sample(random, row.size());
            double[] y = row.second().sample(random, row.size());
            long seed = random.nextLong();
            return Stream.of(moments, mallows)
                .mapToDouble(model -> rejects(model.withSeed(seed).test(x, y).pValue()))
                .toArray();
          });
    }
    LocationScale smoothed =
        moments.withMethod(LocationScale.Method.SMOOTHED_EL).withQuantiles(QUARTILES);
    table.means(
        simulation.withRuns(simulation.runs() / 5),
        "one shape: normal, n = 50, quartiles",
        "rejections at 5%: smoothed, characteristic function",
        "none",
        1,
        random -> {
          LocationScale test = smoothed.withResamples(RESAMPLES).withSeed(random.nextLong());
          double[] x = Law.STANDARD.sample(random, 50);
          double[] y = Law.STANDARD.sample(random, 50);
          return new double[] {
            rejects(test.test(x, y).pValue()),
            rejects(test.withMethod(LocationScale.Method.CHARACTERISTIC).test(x, y).pValue())
          };
        });
  }

  /** The true positive rate for unit normals a distance apart. */
  static double binormal(double distance, double fpr) {
    return Law.PHI.cumulativeProbability(distance + Law.PHI.inverseCumulativeProbability(fpr));
  }
}
