package weka.classifiers.functions;

import java.util.List;
import org.jelboost.model.Learner;
import org.jelboost.stats.densityratio.DensityRatioModel;
import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.Paper;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;

/** {@link org.jelboost.stats.densityratio.DensityRatio} as a Weka classifier. */
@NullMarked
public final class DensityRatio extends LearnerAdapter<DensityRatioModel> {
  private static final long serialVersionUID = 1;

  private static final String INDEX = "index";
  private static final String BANDWIDTH = "bandwidth";
  private static final String RIDGE = "ridge";
  private static final String POWER = "power";

  @Override
  protected Learner<DensityRatioModel> learner() {
    return preset(
            org.jelboost.stats.densityratio.DensityRatio.withDefaults(),
            org.jelboost.stats.densityratio.DensityRatio.asPublished())
        .text(INDEX, (learner, name) -> learner.withIndex(name))
        .number(BANDWIDTH, (learner, width) -> learner.withBandwidth(width))
        .number(RIDGE, (learner, ridge) -> learner.withRidge(ridge))
        .number(POWER, (learner, power) -> learner.withPower(power))
        .seed((learner, seed) -> learner.withSeed(seed))
        .threads((learner, count) -> learner.withThreads(count))
        .learner();
  }

  @Override
  protected List<Capability> classCapabilities() {
    return List.of(Capability.BINARY_CLASS);
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    return core().probabilities(row(instance));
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

  @OptionMetadata(
      displayName = INDEX,
      description =
          "The name of the numeric attribute with which the coefficients vary. Both presets choose it from the data.",
      commandLineParamSynopsis = "-index <name>",
      displayOrder = 10)
  public String getIndex() {
    return choices().text(INDEX);
  }

  public void setIndex(String value) {
    choices().set(INDEX, value);
  }

  @OptionMetadata(
      displayName = BANDWIDTH,
      description =
          "The half-width of a window, in the index's units. Both presets choose it from the data.",
      commandLineParamSynopsis = "-bandwidth <num>",
      displayOrder = 11)
  public String getBandwidth() {
    return choices().text(BANDWIDTH);
  }

  public void setBandwidth(String value) {
    choices().set(BANDWIDTH, value);
  }

  @OptionMetadata(
      displayName = RIDGE,
      description = "The penalty on the squared standardised coefficients, at least 0.",
      commandLineParamSynopsis = "-ridge <num>",
      displayOrder = 12)
  public String getRidge() {
    return choices().text(RIDGE);
  }

  public void setRidge(String value) {
    choices().set(RIDGE, value);
  }

  @OptionMetadata(
      displayName = POWER,
      description =
          "How effects combine, from 0, where they multiply the odds, to 1, where they add.",
      commandLineParamSynopsis = "-power <num>",
      displayOrder = 13)
  public String getPower() {
    return choices().text(POWER);
  }

  public void setPower(String value) {
    choices().set(POWER, value);
  }

  public static void main(String[] args) {
    runClassifier(new DensityRatio(), args);
  }
}
