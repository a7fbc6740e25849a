package org.jelboost.internal.setting;

import static org.jelboost.internal.setting.Setting.choice;
import static org.jelboost.internal.setting.Setting.flag;
import static org.jelboost.internal.setting.Setting.number;
import static org.jelboost.internal.setting.Setting.numbers;
import static org.jelboost.internal.setting.Setting.whole;
import static org.jelboost.internal.setting.SettingTable.rule;
import static org.jelboost.internal.setting.ValueRange.COUNT;
import static org.jelboost.internal.setting.ValueRange.NON_NEGATIVE;
import static org.jelboost.internal.setting.ValueRange.POSITIVE;
import static org.jelboost.internal.setting.ValueRange.SHARE;
import static org.jelboost.internal.setting.ValueRange.between;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.TreeShape;

/** The settings of the boosted learners, and then a table for each of them. */
public final class BoostSettings {
  public static final String ROUNDS_HELP =
      "The number of rounds; with early stopping, the most that may be taken.";
  public static final Setting<Integer> ROUNDS = whole("rounds", COUNT, ROUNDS_HELP);

  public static final String SHRINKAGE_HELP =
      "The factor on every step. Smaller ones need more rounds and tend to fit better.";
  public static final Setting<Double> SHRINKAGE = number("shrinkage", SHARE, SHRINKAGE_HELP);

  public static final String DEPTH_HELP =
      "The most tests from a tree's root to a leaf; 1 is a stump.";
  public static final Setting<Integer> DEPTH =
      whole("depth", between(1, TreeShape.MAX_DEPTH), DEPTH_HELP).inJava("maxDepth");

  public static final String L2_HELP = "The penalty that is added to the weight of every leaf.";
  public static final Setting<Double> L2 = number("l2", NON_NEGATIVE, L2_HELP);

  public static final String MIN_LEAF_WEIGHT_HELP = "The least sum of weights in a leaf.";
  public static final Setting<Double> MIN_LEAF_WEIGHT =
      number("min-leaf-weight", NON_NEGATIVE, MIN_LEAF_WEIGHT_HELP);

  public static final String MIN_GAIN_HELP =
      "What a split below a tree's second level must gain, in multiples of the gain of a split on noise.";
  public static final Setting<Double> MIN_GAIN = number("min-gain", NON_NEGATIVE, MIN_GAIN_HELP);

  public static final String BINS_HELP = "The most bins for a numeric feature.";
  public static final Setting<Integer> BINS =
      whole("bins", between(2, BinnedTable.MAX_BINS), BINS_HELP).inJava("maxBins");

  public static final String RANDOM_CUTS_HELP =
      "The share of the trees that try one random cut of each numeric feature instead of all.";
  public static final Setting<Double> RANDOM_CUTS =
      number("random-cuts", new ValueRange(0, 1, "in [0, 1]"), RANDOM_CUTS_HELP);

  public static final String COLUMN_SHARE_HELP =
      "The share of the features that each node of a tree may choose from.";
  public static final Setting<Double> COLUMN_SHARE =
      number("column-share", SHARE, COLUMN_SHARE_HELP);

  public static final String ROW_SHARE_HELP = "The chance of each row to take part in a round.";
  public static final Setting<Double> ROW_SHARE = number("row-share", SHARE, ROW_SHARE_HELP);

  public static final String EARLY_STOPPING_HELP =
      "Whether held-out rows choose the number of rounds.";
  public static final Setting<Boolean> EARLY_STOPPING = flag("early-stopping", EARLY_STOPPING_HELP);

  public static final String PATIENCE_HELP =
      "How many rounds without progress on held-out rows end a fit that stops early.";
  public static final Setting<Integer> PATIENCE = whole("patience", COUNT, PATIENCE_HELP);

  public static final String TOLERANCE_HELP =
      "Ends the fit when a round lowers the mean training loss by less than this; 0 for never.";
  public static final Setting<Double> TOLERANCE = number("tolerance", NON_NEGATIVE, TOLERANCE_HELP);

  public static final String WEAK_LEARNER_HELP =
      "What each round fits: a tree, or a linear term in one feature.";
  public static final Setting<String> WEAK_LEARNER =
      choice("weak-learner", List.of("tree", "linear"), WEAK_LEARNER_HELP);

  public static final String INCREASING_HELP =
      "Features with which the prediction may only rise, all else being equal.";
  public static final Setting<List<String>> INCREASING =
      Setting.any("increasing", Setting.Type.COLUMNS, INCREASING_HELP);

  public static final String DECREASING_HELP =
      "Features with which the prediction may only fall, all else being equal.";
  public static final Setting<List<String>> DECREASING =
      Setting.any("decreasing", Setting.Type.COLUMNS, DECREASING_HELP);

  public static final String POSITIVE_LABEL_HELP =
      "The class whose probability the settings increasing and decreasing refer to.";
  public static final Setting<String> POSITIVE_LABEL =
      Setting.<String>any("positive", Setting.Type.LABEL, POSITIVE_LABEL_HELP)
          .inJava("positiveLabel");

  public static final String STEP_SIZE_HELP =
      "How far a round moves, before shrinkage: as fitted, by the best multiple, or by the best value in each leaf.";
  public static final Setting<String> STEP_SIZE =
      choice("step-size", List.of("fixed", "line-search", "per-leaf"), STEP_SIZE_HELP);

  public static final String MULTI_CLASS_HELP =
      "Whether more than two classes are fitted each against the rest, or together.";
  public static final Setting<String> MULTI_CLASS =
      choice("multi-class", List.of("one-against-rest", "joint"), MULTI_CLASS_HELP);

  public static final String NEIGHBOURS_HELP = "How many neighbours vote on each label.";
  public static final Setting<Integer> NEIGHBOURS =
      whole("neighbours", between(1, 200), NEIGHBOURS_HELP);

  public static final String NOISE_RATE_HELP =
      "The share of wrong labels, if it is known. Giving it selects the Bayes form of the confidence.";
  public static final Setting<Double> NOISE_RATE =
      number("noise-rate", new ValueRange(0, Math.nextDown(0.5), "in [0, 0.5)"), NOISE_RATE_HELP)
          .labelled("noise rate");

  public static final String EMPHASIS_HELP =
      "Whether a round's weights reach the weak learner as weights, or by drawing rows as the paper prints it.";
  public static final Setting<String> EMPHASIS =
      choice("emphasis", List.of("weighting", "resampling"), EMPHASIS_HELP);

  public static final String QUANTILES_HELP = "The levels of the quantiles to predict.";
  public static final Setting<List<Double>> QUANTILES =
      numbers(
              "quantiles",
              new ValueRange(Double.MIN_VALUE, Math.nextDown(1.0), "in (0, 1)"),
              QUANTILES_HELP)
          .labelled("a quantile");

  public static final String SMOOTHING_HELP =
      "The width over which the pinball loss is rounded. With the defaults it is a multiple of the residuals' robust standard deviation; as published it is in the target's units.";
  public static final Setting<Double> SMOOTHING = number("smoothing", POSITIVE, SMOOTHING_HELP);

  public static final String CALIBRATION_HELP =
      "Whether each quantile is shifted and stretched until it covers its share of held-out rows.";
  public static final Setting<Boolean> CALIBRATION = flag("calibration", CALIBRATION_HELP);

  /** The settings that no weak learner but a tree heeds. */
  public static final List<Setting<?>> OF_TREES =
      List.of(
          DEPTH,
          L2,
          MIN_LEAF_WEIGHT,
          MIN_GAIN,
          BINS,
          RANDOM_CUTS,
          COLUMN_SHARE,
          INCREASING,
          DECREASING);

  /** What all boosters share. Where a cell is a rule, {@code Defaults} works the value out. */
  public static final SettingTable BOOSTER =
      SettingTable.of("Booster")
          .row(ROUNDS, rule("1000 to 4000 by size; 50 to 200 without early stopping"), 100)
          .row(SHRINKAGE, rule("0.05 to 0.2, by the table's size"), 1.0)
          .row(DEPTH, 7, 1)
          .row(L2, 0.0)
          .row(MIN_LEAF_WEIGHT, rule("rows / 25, from 1 to 5"), 0.0)
          .row(MIN_GAIN, 2.5, 0.0)
          .row(BINS, BinnedTable.MAX_BINS)
          .row(RANDOM_CUTS, rule("0.7, or 0.8 if small"), 0.0)
          .row(COLUMN_SHARE, rule("0.5; 0.4 if small with over six columns; 1 up to three"), 1.0)
          .row(ROW_SHARE, rule("0.85, or 0.75 if small; 1 under 30 rows"), 1.0)
          .row(EARLY_STOPPING, true, false)
          .row(PATIENCE, rule("15 to 60, by the table's size"), 50)
          .row(TOLERANCE, 0.0)
          .row(WEAK_LEARNER, "tree")
          .row(INCREASING, List.of())
          .row(DECREASING, List.of())
          .withSeedAndThreads();

  public static final SettingTable CLASSIFIER =
      BOOSTER
          .extendedAs("a boosted classifier")
          .row(POSITIVE_LABEL, rule("the conventional or rarer of two"));

  private static final Object BY_STEP_SIZE = rule("0.1 for a fixed step, else 1");

  public static final SettingTable PROBIT =
      CLASSIFIER
          .extendedAs("ProbitBoost")
          .byDefault(L2, rule("1, or 2 if small"))
          .byDefault(MIN_LEAF_WEIGHT, 0.0);

  public static final SettingTable GRADIENT_PROBIT =
      CLASSIFIER
          .extendedAs("GradientProbitBoost")
          .byDefault(SHRINKAGE, rule("0.025 to 0.1 by size; 0.2 to 0.8 for a fixed step"))
          .asPublished(ROUNDS, 1000)
          .asPublished(SHRINKAGE, BY_STEP_SIZE)
          .row(STEP_SIZE, "line-search", "fixed")
          .row(MULTI_CLASS, "one-against-rest", "joint");

  public static final SettingTable LABEL_CONFIDENCE =
      SettingTable.of("LabelConfidence")
          .row(NEIGHBOURS, 10, 5)
          .row(NOISE_RATE, rule("not known"))
          .withSeedAndThreads();

  public static final SettingTable CB_ADABOOST =
      CLASSIFIER
          .extendedAs("CbAdaBoost")
          .byDefault(SHRINKAGE, rule("0.1 to 0.4, by the table's size"))
          .asPublished(ROUNDS, 200)
          // Confidences leave little that deep trees should learn.
          .byDefault(DEPTH, 4)
          .row(
              NEIGHBOURS,
              LABEL_CONFIDENCE.defaults().get(NEIGHBOURS),
              LABEL_CONFIDENCE.published().get(NEIGHBOURS))
          .row(NOISE_RATE, rule("not known"))
          .row(EMPHASIS, "weighting");

  public static final SettingTable QUANTILE =
      BOOSTER
          .extendedAs("QuantileBoost")
          .asPublished(ROUNDS, 10_000)
          .asPublished(SHRINKAGE, BY_STEP_SIZE)
          .byDefault(DEPTH, 6)
          .byDefault(MIN_LEAF_WEIGHT, rule("rows / 25, from 1 to 20; 5 if two depths are tried"))
          .asPublished(TOLERANCE, 1e-4)
          .asPublished(WEAK_LEARNER, "linear")
          .row(QUANTILES, List.of(0.1, 0.5, 0.9))
          .row(SMOOTHING, 0.2, 0.5)
          .row(STEP_SIZE, "per-leaf", "fixed")
          .row(CALIBRATION, true, false);

  public static final SettingTable LINEAR_QUANTILE =
      QUANTILE
          .extendedAs("LinearQuantile")
          .fixing(Stream.concat(OF_TREES.stream(), Stream.of(ROW_SHARE, WEAK_LEARNER)).toList())
          .byDefault(ROUNDS, 1000)
          .byDefault(SHRINKAGE, 0.5)
          .byDefault(PATIENCE, 30)
          .byDefault(STEP_SIZE, "line-search")
          // The paper stops when the gradient is "close to 0"; at the step 0.1, a length of 0.001.
          .asPublished(TOLERANCE, 1e-7);

  public static final SettingTable MEAN =
      BOOSTER
          .extendedAs("MeanBoost")
          .asPublished(SHRINKAGE, 0.1)
          .byDefault(DEPTH, 6)
          // Much of a squared error lies in a few extreme rows, which large leaves cannot reach.
          .byDefault(MIN_LEAF_WEIGHT, 2.0)
          .byDefault(L2, 5.0);

  private BoostSettings() {}
}
