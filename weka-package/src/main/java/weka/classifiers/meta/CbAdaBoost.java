package weka.classifiers.meta;

import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.CbAdaBoost.Emphasis;
import org.jelboost.data.Table;
import org.jelboost.model.Fit;
import org.jelboost.weka.internal.Choices;
import org.jelboost.weka.internal.ClassBoosterAdapter;
import org.jelboost.weka.internal.Paper;
import org.jelboost.weka.internal.SharedOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities.Capability;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;

/** {@link org.jelboost.boost.CbAdaBoost} as a Weka classifier. */
@NullMarked
public final class CbAdaBoost extends ClassBoosterAdapter {
  private static final long serialVersionUID = 1;

  private static final String CONFIDENCE_ATTRIBUTE = "confidence-attribute";
  private static final String EMPHASIS = "emphasis";

  @Override
  protected org.jelboost.boost.CbAdaBoost learner() {
    return booster(
            org.jelboost.boost.CbAdaBoost.withDefaults(),
            org.jelboost.boost.CbAdaBoost.asPublished())
        .whole(SharedOptions.NEIGHBOURS, (booster, count) -> booster.withNeighbours(count))
        .number(SharedOptions.NOISE_RATE, (booster, rate) -> booster.withNoiseRate(rate))
        .constant(EMPHASIS, Emphasis.class, (booster, emphasis) -> booster.withEmphasis(emphasis))
        .learner();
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

  @OptionMetadata(
      displayName = SharedOptions.NEIGHBOURS,
      description = SharedOptions.NEIGHBOURS_HELP,
      commandLineParamSynopsis = "-neighbours <num>",
      displayOrder = 10)
  public String getNeighbours() {
    return choices().text(SharedOptions.NEIGHBOURS);
  }

  public void setNeighbours(String value) {
    choices().set(SharedOptions.NEIGHBOURS, value);
  }

  @OptionMetadata(
      displayName = SharedOptions.NOISE_RATE,
      description = SharedOptions.NOISE_RATE_HELP,
      commandLineParamSynopsis = "-noise-rate <num>",
      displayOrder = 11)
  public String getNoiseRate() {
    return choices().text(SharedOptions.NOISE_RATE);
  }

  public void setNoiseRate(String value) {
    choices().set(SharedOptions.NOISE_RATE, value);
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

  @OptionMetadata(
      displayName = EMPHASIS,
      description =
          "Whether the weights of a round reach the weak learner as weights, or by "
              + "drawing instances.",
      commandLineParamSynopsis = "-emphasis <weighting|resampling>",
      displayOrder = 13)
  public SelectedTag getEmphasis() {
    return choices().tag(EMPHASIS, Choices.namesOf(Emphasis.class));
  }

  public void setEmphasis(SelectedTag value) {
    choices().set(EMPHASIS, value);
  }

  public static void main(String[] args) {
    runClassifier(new CbAdaBoost(), args);
  }
}
