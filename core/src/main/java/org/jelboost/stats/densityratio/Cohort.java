package org.jelboost.stats.densityratio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Stretches;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The training rows as numbers: y is 1 for a case, and the weights have mean 1.
 *
 * @param logKappa log κ(w) of each row; null unless κ is known
 * @param clusterings the ways in which rows may depend on one another: within groups, or blocks of
 *     time
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Cohort(
    double[] w,
    double[][] z,
    double[] y,
    double[] weights,
    double @Nullable [] logKappa,
    List<Buckets> clusterings) {
  static Cohort of(Table table, Design design, @Nullable DoubleUnaryOperator kappa) {
    int n = table.rowCount();
    double[] w = Vectors.of(n, row -> design.w(table.row(row)));
    double largest = Values.largest(table.weights());
    double mean = Vectors.sum(n, row -> table.weight(row) / largest) / n;
    Covariate index = design.index();
    return new Cohort(
        w,
        Matrices.of(n, row -> design.z(table.row(row))),
        Vectors.of(n, row -> table.target().get(row) == design.caseLevel() ? 1 : 0),
        Vectors.of(n, row -> Math.max(Double.MIN_NORMAL, table.weight(row) / largest / mean)),
        kappa == null || index == null
            ? null
            : Vectors.of(n, row -> logOf(kappa, index.mean() + index.scale() * w[row])),
        clusterings(table.design()));
  }

  private static List<Buckets> clusterings(StudyDesign design) {
    List<Buckets> clusterings = new ArrayList<>();
    if (design.hasGroups()) {
      clusterings.add(Buckets.of(design.groups(), design.groupNames().size()));
    }
    if (design.hasTimes()) {
      int[] blocks = new Stretches(design.times()).usualBlocks();
      clusterings.add(Buckets.of(blocks, Arrays.stream(blocks).max().orElseThrow() + 1));
    }
    return clusterings;
  }

  int size() {
    return y.length;
  }

  /** The number of coefficients at one value of the index. */
  int width() {
    return z[0].length;
  }

  /** The log odds of a case, among rows with these weights. */
  double logOdds(double[] rowWeights) {
    return Math.log(Vectors.dot(rowWeights, y))
        - Math.log(Vectors.sum(y.length, row -> rowWeights[row] * (1 - y[row])));
  }

  /** The index at the middles of {@code count} equal shares of the rows. */
  double[] quantiles(int count) {
    double[] sorted = Arrays.stream(w).sorted().toArray();
    return Vectors.of(count, k -> sorted[(int) ((k + 0.5) / count * sorted.length)]);
  }

  /** As many cases and controls, drawn from all rows by their probabilities of being a case. */
  Cohort resampled(double[] probabilities, UniformRandomProvider random) {
    DiscreteSampler cases = GuideTableDiscreteSampler.of(random, probabilities);
    DiscreteSampler controls =
        GuideTableDiscreteSampler.of(random, Vectors.of(size(), row -> 1 - probabilities[row]));
    int[] rows =
        Arrays.stream(y).mapToInt(label -> (label == 1 ? cases : controls).sample()).toArray();
    double[][] drawn = Arrays.stream(rows).mapToObj(row -> z[row]).toArray(double[][]::new);
    return new Cohort(
        Vectors.gather(w, rows),
        drawn,
        y,
        weights,
        logKappa == null ? null : Vectors.gather(logKappa, rows),
        List.of());
  }

  private static double logOf(DoubleUnaryOperator kappa, double w) {
    return Math.log(Checks.positive("the ratio of the index's densities", kappa.applyAsDouble(w)));
  }
}
