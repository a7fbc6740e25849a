package weka.classifiers.misc;

import static org.jelboost.internal.setting.SvddSettings.C_HELP;
import static org.jelboost.internal.setting.SvddSettings.DEGREE_HELP;
import static org.jelboost.internal.setting.SvddSettings.KERNEL_HELP;
import static org.jelboost.internal.setting.SvddSettings.NORMAL_HELP;
import static org.jelboost.internal.setting.SvddSettings.REJECTED_SHARE_HELP;
import static org.jelboost.internal.setting.SvddSettings.SCALING_HELP;
import static org.jelboost.internal.setting.SvddSettings.SIGMA_HELP;
import static org.jelboost.internal.setting.SvddSettings.SOLVER_HELP;
import static org.jelboost.svdd.Kernel.DEFAULT_DEGREE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jelboost.data.Column;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.model.Learner;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.Paper;
import org.jelboost.weka.internal.Standby;
import org.jelboost.weka.internal.StandbyKernel;
import org.jelboost.weka.internal.WekaKernel;
import org.jspecify.annotations.NullMarked;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;
import weka.core.Utils;
import weka.gui.ProgrammaticProperty;

/**
 * {@link Svdd} as a one-class classifier: it learns from the instances with the normal label alone.
 *
 * <p>With two labels, the other one gets the {@linkplain SvddModel#grade graded score}, which
 * passes 0.5 at the threshold. With one label, an anomaly is left unclassified.
 */
@NullMarked
public final class LSVDD extends LearnerAdapter<SvddModel> {
  private static final long serialVersionUID = 1;

  private static final String PENALTY = "C";
  private static final String KERNEL = "kernel";
  private static final String DEGREE = "degree";
  private static final String WEKA_KERNEL = "weka-kernel";
  private static final List<String> KERNELS = orWeka(SvddSettings.KERNEL);

  private Kernel wekaKernel = new StandbyKernel();

  @Override
  protected Learner<SvddModel> learner() {
    return usesWekaKernel()
        ? configuredWithout(SvddSettings.KERNEL, LearnerType.SVDD)
            .withKernel(org.jelboost.svdd.Kernel.of(new WekaKernel(wekaKernel)))
        : configured(LearnerType.SVDD);
  }

  private boolean usesWekaKernel() {
    return choices().oneOf(KERNEL, KERNELS).equals(Optional.of(WEKA));
  }

  @Override
  protected List<Capability> classCapabilities() {
    return List.of(Capability.UNARY_CLASS, Capability.BINARY_CLASS);
  }

  /** The squared distance from the centre. Above {@link SvddModel#threshold()} is an anomaly. */
  public double anomalyScore(Instance instance) {
    return core().score(row(instance));
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    SvddModel model = core();
    Column labels = model.schema().target();
    if (labels.levels().size() == 1) {
      return new double[] {model.isAnomaly(row(instance)) ? 0 : 1};
    }
    double grade = model.gradedScore(row(instance));
    boolean normalIsFirst = labels.indexOf(model.normalLabel().orElseThrow()) == 0;
    return normalIsFirst ? new double[] {1 - grade, grade} : new double[] {grade, 1 - grade};
  }

  @Override
  protected String synopsis() {
    return "Learns a sphere around the normal instances, and flags the rest as anomalies. "
        + "With two labels it trains on the normal one alone, and gives the other a "
        + "graded score that passes 0.5 at the threshold. With one label, anomalies are "
        + "left unclassified.";
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return new Paper(
            "Songfeng Zheng",
            "A fast iterative algorithm for support vector data description",
            "2018")
        .reference();
  }

  @Override
  protected void takeParts(String[] options) {
    wekaKernel = takePart(Kernel.class, WEKA_KERNEL, KERNEL, "").orElseGet(StandbyKernel::new);
    takeUpStandby();
  }

  private void takeUpStandby() {
    if (usesWekaKernel()) {
      wekaKernel = Standby.chosen(Kernel.class, wekaKernel);
    }
  }

  @Override
  public String[] getOptions() {
    List<String> options = new ArrayList<>(List.of(super.getOptions()));
    if (usesWekaKernel()) {
      Collections.addAll(options, "-K", Utils.toCommandLine(wekaKernel));
    }
    return options.toArray(String[]::new);
  }

  @OptionMetadata(displayName = "normal", description = NORMAL_HELP, displayOrder = 10)
  public String getNormalLabel() {
    return choices().text(SvddSettings.NORMAL);
  }

  public void setNormalLabel(String value) {
    choices().set(SvddSettings.NORMAL, value);
  }

  @OptionMetadata(
      displayName = "rejected-share",
      description = REJECTED_SHARE_HELP,
      displayOrder = 11)
  public String getRejectedShare() {
    return choices().text(SvddSettings.REJECTED_SHARE);
  }

  public void setRejectedShare(String value) {
    choices().set(SvddSettings.REJECTED_SHARE, value);
  }

  @ProgrammaticProperty
  public double getRejectedShareValue() {
    return choices().value(SvddSettings.REJECTED_SHARE);
  }

  public void setRejectedShareValue(double value) {
    choices().setValue(SvddSettings.REJECTED_SHARE, value);
  }

  @OptionMetadata(displayName = PENALTY, description = C_HELP, displayOrder = 12)
  public String getPenalty() {
    return choices().text(PENALTY);
  }

  public void setPenalty(String value) {
    choices().set(PENALTY, value);
  }

  @ProgrammaticProperty
  public double getPenaltyValue() {
    return choices().value(PENALTY);
  }

  public void setPenaltyValue(double value) {
    choices().setValue(PENALTY, value);
  }

  @OptionMetadata(
      displayName = KERNEL,
      description = KERNEL_HELP + " With weka, it is the Weka kernel below.",
      commandLineParamSynopsis = "-kernel <gaussian|linear|polynomial|weka>",
      displayOrder = 20)
  public SelectedTag getKernel() {
    return choices().tag(KERNEL, KERNELS);
  }

  public void setKernel(SelectedTag value) {
    choices().set(KERNEL, value);
    takeUpStandby();
  }

  @OptionMetadata(displayName = "sigma", description = SIGMA_HELP, displayOrder = 21)
  public String getSigma() {
    return choices().text(SvddSettings.SIGMA);
  }

  public void setSigma(String value) {
    choices().set(SvddSettings.SIGMA, value);
  }

  @ProgrammaticProperty
  public double getSigmaValue() {
    return choices().value(SvddSettings.SIGMA);
  }

  public void setSigmaValue(double value) {
    choices().setValue(SvddSettings.SIGMA, value);
  }

  @OptionMetadata(displayName = DEGREE, description = DEGREE_HELP, displayOrder = 22)
  public int getDegree() {
    return choices().whole(DEGREE).orElse(DEFAULT_DEGREE);
  }

  public void setDegree(int degree) {
    choices().set(DEGREE, degree, DEFAULT_DEGREE);
  }

  @OptionMetadata(
      displayName = WEKA_KERNEL,
      description =
          "The kernel that is used when the kernel is weka. On the command line, naming one selects that."
              + " It sees the attributes scaled, with nominal ones as indicators.",
      commandLineParamSynopsis = "-K <class name and options>",
      displayOrder = 23)
  public Kernel getWekaKernel() {
    return wekaKernel;
  }

  /** Uses {@code kernel} in place of a built-in one. */
  public void setWekaKernel(Kernel kernel) {
    if (!Standby.isHandedBack(kernel, wekaKernel)) {
      wekaKernel = Standby.chosen(Kernel.class, kernel);
      choices().set(KERNEL, WEKA);
    }
  }

  @OptionMetadata(displayName = "scaling", description = SCALING_HELP, displayOrder = 30)
  public SelectedTag getScaling() {
    return choices().tag(SvddSettings.SCALING);
  }

  public void setScaling(SelectedTag value) {
    choices().set(SvddSettings.SCALING, value);
  }

  @OptionMetadata(displayName = "solver", description = SOLVER_HELP, displayOrder = 31)
  public SelectedTag getSolver() {
    return choices().tag(SvddSettings.SOLVER);
  }

  public void setSolver(SelectedTag value) {
    choices().set(SvddSettings.SOLVER, value);
  }

  public static void main(String[] args) {
    runClassifier(new LSVDD(), args);
  }
}
