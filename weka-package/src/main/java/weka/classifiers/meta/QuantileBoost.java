package weka.classifiers.meta;

import static org.jelboost.internal.setting.BoostSettings.CALIBRATION_HELP;
import static org.jelboost.internal.setting.BoostSettings.SMOOTHING_HELP;
import static org.jelboost.internal.setting.BoostSettings.STEP_SIZE_HELP;

import java.util.List;
import org.jelboost.boost.QuantileModel;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.model.IterativeLearner;
import org.jelboost.weka.internal.BoosterAdapter;
import org.jelboost.weka.internal.Paper;
import org.jelboost.weka.internal.QuantileAdapter;
import org.jelboost.weka.internal.SharedOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;
import weka.gui.ProgrammaticProperty;

/** {@link org.jelboost.boost.QuantileBoost} as a Weka classifier. */
@NullMarked
public final class QuantileBoost extends BoosterAdapter<QuantileModel> implements QuantileAdapter {
  private static final long serialVersionUID = 1;

  @Override
  protected IterativeLearner<QuantileModel> learner() {
    return booster(LearnerType.QUANTILE);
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
    return "Boosted trees that predict the median of a numeric class, and a range in which it is"
        + " likely to lie. They fit each quantile by a smooth form of the pinball loss, and the"
        + " quantiles never cross.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.QUANTILE.reference();
  }

  @OptionMetadata(
      displayName = "quantiles",
      description = SharedOptions.QUANTILES_HELP,
      displayOrder = 5)
  public String getQuantiles() {
    return choices().text(BoostSettings.QUANTILES);
  }

  public void setQuantiles(String value) {
    choices().set(BoostSettings.QUANTILES, value);
  }

  @OptionMetadata(displayName = "smoothing", description = SMOOTHING_HELP, displayOrder = 6)
  public String getSmoothing() {
    return choices().text(BoostSettings.SMOOTHING);
  }

  public void setSmoothing(String value) {
    choices().set(BoostSettings.SMOOTHING, value);
  }

  @ProgrammaticProperty
  public double getSmoothingValue() {
    return choices().value(BoostSettings.SMOOTHING);
  }

  public void setSmoothingValue(double value) {
    choices().setValue(BoostSettings.SMOOTHING, value);
  }

  @OptionMetadata(displayName = "calibration", description = CALIBRATION_HELP, displayOrder = 7)
  public SelectedTag getCalibration() {
    return choices().tag(BoostSettings.CALIBRATION);
  }

  public void setCalibration(SelectedTag value) {
    choices().set(BoostSettings.CALIBRATION, value);
  }

  @OptionMetadata(displayName = "step-size", description = STEP_SIZE_HELP, displayOrder = 10)
  public SelectedTag getStepSize() {
    return choices().tag(BoostSettings.STEP_SIZE);
  }

  public void setStepSize(SelectedTag value) {
    choices().set(BoostSettings.STEP_SIZE, value);
  }

  public static void main(String[] args) {
    runClassifier(new QuantileBoost(), args);
  }
}
