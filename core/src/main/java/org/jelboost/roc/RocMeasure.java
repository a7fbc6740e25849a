package org.jelboost.roc;

import java.util.List;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.internal.ScoreShard;
import org.jelboost.roc.internal.ShardedMeasure;

/**
 * A measure of how well scores rank classes, with its intervals and comparisons.
 *
 * <p>The intervals count what was sampled independently: cases, or the groups or blocks of time of
 * {@link Scores#withDesign}. Under cross-validation they are widened, and are for the mean measure
 * of the folds' models. Scores on data that trained, tuned or chose the model have no valid
 * interval. Data that allow no result, such as an absent class, give an {@link Estimate} that says
 * why rather than an exception. Instances are immutable, and each result takes O(n log n) time.
 *
 * @param <M> the measure itself
 */
public abstract sealed class RocMeasure<M extends RocMeasure<M>>
    permits Auc, AveragePrecision, MacroAuc, PartialAuc, Sensitivity, Vus {
  static {
    ShardedMeasure.OF_MEASURE.grant(measure -> ((RocMeasure<?>) measure).onShards());
  }

  private final Inference inference;

  RocMeasure(Inference inference) {
    this.inference = inference;
  }

  abstract M with(Inference changed);

  abstract Estimator estimator();

  final Inference inference() {
    return inference;
  }

  /** Sets the confidence level, in (0, 1). The default is 0.95. */
  public final M withLevel(double level) {
    return with(new Inference(level, inference.method()));
  }

  /** Sets the method for single models and for differences alike. */
  public final M withMethod(IntervalMethod method) {
    return with(new Inference(inference.level(), method));
  }

  /** The measure of one model. */
  public final Estimate of(Scores scores) {
    return inference.estimate(Analysis.of(estimator(), scores));
  }

  /** The measure of two samples of scores, as in {@link Scores#ofClasses}. */
  public final Estimate of(double[] negatives, double[] positives) {
    return of(Scores.ofClasses(negatives, positives));
  }

  /**
   * The first model's measure minus the second's. Where the second names no positive label or
   * order, it takes the first's. A paired difference leaves out the cases that either model did not
   * score. An unpaired one adds, in squares, the distances from each estimate to its own limits.
   *
   * @throws org.jelboost.InvalidInputException if paired models list different cases
   */
  public final Difference difference(Scores first, Scores second, Pairing pairing) {
    Scores aligned = second.following(first);
    return switch (pairing) {
      case PAIRED -> inference.paired(Analysis.ofPaired(estimator(), first, aligned));
      case UNPAIRED ->
          inference.unpaired(Analysis.of(estimator(), first), Analysis.of(estimator(), aligned));
    };
  }

  /**
   * The {@linkplain #difference difference} between the first model and each other one, in order,
   * with p-values adjusted for their number. The intervals are not adjusted.
   */
  public final List<Difference> compare(List<Scores> models, Pairing pairing) {
    Checks.atLeast("the number of models", models.size(), 1);
    return Difference.adjusted(
        models.stream().skip(1).map(other -> difference(models.get(0), other, pairing)).toList());
  }

  private ShardedMeasure<Scores> onShards() {
    return new ShardedMeasure<>(this::ofShards, this::differenceOfShards);
  }

  private Estimate ofShards(Scores naming, Shards<ScoreShard<Scores>> shards) {
    try (ShardedAnalysis analysis = new ShardedAnalysis(estimator(), naming, shards)) {
      return inference.estimate(analysis.single());
    }
  }

  private Difference differenceOfShards(Scores naming, Shards<ScoreShard<Scores>> shards) {
    try (ShardedAnalysis analysis = new ShardedAnalysis(estimator(), naming, shards)) {
      return inference.paired(analysis.paired());
    }
  }

  /** The measure's name for a reader, such as {@code raw partial AUC (FPR 0 to 0.1)}. */
  @Override
  public abstract String toString();
}
