package org.jelboost.weka.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Booster;
import org.jelboost.boost.WeakLearnerKind;
import weka.classifiers.Classifier;
import weka.classifiers.trees.DecisionStump;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.Utils;

/**
 * A booster of trees, of linear terms or of any Weka classifier.
 *
 * @param <M> the kind of model
 */
public abstract class BoosterAdapter<M extends BoostedModel> extends StepwiseAdapter<M> {
  private static final long serialVersionUID = 1;

  private static final String DEPTH = "depth";
  private static final String L2 = "l2";
  private static final String MIN_LEAF_WEIGHT = "min-leaf-weight";
  private static final String BINS = "bins";
  private static final String MIN_GAIN = "min-gain";
  private static final String RANDOM_CUTS = "random-cuts";
  private static final String COLUMN_SHARE = "column-share";
  private static final String ROW_SHARE = "row-share";
  private static final String WEAK_LEARNER = "weak-learner";
  private static final String CLASSIFIER = "weka-classifier";
  private static final List<String> WEAK_LEARNERS =
      Stream.concat(Choices.namesOf(WeakLearnerKind.class).stream(), Stream.of(WEKA)).toList();

  private Classifier classifier = new DecisionStump();

  /** The kind of class that each round asks a Weka classifier to predict. */
  protected Capability roundTarget() {
    return Capability.NUMERIC_CLASS;
  }

  /** Applies the options that all boosters have, to the preset that they name. */
  protected final <B extends Booster<B, M>> Choices.Applying<B> booster(B defaults, B published) {
    Choices.Applying<B> applying =
        preset(defaults, published)
            .whole(ROUNDS, Booster::withRounds)
            .number(SHRINKAGE, Booster::withShrinkage)
            .toggle(EARLY_STOPPING, Booster::withEarlyStopping)
            .whole(PATIENCE, Booster::withPatience)
            .number(TOLERANCE, Booster::withTolerance)
            .whole(DEPTH, Booster::withMaxDepth)
            .number(L2, Booster::withL2)
            .number(MIN_LEAF_WEIGHT, Booster::withMinLeafWeight)
            .whole(BINS, Booster::withMaxBins)
            .number(MIN_GAIN, Booster::withMinGain)
            .number(RANDOM_CUTS, Booster::withRandomCuts)
            .number(COLUMN_SHARE, Booster::withColumnShare)
            .number(ROW_SHARE, Booster::withRowShare)
            .seed(Booster::withSeed)
            .threads(Booster::withThreads);
    return boostsWeka()
        ? choices()
            .over(
                applying.learner().withWeakLearner(new WekaWeakLearner(classifier, roundTarget())))
        : applying.constant(
            WEAK_LEARNER, WeakLearnerKind.class, (booster, kind) -> booster.withWeakLearner(kind));
  }

  private boolean boostsWeka() {
    return choices().oneOf(WEAK_LEARNER, WEAK_LEARNERS).equals(Optional.of(WEKA));
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities result = super.getCapabilities();
    if (boostsWeka()) {
      WekaWeakLearner.restrict(result, classifier);
    }
    return result;
  }

  @Override
  protected void takeParts(String[] options) {
    String ownOptions =
        choices().find(CLASSIFIER).isPresent()
            ? Utils.joinOptions(Utils.partitionOptions(options))
            : "";
    classifier =
        takePart(Classifier.class, CLASSIFIER, WEAK_LEARNER, ownOptions)
            .orElseGet(DecisionStump::new);
  }

  @Override
  public String[] getOptions() {
    List<String> options = new ArrayList<>(List.of(super.getOptions()));
    if (boostsWeka()) {
      Collections.addAll(options, "-W", classifier.getClass().getName());
      if (classifier instanceof OptionHandler handler && handler.getOptions().length > 0) {
        options.add("--");
        Collections.addAll(options, handler.getOptions());
      }
    }
    return options.toArray(String[]::new);
  }

  @OptionMetadata(
      displayName = WEAK_LEARNER,
      description =
          "What each round fits: a tree, a line through one attribute, or the Weka "
              + "classifier below.",
      commandLineParamSynopsis = "-weak-learner <tree|linear|weka>",
      displayOrder = 30)
  public SelectedTag getWeakLearner() {
    return choices().tag(WEAK_LEARNER, WEAK_LEARNERS);
  }

  public void setWeakLearner(SelectedTag value) {
    choices().set(WEAK_LEARNER, value);
  }

  @OptionMetadata(
      displayName = CLASSIFIER + SharedOptions.IF_CHOSEN,
      description =
          "Not used unless the weak learner is weka, which choosing one here selects. It is then "
              + "boosted in place of the built-in trees. On the command line its options follow --.",
      commandLineParamSynopsis = "-W <class name>",
      displayOrder = 31)
  public Classifier getClassifier() {
    return classifier;
  }

  /** Boosts {@code newClassifier} in place of a built-in weak learner. */
  public void setClassifier(Classifier newClassifier) {
    classifier = newClassifier;
    choices().set(WEAK_LEARNER, WEKA);
  }

  @OptionMetadata(
      displayName = DEPTH,
      description = "The most tests from the root of a tree to a leaf, from 1 (a stump) to 15.",
      commandLineParamSynopsis = "-depth <num>",
      displayOrder = 32)
  public String getDepth() {
    return choices().text(DEPTH);
  }

  public void setDepth(String value) {
    choices().set(DEPTH, value);
  }

  @OptionMetadata(
      displayName = L2,
      description = "The penalty that draws the value of a leaf towards 0, at least 0.",
      commandLineParamSynopsis = "-l2 <num>",
      displayOrder = 33)
  public String getL2() {
    return choices().text(L2);
  }

  public void setL2(String value) {
    choices().set(L2, value);
  }

  @OptionMetadata(
      displayName = MIN_LEAF_WEIGHT,
      description = "The least sum of weights in a leaf, at least 0.",
      commandLineParamSynopsis = "-min-leaf-weight <num>",
      displayOrder = 34)
  public String getMinLeafWeight() {
    return choices().text(MIN_LEAF_WEIGHT);
  }

  public void setMinLeafWeight(String value) {
    choices().set(MIN_LEAF_WEIGHT, value);
  }

  @OptionMetadata(
      displayName = BINS,
      description = "The most bins for a numeric attribute, from 2 to 255.",
      commandLineParamSynopsis = "-bins <num>",
      displayOrder = 35)
  public String getBins() {
    return choices().text(BINS);
  }

  public void setBins(String value) {
    choices().set(BINS, value);
  }

  @OptionMetadata(
      displayName = COLUMN_SHARE,
      description =
          "The share of the attributes that each node of a tree may choose from, above 0 "
              + "and at most 1.",
      commandLineParamSynopsis = "-column-share <num>",
      displayOrder = 36)
  public String getColumnShare() {
    return choices().text(COLUMN_SHARE);
  }

  public void setColumnShare(String value) {
    choices().set(COLUMN_SHARE, value);
  }

  @OptionMetadata(
      displayName = ROW_SHARE,
      description = "The chance of each instance to take part in a round, above 0 and at most 1.",
      commandLineParamSynopsis = "-row-share <num>",
      displayOrder = 37)
  public String getRowShare() {
    return choices().text(ROW_SHARE);
  }

  public void setRowShare(String value) {
    choices().set(ROW_SHARE, value);
  }

  @OptionMetadata(
      displayName = MIN_GAIN,
      description =
          "What a split below a tree's second level must gain, in multiples of the gain "
              + "of a split on noise; at least 0.",
      commandLineParamSynopsis = "-min-gain <num>",
      displayOrder = 38)
  public String getMinGain() {
    return choices().text(MIN_GAIN);
  }

  public void setMinGain(String value) {
    choices().set(MIN_GAIN, value);
  }

  @OptionMetadata(
      displayName = RANDOM_CUTS,
      description =
          "The share of the trees that try one random cut of each numeric attribute "
              + "instead of all, from 0 to 1.",
      commandLineParamSynopsis = "-random-cuts <num>",
      displayOrder = 39)
  public String getRandomCuts() {
    return choices().text(RANDOM_CUTS);
  }

  public void setRandomCuts(String value) {
    choices().set(RANDOM_CUTS, value);
  }
}
