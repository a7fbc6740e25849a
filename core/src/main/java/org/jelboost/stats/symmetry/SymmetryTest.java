package org.jelboost.stats.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.el.internal.Contributions;
import org.jelboost.el.internal.UnitLikelihood;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Distances;
import org.jelboost.stats.internal.PairMeans;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.RowMeans;
import org.jelboost.stats.internal.Vectors;

/**
 * Tests whether independent rows X, such as a model's residuals, have the same distribution as −X.
 * That holds exactly when E‖X + X′‖ = E‖X − X′‖. To test about another centre, subtract it first;
 * it must not be estimated from the same rows.
 *
 * <p>Each argument is a column, and rows with a missing value are left out with a warning. One
 * column takes O(n log n) time, and d of them O(n²d).
 */
public final class SymmetryTest extends LikelihoodMethod<SymmetryTest> {
  /** The test, which is read by {@link Estimate#pValue()}. */
  public enum Method {
    /**
     * This project's addition, which is exact for any n and much more powerful. Its statistic is
     * the mean of ‖x + x′‖ − ‖x − x′‖ over all pairs, and the p-value is the share of random flips
     * of the rows' signs, the data among them, that reach it. Each resample is one flip, which
     * takes O(n) time on one column.
     */
    SIGN_FLIPS,
    /**
     * The jackknife empirical likelihood test of Sang and Dang (2020). Its value is the mean of ‖x
     * + x′‖ in one part of the rows less that of ‖x − x′‖ in the other; each needs three rows. The
     * paper's leave-one-out sums include a row's pair with itself, and these do not.
     */
    JEL
  }

  /** How {@link Method#JEL} deals the rows into its two parts. */
  public enum Split {
    /** At random, by the seed. */
    SHUFFLED,
    /** The first rows make the first part. Sorted rows break the test. */
    IN_ORDER
  }

  private final Method method;
  private final Split split;
  private final double firstShare;

  private SymmetryTest(
      EmpiricalLikelihood likelihood, Method method, Split split, double firstShare) {
    super(likelihood, other -> new SymmetryTest(other, method, split, firstShare));
    this.method = method;
    this.split = split;
    this.firstShare = Checks.insideUnit("the first part's share", firstShare);
  }

  /** The sign-flip test. */
  public static SymmetryTest withDefaults() {
    return new SymmetryTest(
        EmpiricalLikelihood.withDefaults(), Method.SIGN_FLIPS, Split.SHUFFLED, 0.5);
  }

  /** The paper's test, on two shuffled halves. */
  public static SymmetryTest asPublished() {
    return withDefaults().withMethod(Method.JEL);
  }

  /** Sets the test. */
  public SymmetryTest withMethod(Method other) {
    return new SymmetryTest(likelihood(), other, split, firstShare);
  }

  /** Sets how the rows are split. The default is {@link Split#SHUFFLED}. */
  public SymmetryTest withSplit(Split newSplit) {
    return new SymmetryTest(likelihood(), method, newSplit, firstShare);
  }

  /** Sets the share of the rows, rounded down, that the first part gets. */
  public SymmetryTest withFirstShare(double share) {
    return new SymmetryTest(likelihood(), method, split, share);
  }

  /** The test of rows with one value in each of these columns. */
  public Estimate of(double[]... columns) {
    CompleteRows rows = CompleteRows.of(columns);
    return switch (method) {
      case SIGN_FLIPS -> bySignFlips(rows);
      case JEL -> byLikelihood(rows);
    };
  }

  /**
   * The sign-flip test of one column whose rows belong together or have sampling weights. The rows
   * of a group, or of a block of time, change sign together.
   */
  public Estimate of(StudyDesign design, double[] weights, double[] values) {
    CompleteRows rows =
        CompleteRows.counted(
            RowWeights.fromOne(weights), values, Vectors.of(values.length, row -> row));
    int[] kept = Arrays.stream(rows.column(1)).mapToInt(row -> (int) row).toArray();
    Contributions signs =
        Contributions.ofMean(
            Arrays.stream(rows.column(0)).map(Math::signum).toArray(), rows.counts(), -1, 1);
    Buckets units =
        kept.length < 2
            ? null
            : new UnitLikelihood(
                    List.of(signs), design.checkedFor(values.length).select(kept), false)
                .units();
    if (units == null || units.count() < 2) {
      return refused(rows, "the test needs at least 2 " + RowMeans.unitsOf(design));
    }
    double[] statistics =
        SignFlips.ofUnits(
            rows.column(0),
            rows.counts(),
            units,
            likelihood().resamples(),
            Seeds.stream(likelihood().seed()));
    return Estimate.builder("sign flips", likelihood().level())
        .test(statistics[0], SignFlips.pValue(statistics))
        .warnings(rows.warnings())
        .build();
  }

  private Estimate byLikelihood(CompleteRows rows) {
    int first = (int) (firstShare * rows.size());
    if (Math.min(first, rows.size() - first) < PairMeans.LEAST_CASES) {
      return refused(rows, "each of the test's two parts needs at least 3 rows");
    }
    int[] order = IntStream.range(0, rows.size()).toArray();
    if (split == Split.SHUFFLED) {
      ArraySampler.shuffle(Seeds.stream(likelihood().seed()), order);
    }
    double[] sums = mirroredPseudoValues(rows.select(Arrays.copyOf(order, first)));
    double[] differences =
        pseudoValues(rows.select(Arrays.copyOfRange(order, first, order.length)));
    Estimate gap =
        likelihood()
            .difference(Equation.ofPseudoValues(sums), Equation.ofPseudoValues(differences));
    return rows.describe(gap.toBuilder().test(gap.statistic(0))).build();
  }

  private Estimate bySignFlips(CompleteRows rows) {
    if (rows.size() < 2) {
      return refused(rows, "the test needs at least 2 rows");
    }
    double[] sums = mirroredPseudoValues(rows);
    double statistic =
        Vectors.mean(sums, rows.counts()) - Vectors.mean(pseudoValues(rows), rows.counts());
    double pValue =
        SignFlips.pValue(
            rows.columns(), likelihood().resamples(), Seeds.stream(likelihood().seed()));
    return rows.describe(
            Estimate.builder("sign flips", likelihood().level()).test(statistic, pValue))
        .build();
  }

  private Estimate refused(CompleteRows rows, String reason) {
    return rows.describe(Results.undefined(likelihood(), reason)).build();
  }

  /** The pseudo-values of the mean of ‖x − x′‖. */
  private static double[] pseudoValues(CompleteRows rows) {
    return PairMeans.pseudoValues(
        Distances.euclidean(rows.columns(), rows.counts()).sums(), rows.counts());
  }

  /** The pseudo-values of the mean of ‖x + x′‖, which is the distance from −x to x′. */
  private static double[] mirroredPseudoValues(CompleteRows rows) {
    double[][] mirrored = new double[rows.columns().length][];
    Arrays.setAll(mirrored, column -> Arrays.stream(rows.column(column)).map(x -> -x).toArray());
    double[] sums = Distances.sumsFrom(mirrored, rows.columns());
    for (int row = 0; row < sums.length; row++) {
      double length = 0;
      for (double[] column : mirrored) {
        length = Math.hypot(length, column[row]);
      }
      sums[row] -= 2 * length;
    }
    return PairMeans.pseudoValues(sums, rows.counts());
  }
}
