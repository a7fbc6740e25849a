package org.jelboost.boost;

import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.boost.Boosting;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.Sharpening;
import org.jelboost.internal.boost.Starter;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.loss.Link;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingValues;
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
    permits ProbitBoost, GradientProbitBoost, CbAdaBoost, QuantileBoost, MeanBoost {
  static {
    Starter.OF_BOOSTER.grant(booster -> ((Booster<?, ?>) booster).onCluster());
  }

  final BoosterSetup setup;

  Booster(BoosterSetup setup) {
    this.setup = setup;
  }

  abstract B with(BoosterSetup changed);

  /** The settings that only this learner has, as {@code name=value}. */
  List<String> ownSettings() {
    return setup.own();
  }

  /** The number of rounds, at least 1; with early stopping, the most that may be taken. */
  public final B withRounds(int rounds) {
    return set(BoostSettings.ROUNDS, rounds);
  }

  /** The factor on every step, in (0, 1]. Smaller ones need more rounds and tend to fit better. */
  public final B withShrinkage(double shrinkage) {
    return set(BoostSettings.SHRINKAGE, shrinkage);
  }

  /**
   * The most tests from a tree's root to a leaf, from 1 (a stump) to 15. Unless it is set, the
   * defaults also try half their depth, on tables of 1,000 to 100,000 rows.
   */
  public final B withMaxDepth(int depth) {
    return set(BoostSettings.DEPTH, depth);
  }

  /**
   * The penalty that makes a leaf Σg / (Σw + l2) rather than Σg / Σw; at least 0. When the defaults
   * stop early it is the starting value, and falls with the square root of the held-out loss.
   */
  public final B withL2(double l2) {
    return set(BoostSettings.L2, l2);
  }

  /**
   * The least sum of weights Σw in a leaf; at least 0. For ProbitBoost w is the curvature, below 1
   * and near 0 for a row that is fitted well. For the other learners it averages 1 a row.
   */
  public final B withMinLeafWeight(double weight) {
    return set(BoostSettings.MIN_LEAF_WEIGHT, weight);
  }

  /**
   * The most bins for a numeric column, from 2 to 255. A column with no more distinct values than
   * this can be split between any two of them. From 10,000 rows on, one that is five sixths zeros
   * gets at most 16 bins or one for every 32 other cells.
   */
  public final B withMaxBins(int bins) {
    return set(BoostSettings.BINS, bins);
  }

  /**
   * What a split below a tree's second level must gain, in multiples of the mean gain of a split on
   * noise; at least 0. Trees then grow deep only where the data call for it. If it is positive, a
   * nominal split is also charged two such units for each level beyond two.
   */
  public final B withMinGain(double gain) {
    return set(BoostSettings.MIN_GAIN, gain);
  }

  /**
   * The share of the trees, in [0, 1], whose nodes try one random cut of each numeric column
   * instead of all. Such trees smooth the model; the others find sharp edges.
   */
  public final B withRandomCuts(double share) {
    return set(BoostSettings.RANDOM_CUTS, share);
  }

  /** The share of the columns that each node of a tree may choose from, in (0, 1]. */
  public final B withColumnShare(double share) {
    return set(BoostSettings.COLUMN_SHARE, share);
  }

  /** The chance of each row to be shown to a round's weak learner, in (0, 1]. */
  public final B withRowShare(double share) {
    return set(BoostSettings.ROW_SHARE, share);
  }

  /**
   * Whether held-out rows choose the number of rounds. A small table is cross-validated, and
   * default trees are then the mean of the folds' models; a large one sets a tenth of its rows
   * aside.
   */
  public final B withEarlyStopping(boolean enabled) {
    return set(BoostSettings.EARLY_STOPPING, enabled);
  }

  /** How many rounds without progress on held-out rows end a fit that stops early; at least 1. */
  public final B withPatience(int rounds) {
    return set(BoostSettings.PATIENCE, rounds);
  }

  /** Ends the fit when a round lowers the mean training loss by less than this; 0 for never. */
  public final B withTolerance(double tolerance) {
    return set(BoostSettings.TOLERANCE, tolerance);
  }

  /** Boosts one of the built-in weak learners. */
  public final B withWeakLearner(WeakLearnerKind kind) {
    return with(
        setup.with(BoostSettings.WEAK_LEARNER, kind.name()).withParts(null, setup.listener()));
  }

  /** Boosts a learner of your own. The settings that shape trees then have no effect. */
  public final B withWeakLearner(WeakLearner learner) {
    return with(setup.withParts(learner, setup.listener()));
  }

  /**
   * Adds numeric or date features with which the prediction may only rise, all else being equal.
   * The prediction is the mean, every quantile, or the probability of the positive class. It needs
   * trees as the weak learner.
   */
  public final B withIncreasing(String... features) {
    return with(setup.constraining(BoostSettings.INCREASING, features));
  }

  /** As {@link #withIncreasing}, for features with which the prediction may only fall. */
  public final B withDecreasing(String... features) {
    return with(setup.constraining(BoostSettings.DECREASING, features));
  }

  /** The seed for sampling rows and columns and for choosing the held-out rows. */
  public final B withSeed(long seed) {
    return set(CommonSettings.SEED, seed);
  }

  /** The most threads for a fit; 0, the default, means one for each core. */
  public final B withThreads(int threads) {
    return set(CommonSettings.THREADS, threads);
  }

  /** Reports every round. */
  public final B withListener(FitListener listener) {
    return with(setup.withParts(setup.hosted(), listener));
  }

  private Starter onCluster() {
    if (!setup.growsTrees()) {
      throw new InvalidInputException("weak-learner must be tree on a cluster");
    }
    return new Starter(setup.dateView(), setup.known().get(CommonSettings.SEED), this::start);
  }

  /** Starts on data that may be on shards, if this learner can. */
  Fit<M> start(TrainingData data) {
    throw new InvalidInputException(getClass().getSimpleName() + " needs all rows on one machine");
  }

  /** Starts towards a classifier. The defaults calibrate whenever they hold rows out anyway. */
  final Fit<BoostedClassifier> classify(
      TrainingData data, Loss.Recipe loss, Link link, StepRule rule, SettingValues settled) {
    SettingValues values = Constraints.withPositive(settled, data);
    boolean calibrates = values.get(BoostSettings.EARLY_STOPPING) && !setup.published();
    Problem problem = setup.problem(data, loss, rule, setup.weakLearner(), values, calibrates);
    return new Boosting<>(
        data,
        problem,
        outcome -> {
          Ensemble sharpened = Sharpening.apply(outcome, data, problem.loss());
          return new BoostedClassifier(
              new ClassifierParts(describe(values), sharpened, link, data.classLevels));
        });
  }

  final <T> B set(Setting<T> setting, T value) {
    return with(setup.with(setting, value));
  }

  final String describe(SettingValues shown) {
    return setup.describe(ownSettings(), shown);
  }

  @Override
  public final String toString() {
    return describe(setup.chosen());
  }
}
