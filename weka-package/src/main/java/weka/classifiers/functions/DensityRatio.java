package weka.classifiers.functions;

import static org.jelboost.internal.setting.DensityRatioSettings.BANDWIDTH_HELP;
import static org.jelboost.internal.setting.DensityRatioSettings.INDEX_HELP;
import static org.jelboost.internal.setting.DensityRatioSettings.POWER_HELP;
import static org.jelboost.internal.setting.DensityRatioSettings.RIDGE_HELP;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.DensityRatioSettings;
import org.jelboost.model.Learner;
import org.jelboost.stats.densityratio.DensityRatioModel;
import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.Paper;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.gui.ProgrammaticProperty;

/** {@link org.jelboost.stats.densityratio.DensityRatio} as a Weka classifier. */
@NullMarked
public final class DensityRatio extends LearnerAdapter<DensityRatioModel> {
  private static final long serialVersionUID = 1;

  /** The class of all training instances, if they had only one. There is then no model of core. */
  private @Nullable Integer onlyClass;

  /** Weka's wrappers hand on a class without instances, and its classifiers all take that. */
  @Override
  protected void fit(Table table, Instances data) throws InterruptedException {
    int[] present =
        data.stream()
            .filter(instance -> !instance.classIsMissing() && instance.weight() > 0)
            .mapToInt(instance -> (int) instance.classValue())
            .distinct()
            .toArray();
    onlyClass = present.length == 1 ? present[0] : null;
    if (onlyClass == null) {
      super.fit(table, data);
    }
  }

  @Override
  public String toString() {
    return onlyClass == null
        ? super.toString()
        : "DensityRatio: all training instances have the same class, which is always predicted.";
  }

  @Override
  protected Learner<DensityRatioModel> learner() {
    return configured(LearnerType.DENSITY_RATIO);
  }

  @Override
  protected List<Capability> classCapabilities() {
    return List.of(Capability.BINARY_CLASS);
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    if (onlyClass == null) {
      return core().probabilities(row(instance));
    }
    double[] certain = new double[instance.numClasses()];
    certain[onlyClass] = 1;
    return certain;
  }

  @Override
  protected String synopsis() {
    return "Logistic regression for two classes whose coefficients are smooth curves in one "
        + "numeric attribute, such as age or time. It is fitted by local empirical likelihood.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return new Paper(
            "Xu Liu and Hongmei Jiang and Yong Zhou",
            "Local empirical likelihood inference for varying-coefficient density-ratio models based on case-control data",
            "2014")
        .reference();
  }

  @OptionMetadata(displayName = "index", description = INDEX_HELP, displayOrder = 10)
  public String getIndex() {
    return choices().text(DensityRatioSettings.INDEX);
  }

  public void setIndex(String value) {
    choices().set(DensityRatioSettings.INDEX, value);
  }

  @OptionMetadata(displayName = "bandwidth", description = BANDWIDTH_HELP, displayOrder = 11)
  public String getBandwidth() {
    return choices().text(DensityRatioSettings.BANDWIDTH);
  }

  public void setBandwidth(String value) {
    choices().set(DensityRatioSettings.BANDWIDTH, value);
  }

  @ProgrammaticProperty
  public double getBandwidthValue() {
    return choices().value(DensityRatioSettings.BANDWIDTH);
  }

  public void setBandwidthValue(double value) {
    choices().setValue(DensityRatioSettings.BANDWIDTH, value);
  }

  @OptionMetadata(displayName = "ridge", description = RIDGE_HELP, displayOrder = 12)
  public String getRidge() {
    return choices().text(DensityRatioSettings.RIDGE);
  }

  public void setRidge(String value) {
    choices().set(DensityRatioSettings.RIDGE, value);
  }

  @ProgrammaticProperty
  public double getRidgeValue() {
    return choices().value(DensityRatioSettings.RIDGE);
  }

  public void setRidgeValue(double value) {
    choices().setValue(DensityRatioSettings.RIDGE, value);
  }

  @OptionMetadata(displayName = "power", description = POWER_HELP, displayOrder = 13)
  public String getPower() {
    return choices().text(DensityRatioSettings.POWER);
  }

  public void setPower(String value) {
    choices().set(DensityRatioSettings.POWER, value);
  }

  @ProgrammaticProperty
  public double getPowerValue() {
    return choices().value(DensityRatioSettings.POWER);
  }

  public void setPowerValue(double value) {
    choices().setValue(DensityRatioSettings.POWER, value);
  }

  public static void main(String[] args) {
    runClassifier(new DensityRatio(), args);
  }
}
