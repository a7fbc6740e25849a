package weka.classifiers.meta;

import static org.jelboost.internal.setting.BoostSettings.EMPHASIS_HELP;
import static org.jelboost.internal.setting.BoostSettings.NEIGHBOURS_HELP;
import static org.jelboost.internal.setting.BoostSettings.NOISE_RATE_HELP;

import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.data.Table;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.model.Fit;
import org.jelboost.weka.internal.ClassBoosterAdapter;
import org.jelboost.weka.internal.Paper;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities.Capability;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;
import weka.gui.ProgrammaticProperty;

/** {@link org.jelboost.boost.CbAdaBoost} as a Weka classifier. */
@NullMarked
public final class CbAdaBoost extends ClassBoosterAdapter {
  private static final long serialVersionUID = 1;

  private static final String CONFIDENCE_ATTRIBUTE = "confidence-attribute";

  @Override
  protected org.jelboost.boost.CbAdaBoost learner() {
    return booster(LearnerType.CB_ADABOOST);
  }

  @Override
  protected Fit<BoostedClassifier> start(Table table) {
    String name = getConfidenceAttribute();
    if (name.isEmpty()) {
      return super.start(table);
    }
    if (table.column(name).isNominal()) {
      throw new InvalidInputException(
          CONFIDENCE_ATTRIBUTE + " must name a numeric attribute, but '" + name + "' is nominal");
    }
    return learner().withConfidences(table.cells(name).toArray()).start(table.without(name));
  }

  @Override
  protected Capability roundTarget() {
    return Capability.BINARY_CLASS;
  }

  @Override
  protected String synopsis() {
    return "AdaBoost for labels that may be wrong. Each label gets a confidence, from its "
        + "neighbours in the training data or from an attribute, and a doubtful one stops"
        + " pulling once the model reflects the doubt.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.CONDITIONAL_RISK.reference();
  }

  @OptionMetadata(displayName = "neighbours", description = NEIGHBOURS_HELP, displayOrder = 10)
  public String getNeighbours() {
    return choices().text(BoostSettings.NEIGHBOURS);
  }

  public void setNeighbours(String value) {
    choices().set(BoostSettings.NEIGHBOURS, value);
  }

  @ProgrammaticProperty
  public int getNeighboursValue() {
    return choices().wholeValue(BoostSettings.NEIGHBOURS);
  }

  public void setNeighboursValue(int value) {
    choices().setValue(BoostSettings.NEIGHBOURS, value);
  }

  @OptionMetadata(displayName = "noise-rate", description = NOISE_RATE_HELP, displayOrder = 11)
  public String getNoiseRate() {
    return choices().text(BoostSettings.NOISE_RATE);
  }

  public void setNoiseRate(String value) {
    choices().set(BoostSettings.NOISE_RATE, value);
  }

  @ProgrammaticProperty
  public double getNoiseRateValue() {
    return choices().value(BoostSettings.NOISE_RATE);
  }

  public void setNoiseRateValue(double value) {
    choices().setValue(BoostSettings.NOISE_RATE, value);
  }

  @OptionMetadata(
      displayName = CONFIDENCE_ATTRIBUTE,
      description =
          "The name of an attribute that holds the confidence in each label, from 0 to 1,"
              + " or empty to ask the neighbours. The model does not predict from it.",
      commandLineParamSynopsis = "-confidence-attribute <name>",
      displayOrder = 12)
  public String getConfidenceAttribute() {
    return choices().find(CONFIDENCE_ATTRIBUTE).orElse("");
  }

  public void setConfidenceAttribute(String value) {
    choices().set(CONFIDENCE_ATTRIBUTE, value);
  }

  @OptionMetadata(displayName = "emphasis", description = EMPHASIS_HELP, displayOrder = 13)
  public SelectedTag getEmphasis() {
    return choices().tag(BoostSettings.EMPHASIS);
  }

  public void setEmphasis(SelectedTag value) {
    choices().set(BoostSettings.EMPHASIS, value);
  }

  public static void main(String[] args) {
    runClassifier(new CbAdaBoost(), args);
  }
}
