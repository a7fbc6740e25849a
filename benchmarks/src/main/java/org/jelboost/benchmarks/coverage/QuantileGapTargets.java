package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.coverage.TargetTable.unclipped;

import java.util.List;
import org.jelboost.roc.Sensitivity;
import org.jelboost.roc.SmoothedPartialAuc;
import org.jelboost.stats.twosample.QuantileGaps;

/** Yang's tables for gaps between quantiles, the smoothed partial AUC and imputed scores. */
final class QuantileGapTargets {
  private static final Law HIGH = Law.normal(0.2, 0.5);
  private static final Law LOW = Law.normal(0, 0.5);
  private static final QuantileGaps PAPER = QuantileGaps.asPublished();
  private static final QuantileGaps DEFAULT = QuantileGaps.withDefaults();

  private QuantileGapTargets() {}

  static void printQuantiles(Simulation simulation) {
    TargetTable table = new TargetTable("Differences of quantiles (Yang 2012)");
    Simulation fewer = simulation.withRuns(simulation.runs() / 2);
    record Two(String name, Law first, Law second, double p, double truth, String printed) {}
    for (Two row :
        List.of(
            new Two("A", HIGH, LOW, 0.6, 0.2, "95.6 (0.329)"),
            new Two("C", Law.exponential(1), Law.exponential(1), 0.6, 0, "93.9 (0.639)"),
            new Two("B", Law.exponential(1), Law.normal(1, 0.5), 0.2, -0.3560, "89.5 (0.307)"))) {
      table.intervals(
          fewer,
          "Tables 5.1 and 5.2, " + row.name() + ", n = 100, p = " + row.p(),
          "published, default",
          row.printed(),
          random -> {
            double[] x = row.first().sample(random, 100);
            double[] y = row.second().sample(random, 100);
            return unclipped(
                row.truth(), PAPER.difference(x, y, row.p()), DEFAULT.difference(x, y, row.p()));
          });
    }
    table.intervals(
        fewer,
        "A, response rates 0.9 and 0.8, p = 0.6",
        "imputed",
        "none",
        random -> {
          double[] x = gappy(HIGH, 0.9).sample(random, 100);
          double[] y = gappy(LOW, 0.8).sample(random, 100);
          return unclipped(0.2, DEFAULT.withSeed(random.nextLong()).imputedDifference(x, y, 0.6));
        });
    record One(String name, Law law, double truth, String printed) {}
    for (One row :
        List.of(
            new One("exponential", Law.exponential(0.5), 2.1972, "94.8 (1.262)"),
            new One("normal", LOW, 0.6745, "92.5 (0.271)"))) {
      table.intervals(
          simulation,
          "Tables 5.3 and 5.4, " + row.name() + ", n = 100",
          "interquartile range",
          row.printed(),
          random ->
              unclipped(row.truth(), PAPER.spread(row.law().sample(random, 100), 0.25, 0.75)));
    }
    table.intervals(
        fewer,
        "Exp(1) and Exp(2), n = 100",
        "ratio of the medians, of the first's quartiles",
        "none",
        random -> {
          double[] x = Law.exponential(1).sample(random, 100);
          double[] y = Law.exponential(2).sample(random, 100);
          return List.of(
              Trial.of(DEFAULT.ratio(x, y, 0.5), 2),
              Trial.of(DEFAULT.spreadRatio(x, 0.25, 0.75), Math.log(4) / Math.log(4 / 3.0)));
        });
    table.intervals(
        simulation,
        "exponential, n = 200",
        "share below 0.6 of the median",
        "none",
        random ->
            unclipped(
                1 - Math.pow(0.5, 0.6),
                DEFAULT.lowShare(Law.exponential(1).sample(random, 200), 0.6, 0.5)));
  }

  static void printRoc(Simulation simulation) {
    TargetTable table = new TargetTable("Smoothed partial AUC and imputed scores (Yang 2012)");
    table.intervals(
        simulation,
        "Table 4.3, A, n = 50, p = 0.4",
        "h = n^(-1/4), h = 0.02",
        "94.7, none",
        random -> {
          double[] y = LOW.sample(random, 50);
          double[] x = HIGH.sample(random, 50);
          return unclipped(
              0.12611,
              SmoothedPartialAuc.upTo(0.4, Math.pow(50, -0.25)).of(y, x),
              SmoothedPartialAuc.upTo(0.4, 0.02).of(y, x));
        });
    table.intervals(
        simulation,
        "Tables 2.1 and 2.2, A, response rates 0.9 and 0.8, p = 0.3",
        "imputed, left out",
        "92.9 (0.284), none",
        random -> {
          double[] x = gappy(HIGH, 0.9).sample(random, 100);
          double[] y = gappy(LOW, 0.8).sample(random, 100);
          Sensitivity point = Sensitivity.asPublished(0.3);
          return unclipped(
              CurveTargets.binormal(0.4, 0.3),
              point.ofImputed(y, x, random.nextLong()),
              point.of(y, x));
        });
  }

  private static Law gappy(Law law, double response) {
    return random -> random.nextDouble() < response ? law.draw(random) : Double.NaN;
  }
}
