package org.jelboost.weka.internal.explorer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.evaluation.Measurement;
import org.jelboost.evaluation.Measurements;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.Quantity;
import org.jelboost.evaluation.internal.Verdict;
import org.jelboost.internal.Checks;
import org.jelboost.plots.internal.Figures;
import org.jelboost.plots.internal.IntervalPlot;
import org.jelboost.plots.internal.Plot;
import weka.core.Utils;

/**
 * How the classifiers of a comparison stand by one measure.
 *
 * @param differences the first classifier minus each other one; none if there is no test
 * @param verdict one sentence on who won
 */
record Standing(
    Quantity quantity, List<Measurement> estimates, List<Measurement> differences, String verdict) {
  private static final String ADJUSTED = "Holm p";

  /** One for each quantity of the measurements, in their order. */
  static List<Standing> allOf(Comparison comparison, Measurements measurements) {
    Verdict judge = Verdict.on(comparison.plan().training());
    Map<String, List<Measurement>> byTitle =
        measurements.all().stream()
            .filter(each -> each.versus().isEmpty())
            .collect(
                Collectors.groupingBy(
                    each -> title(each.quantity()), LinkedHashMap::new, Collectors.toList()));
    List<Standing> all = new ArrayList<>();
    for (List<Measurement> estimates : byTitle.values()) {
      Quantity quantity = estimates.get(0).quantity();
      all.add(
          new Standing(
              quantity,
              estimates,
              Verdict.differences(measurements, quantity),
              judge.of(measurements, quantity).orElseGet(() -> whyNoVerdict(estimates))));
    }
    return all;
  }

  private static String whyNoVerdict(List<Measurement> estimates) {
    Quantity quantity = estimates.get(0).quantity();
    if (estimates.size() == 1) {
      return "Only " + estimates.get(0).model() + " has this measure, so nothing is compared.";
    }
    if (quantity.details().containsKey("class")) {
      return "To test the classifiers on this class, choose it as the positive class.";
    }
    return switch (quantity.metric()) {
      case PAUC_STANDARDIZED ->
          "The classifiers are tested by the raw partial AUC, which ranks them alike.";
      case COVERAGE ->
          "Coverage should be near the quantile; the classifiers are tested by the pinball loss.";
      default -> "There is no test of the first classifier against the others by this measure.";
    };
  }

  String title() {
    return title(quantity);
  }

  private static String title(Quantity quantity) {
    Map<String, Object> details = quantity.details();
    StringBuilder title = new StringBuilder(Figures.capitalized(quantity.metric().title()));
    details.forEach(
        (name, detail) -> {
          String value = detail instanceof Double number ? Checks.plain(number) : detail.toString();
          title.append(
              switch (name) {
                case "positive" -> ", '" + value + "' positive";
                case "order" -> " of the classes in their order";
                case "quantile" -> " at the quantile " + value;
                case "min_fpr" -> ", FPR " + value;
                case "max_fpr" -> " to " + value;
                case "fpr" -> " at FPR " + value;
                case "threshold" -> " at the threshold " + value;
                default -> "";
              });
        });
    return title.toString();
  }

  /** The class that it sets against the rest, if it does. */
  Optional<String> className() {
    return Optional.ofNullable((String) quantity.details().get("positive"));
  }

  boolean hasIntervals() {
    return estimates.get(0).hasInterval();
  }

  Stream<Measurement> all() {
    return Stream.concat(estimates.stream(), differences.stream());
  }

  /** The estimates, and under them any differences. */
  List<Plot> plots(ToIntFunction<String> series) {
    String interval = " with " + Figures.percent(estimates.get(0).estimate().level()) + " interval";
    String better = Verdict.isLoss(quantity.metric()) ? "lower" : "higher";
    boolean isCoverage = quantity.metric() == Metric.COVERAGE;
    List<Plot> plots = new ArrayList<>();
    plots.add(
        new IntervalPlot(
            title() + (isCoverage ? "" : " (" + better + " is better)"),
            "Estimate" + interval,
            isCoverage && quantity.details().get("quantile") instanceof Double level
                ? OptionalDouble.of(level)
                : OptionalDouble.empty(),
            estimates.stream().map(each -> row(each.model(), series, each)).toList()));
    if (!differences.isEmpty()) {
      plots.add(
          new IntervalPlot(
              differences.get(0).model() + " minus each other classifier",
              "Paired difference" + interval,
              OptionalDouble.of(0),
              differences.stream()
                  .map(
                      each -> row(each.versus().orElseThrow(), series, each).withRemark(test(each)))
                  .toList()));
    }
    return plots;
  }

  private static IntervalPlot.Row row(String name, ToIntFunction<String> series, Measurement each) {
    return IntervalPlot.Row.of(name, series.applyAsInt(name), each.estimate());
  }

  private static String test(Measurement each) {
    return each.difference().map(gap -> Figures.pValue(ADJUSTED, gap.adjustedPValue())).orElse("");
  }

  /** The title, and under it a line for each estimate and each difference. */
  String text() {
    int width = 2 + all().mapToInt(each -> name(each).length()).max().orElse(0);
    StringBuilder text = new StringBuilder(title()).append('\n');
    all()
        .forEach(
            each ->
                text.append("  ")
                    .append(Utils.padRight(name(each), width))
                    .append(
                        each.hasInterval()
                            ? each.estimate()
                            : Checks.rounded(each.estimate().value()))
                    .append(test(each).isEmpty() ? "" : ", " + test(each))
                    .append('\n'));
    return text.toString();
  }

  private static String name(Measurement each) {
    return each.versus()
        .map(rival -> each.model().split(" ", 2)[0] + " minus " + rival)
        .orElse(each.model());
  }
}
