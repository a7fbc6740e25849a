package org.jelboost.benchmarks.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Variant;
import org.jelboost.stats.GiniMethod;
import org.jelboost.stats.association.CategoricalGini;
import org.jelboost.stats.association.GiniCorrelation;
import org.jelboost.stats.association.RankCorrelation;
import org.jelboost.stats.internal.Vectors;

/** The tables of the Gini, categorical Gini and Spearman correlations. */
final class AssociationTargets {
  private static final Law STANDARD = Law.STANDARD;

  private AssociationTargets() {}

  static void print(Simulation simulation) {
    gini(simulation);
    categorical(simulation);

    spearman(simulation);
  }

  private static void gini(Simulation simulation) {
    TargetTable table = new TargetTable("Gini correlation (Sang, Dang and Zhao 2020)");
    record Row(boolean kotz, double rho, int n, String printed) {}
    GiniCorrelation gini = GiniCorrelation.withDefaults();
    for (Row row :
        List.of(
            new Row(false, 0.5, 20, "92.7 (0.689), 94.4 (0.839)"),
            new Row(false, 0.9, 100, "94.5 (0.099), 92.8 (0.091)"),
            new Row(true, 0.5, 20, "90.4 (0.751), 94.2 (0.931)"))) {
      table.intervals(
          simulation,
          (row.kotz() ? "Kotz" : "normal") + ", ρ = " + row.rho() + ", n = " + row.n(),
          "JEL, depth-weighted",
          row.printed(),
          random -> {
            double[][] pair = Law.pairs(random, row.n(), new double[2], 1, row.rho());
            if (row.kotz()) {
              toKotz(random, pair, row.rho());
            }
            return TargetTable.unclipped(
                row.rho(),
                gini.of(pair[0], pair[1]),
                gini.withMethod(GiniMethod.DEPTH_WEIGHTED).of(pair[0], pair[1]));
          });
    }
  }

  /** Keeps each normal pair's direction and gives it a Gamma(2, 1) Mahalanobis radius. */
  private static void toKotz(UniformRandomProvider random, double[][] pair, double rho) {
    for (int i = 0; i < pair[0].length; i++) {
      double radius =
          Math.hypot(pair[0][i], (pair[1][i] - rho * pair[0][i]) / Math.sqrt(1 - rho * rho));
      double factor = Arrays.stream(Law.exponential(1).sample(random, 2)).sum() / radius;
      pair[0][i] *= factor;
      pair[1][i] *= factor;
    }
  }

  private static void categorical(Simulation simulation) {
    TargetTable table = new TargetTable("Categorical Gini correlation (Hewage and Sang 2023)");
    record Row(
        String name, Law first, Law second, int columns, int n, double truth, String printed) {}
    CategoricalGini gini = CategoricalGini.withDefaults();
    for (Row row :
        List.of(
            new Row(
                "N(0, 1), N(3, 1)",
                STANDARD,
                Law.normal(3, 1),
                1,
                60,
                0.4556,
                "94.2 (0.230), 95.0, 94.3, 93.4 (0.193)"),
            new Row(
                "N(0, 1), N(0, 3²)",
                STANDARD,
                Law.normal(0, 3),
                1,
                120,
                0.0557,
                "94.8 (0.072), 95.1, 94.8, 95.6 (0.060)"),
            new Row(
                "exponential, means 1 and 4",
                Law.exponential(1),
                Law.exponential(0.25),
                1,
                120,
                0.1525,
                "94.4 (0.170), 94.7, 94.4, 95.0 (0.140)"),
            new Row(
                "N(0, I₅), N(1, 2I₅)",
                STANDARD,
                Law.normal(1, Math.sqrt(2)),
                5,
                100,
                0.0803,
                "94.6 (0.074), 95.2, 94.3, 94.7 (0.061)"))) {
      int half = row.n() / 2;
      int[] classes = IntStream.range(0, row.n()).map(i -> i / half).toArray();
      table.intervals(
          simulation,
          row.name() + ", n = " + row.n(),
          "JEL, adjusted, depth-weighted, normal",
          row.printed(),
          random -> {
            double[][] x = new double[row.columns()][];
            Arrays.setAll(
                x,
                column ->
                    Vectors.join(
                        row.first().sample(random, half), row.second().sample(random, half)));
            return TargetTable.unclipped(
                row.truth(),
                gini.of(classes, x),
                gini.withVariant(Variant.ADJUSTED).of(classes, x),
                gini.withMethod(GiniMethod.DEPTH_WEIGHTED).of(classes, x),
                gini.withMethod(GiniMethod.JACKKNIFE_NORMAL).of(classes, x));
          });
    }
  }

  private static void spearman(Simulation simulation) {
    TargetTable table = new TargetTable("Spearman's rho (Wang and Peng 2011)");
    record Row(double rho, int n, String printed) {}
    for (Row row :
        List.of(
            new Row(0, 100, "95.2 (0.403)"),
            new Row(0.8, 100, "94.7 (0.177)"),
            new Row(-0.8, 100, "93.9 (0.176)"),
            new Row(0.2, 300, "95.1 (0.222)"))) {
      table.intervals(
          simulation,
          "normal, ρ = " + row.rho() + ", n = " + row.n(),
          "as published, default",
          row.printed(),
          random -> {
            double[][] pair = Law.pairs(random, row.n(), new double[2], 1, row.rho());
            return TargetTable.unclipped(
                6 / Math.PI * Math.asin(row.rho() / 2),
                RankCorrelation.spearmanAsPublished().of(pair[0], pair[1]),
                RankCorrelation.spearman().of(pair[0], pair[1]));
          });
    }
  }
}
