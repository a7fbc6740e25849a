package org.jelboost.boost;

import java.util.List;
import java.util.function.Consumer;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.Boosting;
import org.jelboost.internal.boost.Knob;
import org.jelboost.internal.boost.KnobValues;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.Sharpening;
import org.jelboost.internal.boost.Starter;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.loss.Link;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.TreeShape;
import org.jelboost.model.Fit;
import org.jelboost.model.FitListener;
import org.jelboost.model.IterativeLearner;
import org.jelboost.model.WeakLearner;

/**
 * The settings that all boosted learners share.
 *
 * <p>A booster starts from a preset: {@code withDefaults()}, whose values adapt to the size of the
 * data, or {@code asPublished()}. Each {@code with} method returns a copy in which one setting is
 * fixed, and refuses a value outside its range with an {@link InvalidInputException}. A fitted
 * model prints the values that were used.
 *
 * <p>Row weights are rescaled to a mean of 1, so only their ratios matter.
 *
 * @param <B> the booster itself
 * @param <M> its model
 */
public abstract sealed class Booster<B extends Booster<B, M>, M extends BoostedModel>
    implements IterativeLearner<M>
    permits ProbitBoost, GradientProbitBoost, CbAdaBoost, QuantileBoost {
  static {
    Starter.OF_BOOSTER.grant(booster -> ((Booster<?, ?>) booster).onCluster());
  }

  final BoosterSettings settings;

  Booster(BoosterSettings settings) {
    this.settings = settings;
  }

  abstract B with(BoosterSettings changed);

  /** The settings that only this learner has, as {@code name=value}. */
  abstract List<String> ownSettings();

  /** The number of rounds, at least 1; with early stopping, the most that may be taken. */
  public final B withRounds(int rounds) {
    return set(Knob.ROUNDS, Checks.atLeast(Knob.ROUNDS.label, rounds, 1));
  }

  /** The factor on every step, in (0, 1]. Smaller ones need more rounds and tend to fit better. */
  public final B withShrinkage(double shrinkage) {
    return set(Knob.SHRINKAGE, Checks.share(Knob.SHRINKAGE.label, shrinkage));
  }

  /** The most tests from a tree's root to a leaf, from 1 (a stump) to 15. */
  public final B withMaxDepth(int depth) {
    return set(Knob.DEPTH, Checks.between(Knob.DEPTH.label, depth, 1, TreeShape.MAX_DEPTH));
  }

  /**
   * The penalty that makes a leaf Σg / (Σw + l2) rather than Σg / Σw; at least 0. When the defaults
   * stop early it is the starting value, and falls with the square root of the held-out loss.
   */
  public final B withL2(double l2) {
    return set(Knob.L2, Checks.nonNegative(Knob.L2.label, l2));
  }

  /**
   * The least sum of weights Σw in a leaf; at least 0. For ProbitBoost w is the curvature, below 1
   * and near 0 for a row that is fitted well. For the other learners it averages 1 a row.
   */
  public final B withMinLeafWeight(double weight) {
    return set(Knob.MIN_LEAF_WEIGHT, Checks.nonNegative(Knob.MIN_LEAF_WEIGHT.label, weight));
  }

  /**
   * The most bins for a numeric column, from 2 to 255. A column with no more distinct values than
   * this can be split between any two of them. From 10,000 rows on, one that is five sixths zeros
   * gets at most 16 bins or one for every 32 other cells.
   */
  public final B withMaxBins(int bins) {
    return set(Knob.BINS, Checks.between(Knob.BINS.label, bins, 2, BinnedTable.MAX_BINS));
  }

  /**
   * What a split below a tree's second level must gain, in multiples of the mean gain of a split on
   * noise; at least 0. Trees then grow deep only where the data call for it. If it is positive, a
   * nominal split is also charged two such units for each level beyond two.
   */
  public final B withMinGain(double gain) {
    return set(Knob.MIN_GAIN, Checks.nonNegative(Knob.MIN_GAIN.label, gain));
  }

  /**
   * The share of the trees, in [0, 1], whose nodes try one random cut of each numeric column
   * instead of all. Such trees smooth the model; the others find sharp edges.
   */
  public final B withRandomCuts(double share) {
    Checks.require(share >= 0 && share <= 1, Knob.RANDOM_CUTS.label, share, "in [0, 1]");
    return set(Knob.RANDOM_CUTS, share);
  }

  /** The share of the columns that each node of a tree may choose from, in (0, 1]. */
  public final B withColumnShare(double share) {
    return set(Knob.COLUMN_SHARE, Checks.share(Knob.COLUMN_SHARE.label, share));
  }

  /** The chance of each row to be shown to a round's weak learner, in (0, 1]. */
  public final B withRowShare(double share) {
    return set(Knob.ROW_SHARE, Checks.share(Knob.ROW_SHARE.label, share));
  }

  /**
   * Whether held-out rows choose the number of rounds. A small table is cross-validated beside a
   * fit on all its rows; a large one sets a tenth of them aside.
   */
  public final B withEarlyStopping(boolean enabled) {
    return change(copy -> copy.earlyStopping = enabled);
  }

  /** How many rounds without progress on held-out rows end a fit that stops early; at least 1. */
  public final B withPatience(int rounds) {
    return set(Knob.PATIENCE, Checks.atLeast(Knob.PATIENCE.label, rounds, 1));
  }

  /** Ends the fit when a round lowers the mean training loss by less than this; 0 for never. */
  public final B withTolerance(double tolerance) {
    return set(Knob.TOLERANCE, Checks.nonNegative(Knob.TOLERANCE.label, tolerance));
  }

  /** Boosts one of the built-in weak learners. */
  public final B withWeakLearner(WeakLearnerKind kind) {
    return change(
        copy -> {
          copy.builtIn = kind;
          copy.hosted = null;
        });
  }

  /** Boosts a learner of your own. The settings that shape trees then have no effect. */
  public final B withWeakLearner(WeakLearner learner) {
    return change(copy -> copy.hosted = learner);
  }

  /** The seed for sampling rows and columns and for choosing the held-out rows. */
  public final B withSeed(long seed) {
    return change(copy -> copy.seed = seed);
  }

  /** The most threads for a fit; 0, the default, means one for each core. */
  public final B withThreads(int threads) {
    return change(copy -> copy.threads = Workers.checkThreads(threads));
  }

  /** Reports every round. */
  public final B withListener(FitListener listener) {
    return change(copy -> copy.listener = listener);
  }

  private Starter onCluster() {
    if (!settings.growsTrees()) {
      throw new InvalidInputException("weak-learner must be tree on a cluster");
    }
    return new Starter(settings.seed, this::start);
  }

  /** Starts on data that may be on shards, if this learner can. */
  Fit<M> start(TrainingData data) {
    throw new InvalidInputException(getClass().getSimpleName() + " needs all rows on one machine");
  }

  /** Starts towards a classifier. The defaults calibrate whenever they hold rows out anyway. */
  final Fit<BoostedClassifier> classify(
      TrainingData data, Loss.Recipe loss, Link link, StepRule rule, KnobValues knobs) {
    boolean calibrates = settings.earlyStopping && !settings.published;
    Problem problem = settings.problem(data, loss, rule, settings.weakLearner(), knobs, calibrates);
    return new Boosting<>(
        data,
        problem,
        outcome -> {
          Ensemble sharpened = Sharpening.apply(outcome, data, problem.loss());
          return new BoostedClassifier(
              new ClassifierParts(describe(knobs), sharpened, link, data.classLevels));
        });
  }

  private B set(Knob knob, double value) {
    return change(copy -> copy.chosen = copy.chosen.with(knob, value));
  }

  private B change(Consumer<BoosterSettings> change) {
    return with(settings.changed(change));
  }

  final String describe(KnobValues knobs) {
    return settings.describe(getClass().getSimpleName(), knobs, ownSettings());
  }

  @Override
  public final String toString() {
    return describe(settings.chosen);
  }
}
