package org.jelboost.weka.internal;

import static org.jelboost.internal.setting.CommonSettings.THREADS_HELP;

import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.stats.ranking.Association;
import org.jelboost.stats.ranking.FeatureRanking;
import org.jelboost.stats.ranking.RankedFeature;
import org.jelboost.weka.WekaData;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.AttributeEvaluator;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.WeightedInstancesHandler;

/**
 * An attribute evaluator whose merit is {@link RankedFeature#score()}, and which prints the
 * intervals.
 *
 * <p>Whole-number weights count as cases, and others are sampling weights.
 */
public abstract class RankingAdapter extends ASEvaluation
    implements AttributeEvaluator, WeightedInstancesHandler {
  private static final long serialVersionUID = 1;

  private static final String LEVEL = "level";
  private static final String USUAL_LEVEL = Checks.plain(Estimate.DEFAULT_LEVEL);

  private Choices choices = new Choices();
  private double[] merits = {};
  private String intervals = "";

  /** The measure for a numeric attribute and a numeric class. */
  protected abstract Association correlation();

  /** What the Explorer's dialog shows under About. */
  public abstract String globalInfo();

  protected final Choices choices() {
    return choices;
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities result = super.getCapabilities();
    result.disableAll();
    List.of(
            Capability.NUMERIC_ATTRIBUTES,
            Capability.DATE_ATTRIBUTES,
            Capability.NOMINAL_ATTRIBUTES,
            Capability.MISSING_VALUES,
            Capability.NUMERIC_CLASS,
            Capability.DATE_CLASS,
            Capability.MISSING_CLASS_VALUES)
        .forEach(result::enable);
    return result;
  }

  @Override
  public void buildEvaluator(Instances data) throws Exception {
    getCapabilities().testWithFail(data);
    List<RankedFeature> features = WekaCalls.stoppable(() -> ranking().of(WekaData.toTable(data)));
    merits = new double[data.numAttributes()];
    for (RankedFeature feature : features) {
      merits[feature.index() + (feature.index() < data.classIndex() ? 0 : 1)] = feature.score();
    }
    intervals = table(features);
  }

  @Override
  public double evaluateAttribute(int attribute) {
    if (merits.length == 0) {
      throw new InvalidInputException("the evaluator has not been built yet");
    }
    return merits[attribute];
  }

  @Override
  public String toString() {
    return "\t"
        + getClass().getSimpleName()
        + (merits.length == 0 ? ": not built yet\n" : intervals);
  }

  private static String table(List<RankedFeature> features) {
    int names = features.stream().mapToInt(each -> each.name().length()).max().orElse(0);
    int measures =
        features.stream().mapToInt(each -> each.measure().toString().length()).max().orElse(0);
    String layout = "\t%-" + (names + 2) + "s%-" + (measures + 2) + "s%s\n";
    return "\n\n"
        + features.stream()
            .map(each -> layout.formatted(each.name(), each.measure(), each.estimate()))
            .collect(Collectors.joining())
        + notes(features)
        + "\n\tThe intervals are not adjusted for choosing the best attributes.\n";
  }

  /** Each warning once, with the attributes that it concerns. */
  private static String notes(List<RankedFeature> features) {
    Map<String, List<String>> concerned = new LinkedHashMap<>();
    for (RankedFeature feature : features) {
      for (String warning : feature.estimate().warnings()) {
        concerned.computeIfAbsent(warning, unseen -> new ArrayList<>()).add(feature.name());
      }
    }
    return concerned.entrySet().stream()
        .map(note -> "\n\t" + Checks.listed(note.getValue()) + ": " + note.getKey())
        .collect(Collectors.joining());
  }

  private FeatureRanking ranking() {
    return FeatureRanking.withDefaults()
        .withCorrelation(correlation())
        .withLevel(Choices.parse(LEVEL, getLevel(), "a number"))
        .withThreads(getThreads());
  }

  @Override
  public Enumeration<Option> listOptions() {
    return CommandLine.describe(this, super.listOptions());
  }

  @Override
  public String[] getOptions() {
    return CommandLine.format(this, choices, super.getOptions());
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    CommandLine.replace(this, options, this::take, this::ranking);
  }

  private void take(String[] options) throws Exception {
    choices = CommandLine.parse(this, options);
    super.setOptions(options);
  }

  @OptionMetadata(
      displayName = LEVEL,
      description =
          "The confidence level of the intervals, between 0 and 1; it has no effect on the ranking.",
      commandLineParamSynopsis = "-level <num>",
      displayOrder = 10)
  public String getLevel() {
    return choices.find(LEVEL).orElse(USUAL_LEVEL);
  }

  public void setLevel(String value) {
    choices.set(LEVEL, value.equals(USUAL_LEVEL) ? "" : value);
  }

  @OptionMetadata(
      displayName = SharedOptions.THREADS_LABEL,
      description = THREADS_HELP,
      displayOrder = 81)
  public int getThreads() {
    return choices.threads();
  }

  public void setThreads(int threads) {
    choices.setThreads(threads);
  }
}
