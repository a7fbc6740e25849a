package weka.classifiers.meta;

import java.util.List;
import org.jelboost.boost.QuantileModel;
import org.jelboost.boost.StepSize;
import org.jelboost.model.IterativeLearner;
import org.jelboost.weka.internal.BoosterAdapter;
import org.jelboost.weka.internal.Choices;
import org.jelboost.weka.internal.Paper;
import org.jelboost.weka.internal.QuantileAdapter;
import org.jelboost.weka.internal.SharedOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;

/** {@link org.jelboost.boost.QuantileBoost} as a Weka classifier. */
@NullMarked
public final class QuantileBoost extends BoosterAdapter<QuantileModel> implements QuantileAdapter {
  private static final long serialVersionUID = 1;

  @Override
  protected IterativeLearner<QuantileModel> learner() {
    return booster(
            org.jelboost.boost.QuantileBoost.withDefaults(),
            org.jelboost.boost.QuantileBoost.asPublished())
        .numbers(SharedOptions.QUANTILES, (learner, levels) -> learner.withQuantiles(levels))
        .number(SharedOptions.SMOOTHING, (learner, width) -> learner.withSmoothing(width))
        .toggle(SharedOptions.CALIBRATION, (learner, on) -> learner.withCalibration(on))
        .constant(
            SharedOptions.STEP_SIZE, StepSize.class, (learner, size) -> learner.withStepSize(size))
        .learner();
  }

  @Override
  protected List<Capability> classCapabilities() {
    return List.of(Capability.NUMERIC_CLASS, Capability.DATE_CLASS);
  }

  /** The quantile at the level nearest 0.5. */
  @Override
  public double classifyInstance(Instance instance) {
    return core().predict(row(instance));
  }

  @Override
  protected String synopsis() {
    return "Predicts quantiles of a numeric class, and prediction intervals, by boosting a"
        + " smooth form of the pinball loss. The quantiles never cross.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.QUANTILE.reference();
  }

  @OptionMetadata(
      displayName = SharedOptions.QUANTILES,
      description = SharedOptions.QUANTILES_HELP,
      commandLineParamSynopsis = "-quantiles <list>",
      displayOrder = 5)
  public String getQuantiles() {
    return choices().text(SharedOptions.QUANTILES);
  }

  public void setQuantiles(String value) {
    choices().set(SharedOptions.QUANTILES, value);
  }

  @OptionMetadata(
      displayName = SharedOptions.SMOOTHING,
      description = SharedOptions.SMOOTHING_HELP,
      commandLineParamSynopsis = "-smoothing <num>",
      displayOrder = 6)
  public String getSmoothing() {
    return choices().text(SharedOptions.SMOOTHING);
  }

  public void setSmoothing(String value) {
    choices().set(SharedOptions.SMOOTHING, value);
  }

  @OptionMetadata(
      displayName = SharedOptions.CALIBRATION,
      description = SharedOptions.CALIBRATION_HELP,
      commandLineParamSynopsis = SharedOptions.CALIBRATION_SYNOPSIS,
      displayOrder = 7)
  public SelectedTag getCalibration() {
    return choices().tag(SharedOptions.CALIBRATION, Choices.SWITCH);
  }

  public void setCalibration(SelectedTag value) {
    choices().set(SharedOptions.CALIBRATION, value);
  }

  @OptionMetadata(
      displayName = SharedOptions.STEP_SIZE,
      description = SharedOptions.STEP_SIZE_HELP,
      commandLineParamSynopsis = SharedOptions.STEP_SIZE_SYNOPSIS,
      displayOrder = 10)
  public SelectedTag getStepSize() {
    return choices().tag(SharedOptions.STEP_SIZE, Choices.namesOf(StepSize.class));
  }

  public void setStepSize(SelectedTag value) {
    choices().set(SharedOptions.STEP_SIZE, value);
  }

  public static void main(String[] args) {
    runClassifier(new QuantileBoost(), args);
  }
}
