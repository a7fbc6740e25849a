package weka.classifiers.misc;

import static org.jelboost.svdd.Kernel.DEFAULT_DEGREE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.model.Learner;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.jelboost.weka.internal.Choices;
import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.Paper;
import org.jelboost.weka.internal.SharedOptions;
import org.jelboost.weka.internal.WekaKernel;
import org.jspecify.annotations.NullMarked;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;
import weka.core.Utils;

/**
 * {@link Svdd} as a one-class classifier: it learns from the instances with the normal label alone.
 *
 * <p>With two labels, the other one gets the {@linkplain SvddModel#grade graded score}, which
 * passes 0.5 at the threshold. With one label, an anomaly is left unclassified.
 */
@NullMarked
public final class LSVDD extends LearnerAdapter<SvddModel> {
  private static final long serialVersionUID = 1;

  private static final String NORMAL_LABEL = "normal";
  private static final String REJECTED_SHARE = "rejected-share";
  private static final String PENALTY = "C";
  private static final String KERNEL = "kernel";
  private static final String SIGMA = "sigma";
  private static final String DEGREE = "degree";
  private static final String WEKA_KERNEL = "weka-kernel";
  private static final String SCALING = "scaling";
  private static final String SOLVER = "solver";
  private static final String GAUSSIAN = "gaussian";
  private static final String LINEAR = "linear";
  private static final String POLYNOMIAL = "polynomial";
  private static final List<String> KERNELS = List.of(GAUSSIAN, LINEAR, POLYNOMIAL, WEKA);

  private Kernel wekaKernel = new RBFKernel();

  @Override
  protected Learner<SvddModel> learner() {
    Svdd svdd =
        preset(Svdd.withDefaults(), Svdd.asPublished())
            .text(NORMAL_LABEL, Svdd::withNormalLabel)
            .number(REJECTED_SHARE, Svdd::withRejectedShare)
            .number(PENALTY, Svdd::withC)
            .number(SIGMA, Svdd::withSigma)
            .constant(SCALING, Svdd.Scaling.class, Svdd::withScaling)
            .constant(SOLVER, Svdd.Solver.class, Svdd::withSolver)
            .seed(Svdd::withSeed)
            .threads(Svdd::withThreads)
            .learner();
    Optional<String> kernel = choices().oneOf(KERNEL, KERNELS);
    if (choices().find(DEGREE).isPresent() && !kernel.equals(Optional.of(POLYNOMIAL))) {
      throw new InvalidInputException(
          "kernel must be polynomial when a degree is given, but is '%s'"
              .formatted(kernel.orElse(Choices.FROM_PRESET)));
    }
    return kernel.map(name -> svdd.withKernel(kernelNamed(name))).orElse(svdd);
  }

  private org.jelboost.svdd.Kernel kernelNamed(String name) {
    return switch (name) {
      case LINEAR -> org.jelboost.svdd.Kernel.linear();
      case POLYNOMIAL -> org.jelboost.svdd.Kernel.polynomial(getDegree());
      case WEKA -> org.jelboost.svdd.Kernel.of(new WekaKernel(wekaKernel));
      default -> org.jelboost.svdd.Kernel.gaussian();
    };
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
    wekaKernel = takePart(Kernel.class, WEKA_KERNEL, KERNEL, "").orElseGet(RBFKernel::new);
  }

  @Override
  public String[] getOptions() {
    List<String> options = new ArrayList<>(List.of(super.getOptions()));
    if (choices().oneOf(KERNEL, KERNELS).equals(Optional.of(WEKA))) {
      Collections.addAll(options, "-K", Utils.toCommandLine(wekaKernel));
    }
    return options.toArray(String[]::new);
  }

  @OptionMetadata(
      displayName = NORMAL_LABEL,
      description =
          "The class label of the instances to learn from. Both presets take the commonest.",
      commandLineParamSynopsis = "-normal <label>",
      displayOrder = 10)
  public String getNormalLabel() {
    return choices().text(NORMAL_LABEL);
  }

  public void setNormalLabel(String value) {
    choices().set(NORMAL_LABEL, value);
  }

  @OptionMetadata(
      displayName = REJECTED_SHARE,
      description =
          "The share of new normal instances to reject, above 0 and at most one half. It "
              + "sets the threshold, and C unless that is given.",
      commandLineParamSynopsis = "-rejected-share <num>",
      displayOrder = 11)
  public String getRejectedShare() {
    return choices().text(REJECTED_SHARE);
  }

  public void setRejectedShare(String value) {
    choices().set(REJECTED_SHARE, value);
  }

  @OptionMetadata(
      displayName = PENALTY,
      description = "The penalty on instances outside the sphere, above 0.",
      commandLineParamSynopsis = "-C <num>",
      displayOrder = 12)
  public String getPenalty() {
    return choices().text(PENALTY);
  }

  public void setPenalty(String value) {
    choices().set(PENALTY, value);
  }

  @OptionMetadata(
      displayName = KERNEL,
      description =
          "One of the built-in kernels, or the Weka kernel below. Both presets take gaussian.",
      commandLineParamSynopsis = "-kernel <gaussian|linear|polynomial|weka>",
      displayOrder = 20)
  public SelectedTag getKernel() {
    return choices().tag(KERNEL, KERNELS);
  }

  public void setKernel(SelectedTag value) {
    choices().set(KERNEL, value);
  }

  @OptionMetadata(
      displayName = SIGMA,
      description =
          "The width of the Gaussian kernel, above 0, in the units of the scaled attributes.",
      commandLineParamSynopsis = "-sigma <num>",
      displayOrder = 21)
  public String getSigma() {
    return choices().text(SIGMA);
  }

  public void setSigma(String value) {
    choices().set(SIGMA, value);
  }

  @OptionMetadata(
      displayName = DEGREE,
      description = "The degree of the polynomial kernel, from 1 to 20.",
      commandLineParamSynopsis = "-degree <num>",
      displayOrder = 22)
  public int getDegree() {
    return choices().whole(DEGREE).orElse(DEFAULT_DEGREE);
  }

  public void setDegree(int degree) {
    choices().set(DEGREE, degree, DEFAULT_DEGREE);
  }

  @OptionMetadata(
      displayName = WEKA_KERNEL + SharedOptions.IF_CHOSEN,
      description =
          "Not used unless the kernel is weka, which choosing one here selects."
              + " It sees the attributes scaled, with nominal ones as indicators.",
      commandLineParamSynopsis = "-K <class name and options>",
      displayOrder = 23)
  public Kernel getWekaKernel() {
    return wekaKernel;
  }

  /** Uses {@code kernel} in place of a built-in one. */
  public void setWekaKernel(Kernel kernel) {
    wekaKernel = kernel;
    choices().set(KERNEL, WEKA);
  }

  @OptionMetadata(
      displayName = SCALING,
      description = "Whether numeric attributes are scaled so that their units do not matter.",
      commandLineParamSynopsis = "-scaling <automatic|none>",
      displayOrder = 30)
  public SelectedTag getScaling() {
    return choices().tag(SCALING, Choices.namesOf(Svdd.Scaling.class));
  }

  public void setScaling(SelectedTag value) {
    choices().set(SCALING, value);
  }

  @OptionMetadata(
      displayName = SOLVER,
      description =
          "The exact working-set solver, or the iteration of the paper, which takes at "
              + "most 5,000 normal instances.",
      commandLineParamSynopsis = "-solver <working-set|published>",
      displayOrder = 31)
  public SelectedTag getSolver() {
    return choices().tag(SOLVER, Choices.namesOf(Svdd.Solver.class));
  }

  public void setSolver(SelectedTag value) {
    choices().set(SOLVER, value);
  }

  public static void main(String[] args) {
    runClassifier(new LSVDD(), args);
  }
}
