package org.jelboost.weka.internal.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.roc.PartialAuc;
import org.jelboost.weka.internal.Choices;
import weka.core.Environment;

/**
 * The settings of the metrics, as typed. Weka gives a metric no options, so they come from its
 * environment.
 */
record MetricSettings(
    Optional<String> levelText,
    Optional<String> positive,
    Optional<String> fprText,
    Optional<String> orderText,
    boolean isFull) {
  private static final String METRICS = "jelboost.metrics";
  private static final String LEVEL = "jelboost.level";
  private static final String POSITIVE = "jelboost.positive";
  private static final String FPR = "jelboost.fpr";
  private static final String ORDER = "jelboost.order";

  static MetricSettings current() {
    return new MetricSettings(
        lookUp(LEVEL), lookUp(POSITIVE), lookUp(FPR), lookUp(ORDER), metricsAre(List.of("full")));
  }

  static boolean areMetricsOff() {
    return metricsAre(List.of("off", "false", "no", "none", "0"));
  }

  private static boolean metricsAre(List<String> words) {
    return lookUp(METRICS)
        .filter(value -> words.contains(value.strip().toLowerCase(Locale.ROOT)))
        .isPresent();
  }

  /** Weka's environment holds the system properties and variables as they were when it started. */
  private static Optional<String> lookUp(String name) {
    Environment environment = Environment.getSystemWide();
    String variable = name.toUpperCase(Locale.ROOT).replace('.', '_');
    return Stream.of(
            environment.getVariableValue(name),
            System.getProperty(name),
            environment.getVariableValue(variable))
        .filter(value -> value != null && !value.isBlank())
        .findFirst();
  }

  double level() {
    return levelText
        .map(text -> Checks.insideUnit(LEVEL, Choices.parse(LEVEL, text, "a number")))
        .orElse(Estimate.DEFAULT_LEVEL);
  }

  PartialAuc partialAuc() {
    double[] range = fprRange();
    return PartialAuc.between(range[0], range[1]);
  }

  double[] fprRange() {
    double[] limits =
        fprText
            .map(text -> Choices.parseList(FPR, text))
            .orElseGet(() -> new double[] {PartialAuc.DEFAULT_MAX_FPR});
    if (limits.length > 2) {
      throw new InvalidInputException(
          FPR + " must be one or two numbers, but is '" + fprText.orElseThrow() + "'");
    }
    return limits.length == 1 ? new double[] {0, limits[0]} : limits;
  }

  Optional<List<String>> order() {
    return orderText.map(text -> Arrays.stream(text.split(",", -1)).map(String::strip).toList());
  }
}
