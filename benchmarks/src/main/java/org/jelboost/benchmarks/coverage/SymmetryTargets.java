package org.jelboost.benchmarks.coverage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.stats.symmetry.SymmetryTest;

/** The rejection rates of the symmetry tests. */
final class SymmetryTargets {

  private record Row(
      String name, String printed, Function<UniformRandomProvider, double[][]> draw) {}

  private SymmetryTargets() {}

  static void print(Simulation simulation) {
    TargetTable table = new TargetTable("Diagonal symmetry (Sang and Dang 2020)");
    for (Row row :
        List.of(
            new Row("N(0, I₆), n = 100", "4.7", random -> normals(random, 6, 0)),
            new Row("N(0, 1), n = 100", "4.8", random -> normals(random, 1, 0)),
            new Row("N(0.5, I₂), n = 100", "41.6", random -> normals(random, 2, 0.5)),
            new Row(
                "N(0.5, 16Σ), n = 40",
                "86.7",
                random -> Law.pairs(random, 40, new double[] {0.5, 0.5}, 4, 0.5)))) {
      table.means(
          simulation,
          row.name(),
          "% rejected by JEL, by sign flips",
          row.printed(),
          1,
          random -> {
            double[][] x = row.draw().apply(random);
            SymmetryTest test =
                SymmetryTest.withDefaults().withResamples(199).withSeed(random.nextLong());
            return new double[] {
              TargetTable.rejects(test.withMethod(SymmetryTest.Method.JEL).of(x).pValue()),
              TargetTable.rejects(test.of(x).pValue())
            };
          });
    }
  }

  private static double[][] normals(UniformRandomProvider random, int columns, double mean) {
    return Stream.generate(() -> Law.normal(mean, 1).sample(random, 100))
        .limit(columns)
        .toArray(double[][]::new);
  }
}
