package org.jelboost.stats.ranking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Workers;

/**
 * Ranks a table's features by their {@link Association} with its target, one feature at a time, in
 * O(n log n) time each.
 *
 * <p>A feature is measured on the rows where both it and the target are present, and a row of
 * whole-number weight k counts as k rows. The intervals follow the table's sampling weights, groups
 * and times. A feature that allows no measure, such as a constant one, comes last with the reason.
 * A nominal feature with many more levels than there are classes scores low even if it predicts
 * well, and an identifier scores 0. The intervals are not adjusted for the choice of the best
 * features, and those of the Gini measures are no tests of independence.
 */
public final class FeatureRanking extends LikelihoodMethod<FeatureRanking> {
  /** The measure for two numeric columns wherever none is named. */
  public static final Association DEFAULT_CORRELATION = Association.SPEARMAN;

  /** About what one feature's pseudo-values and interval hold at their peak. */
  private static final int BYTES_PER_ROW = 200;

  private static final Comparator<RankedFeature> BEST_FIRST =
      Comparator.comparing((RankedFeature feature) -> Double.isNaN(feature.estimate().value()))
          .thenComparingDouble(feature -> -feature.score())
          .thenComparingDouble(feature -> -feature.estimate().value())
          .thenComparing(RankedFeature::name);

  private final Association correlation;
  private final int threads;

  private FeatureRanking(EmpiricalLikelihood likelihood, Association correlation, int threads) {
    super(likelihood, other -> new FeatureRanking(other, correlation, threads));
    this.correlation = correlation;
    this.threads = Workers.checkThreads(threads);
  }

  /** Spearman's rho for pairs of numeric columns, on all cores. */
  public static FeatureRanking withDefaults() {
    return new FeatureRanking(EmpiricalLikelihood.withDefaults(), DEFAULT_CORRELATION, 0);
  }

  /** Sets the measure for a numeric feature and a numeric target. */
  public FeatureRanking withCorrelation(Association measure) {
    if (measure == Association.CATEGORICAL_GINI || measure == Association.GINI_RATIO) {
      throw new InvalidInputException(
          "the correlation must be spearman, kendall or gini_correlation, but is " + measure);
    }
    return new FeatureRanking(likelihood(), measure, threads);
  }

  /** Sets the most threads, 0 for all cores. A small heap gets fewer; results never change. */
  public FeatureRanking withThreads(int count) {
    return new FeatureRanking(likelihood(), correlation, count);
  }

  /**
   * Every feature, by falling {@link RankedFeature#score()}.
   *
   * @throws InvalidInputException if the table has no target, or the target is infinite somewhere
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public List<RankedFeature> of(Table table) {
    FeatureMeasures measures = new FeatureMeasures(table, correlation, likelihood());
    RankedFeature[] features = new RankedFeature[table.featureCount()];
    Workers.of(threads)
        .forMemory((long) BYTES_PER_ROW * table.rowCount())
        .forEach(features.length, (index, worker) -> features[index] = measures.of(index));
    return Arrays.stream(features).sorted(BEST_FIRST).toList();
  }
}
