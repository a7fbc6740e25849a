package org.jelboost.weka.internal;

import static org.jelboost.internal.setting.BoostSettings.BINS_HELP;
import static org.jelboost.internal.setting.BoostSettings.COLUMN_SHARE_HELP;
import static org.jelboost.internal.setting.BoostSettings.DEPTH_HELP;
import static org.jelboost.internal.setting.BoostSettings.L2_HELP;
import static org.jelboost.internal.setting.BoostSettings.MIN_GAIN_HELP;
import static org.jelboost.internal.setting.BoostSettings.MIN_LEAF_WEIGHT_HELP;
import static org.jelboost.internal.setting.BoostSettings.RANDOM_CUTS_HELP;
import static org.jelboost.internal.setting.BoostSettings.ROW_SHARE_HELP;
import static org.jelboost.internal.setting.BoostSettings.WEAK_LEARNER_HELP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Booster;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import weka.classifiers.Classifier;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.Utils;
import weka.gui.ProgrammaticProperty;

/**
 * A booster of trees, of linear terms or of any Weka classifier.
 *
 * @param <M> the kind of model
 */
public abstract class BoosterAdapter<M extends BoostedModel> extends StepwiseAdapter<M> {
  private static final long serialVersionUID = 1;

  private static final String WEAK_LEARNER = "weak-learner";
  private static final String CLASSIFIER = "weka-classifier";
  private static final String NAMES_HELP =
      " Separate their names by commas, and put a backslash before a comma within a name.";
  private static final List<String> WEAK_LEARNERS = orWeka(BoostSettings.WEAK_LEARNER);

  private Classifier classifier = new StandbyStump();

  /** The kind of class that each round asks a Weka classifier to predict. */
  protected Capability roundTarget() {
    return Capability.NUMERIC_CLASS;
  }

  protected final <B extends Booster<B, M>> B booster(LearnerType<B> type) {
    return boostsWeka()
        ? configuredWithout(BoostSettings.WEAK_LEARNER, type)
            .withWeakLearner(new WekaWeakLearner(classifier, roundTarget()))
        : configured(type);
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
            .orElseGet(StandbyStump::new);
    takeUpStandby();
  }

  private void takeUpStandby() {
    if (boostsWeka()) {
      classifier = Standby.chosen(Classifier.class, classifier);
    }
  }

  @Override
  public String toString() {
    return boostsWeka() && current().isPresent()
        ? "Base learner: " + Utils.toCommandLine(classifier) + "\n" + super.toString()
        : super.toString();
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
      description = WEAK_LEARNER_HELP + " With weka, it is the classifier below.",
      commandLineParamSynopsis = "-weak-learner <tree|linear|weka>",
      displayOrder = 30)
  public SelectedTag getWeakLearner() {
    return choices().tag(WEAK_LEARNER, WEAK_LEARNERS);
  }

  public void setWeakLearner(SelectedTag value) {
    choices().set(WEAK_LEARNER, value);
    takeUpStandby();
  }

  @OptionMetadata(
      displayName = CLASSIFIER,
      description =
          "The classifier that is boosted in place of the built-in trees when the weak learner is weka."
              + " On the command line, naming one selects that, and its options follow --.",
      commandLineParamSynopsis = "-W <class name>",
      displayOrder = 31)
  public Classifier getClassifier() {
    return classifier;
  }

  /** Boosts {@code newClassifier} in place of a built-in weak learner. */
  public void setClassifier(Classifier newClassifier) {
    if (!Standby.isHandedBack(newClassifier, classifier)) {
      classifier = Standby.chosen(Classifier.class, newClassifier);
      choices().set(WEAK_LEARNER, WEKA);
    }
  }

  @OptionMetadata(displayName = "depth", description = DEPTH_HELP, displayOrder = 32)
  public String getDepth() {
    return choices().text(BoostSettings.DEPTH);
  }

  public void setDepth(String value) {
    choices().set(BoostSettings.DEPTH, value);
  }

  @ProgrammaticProperty
  public int getDepthValue() {
    return choices().wholeValue(BoostSettings.DEPTH);
  }

  public void setDepthValue(int value) {
    choices().setValue(BoostSettings.DEPTH, value);
  }

  @OptionMetadata(displayName = "l2", description = L2_HELP, displayOrder = 33)
  public String getL2() {
    return choices().text(BoostSettings.L2);
  }

  public void setL2(String value) {
    choices().set(BoostSettings.L2, value);
  }

  @ProgrammaticProperty
  public double getL2Value() {
    return choices().value(BoostSettings.L2);
  }

  public void setL2Value(double value) {
    choices().setValue(BoostSettings.L2, value);
  }

  @OptionMetadata(
      displayName = "min-leaf-weight",
      description = MIN_LEAF_WEIGHT_HELP,
      displayOrder = 34)
  public String getMinLeafWeight() {
    return choices().text(BoostSettings.MIN_LEAF_WEIGHT);
  }

  public void setMinLeafWeight(String value) {
    choices().set(BoostSettings.MIN_LEAF_WEIGHT, value);
  }

  @ProgrammaticProperty
  public double getMinLeafWeightValue() {
    return choices().value(BoostSettings.MIN_LEAF_WEIGHT);
  }

  public void setMinLeafWeightValue(double value) {
    choices().setValue(BoostSettings.MIN_LEAF_WEIGHT, value);
  }

  @OptionMetadata(displayName = "bins", description = BINS_HELP, displayOrder = 35)
  public String getBins() {
    return choices().text(BoostSettings.BINS);
  }

  public void setBins(String value) {
    choices().set(BoostSettings.BINS, value);
  }

  @ProgrammaticProperty
  public int getBinsValue() {
    return choices().wholeValue(BoostSettings.BINS);
  }

  public void setBinsValue(int value) {
    choices().setValue(BoostSettings.BINS, value);
  }

  @OptionMetadata(displayName = "column-share", description = COLUMN_SHARE_HELP, displayOrder = 36)
  public String getColumnShare() {
    return choices().text(BoostSettings.COLUMN_SHARE);
  }

  public void setColumnShare(String value) {
    choices().set(BoostSettings.COLUMN_SHARE, value);
  }

  @ProgrammaticProperty
  public double getColumnShareValue() {
    return choices().value(BoostSettings.COLUMN_SHARE);
  }

  public void setColumnShareValue(double value) {
    choices().setValue(BoostSettings.COLUMN_SHARE, value);
  }

  @OptionMetadata(displayName = "row-share", description = ROW_SHARE_HELP, displayOrder = 37)
  public String getRowShare() {
    return choices().text(BoostSettings.ROW_SHARE);
  }

  public void setRowShare(String value) {
    choices().set(BoostSettings.ROW_SHARE, value);
  }

  @ProgrammaticProperty
  public double getRowShareValue() {
    return choices().value(BoostSettings.ROW_SHARE);
  }

  public void setRowShareValue(double value) {
    choices().setValue(BoostSettings.ROW_SHARE, value);
  }

  @OptionMetadata(displayName = "min-gain", description = MIN_GAIN_HELP, displayOrder = 38)
  public String getMinGain() {
    return choices().text(BoostSettings.MIN_GAIN);
  }

  public void setMinGain(String value) {
    choices().set(BoostSettings.MIN_GAIN, value);
  }

  @ProgrammaticProperty
  public double getMinGainValue() {
    return choices().value(BoostSettings.MIN_GAIN);
  }

  public void setMinGainValue(double value) {
    choices().setValue(BoostSettings.MIN_GAIN, value);
  }

  @OptionMetadata(displayName = "random-cuts", description = RANDOM_CUTS_HELP, displayOrder = 39)
  public String getRandomCuts() {
    return choices().text(BoostSettings.RANDOM_CUTS);
  }

  public void setRandomCuts(String value) {
    choices().set(BoostSettings.RANDOM_CUTS, value);
  }

  @ProgrammaticProperty
  public double getRandomCutsValue() {
    return choices().value(BoostSettings.RANDOM_CUTS);
  }

  public void setRandomCutsValue(double value) {
    choices().setValue(BoostSettings.RANDOM_CUTS, value);
  }

  @OptionMetadata(
      displayName = "increasing",
      description = BoostSettings.INCREASING_HELP + NAMES_HELP,
      displayOrder = 40)
  public String getIncreasing() {
    return choices().text(BoostSettings.INCREASING);
  }

  public void setIncreasing(String names) {
    choices().set(BoostSettings.INCREASING, names);
  }

  @OptionMetadata(
      displayName = "decreasing",
      description = BoostSettings.DECREASING_HELP + NAMES_HELP,
      displayOrder = 41)
  public String getDecreasing() {
    return choices().text(BoostSettings.DECREASING);
  }

  public void setDecreasing(String names) {
    choices().set(BoostSettings.DECREASING, names);
  }
}
