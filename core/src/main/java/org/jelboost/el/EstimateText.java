package org.jelboost.el;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jelboost.internal.Checks;

/** An {@link Estimate} on one line: as an interval, as a test, or as a list of values. */
final class EstimateText {
  private static final double TOO_SMALL_FOR_DECIMALS = 1e-3;

  private EstimateText() {}

  static String of(Estimate estimate) {
    boolean isTest = !Double.isNaN(estimate.pValue());
    if (!Double.isNaN(estimate.value()) && !(isTest && Double.isNaN(estimate.lower()))) {
      return interval(estimate);
    }
    if (estimate.status() != Status.OK) {
      return estimate.status() + ": " + estimate.reason();
    }
    return isTest ? test(estimate) : values(estimate);
  }

  private static String interval(Estimate estimate) {
    boolean ok = estimate.status() == Status.OK;
    double size =
        Math.max(Math.abs(estimate.value()), ok ? estimate.upper() - estimate.lower() : 0);
    String pattern = size > 0 && size < TOO_SMALL_FOR_DECIMALS ? "%.3e" : "%.4f";
    String value = format(pattern, estimate.value());
    if (!ok) {
      return "%s (interval %s: %s)".formatted(value, estimate.status(), estimate.reason());
    }
    return "%s (%s%% interval %s to %s, %s)"
        .formatted(
            value,
            Checks.plain(Math.rint(estimate.level() * 1e10) / 1e8),
            format(pattern, estimate.lower()),
            format(pattern, estimate.upper()),
            estimate.method());
  }

  private static String test(Estimate test) {
    return "statistic %s (%sp = %s, %s)"
        .formatted(
            format("%.4f", test.statistic()),
            test.degreesOfFreedom() == 0 ? "" : test.degreesOfFreedom() + " df, ",
            format("%.4g", test.pValue()),
            test.method());
  }

  private static String values(Estimate estimate) {
    return Arrays.stream(estimate.values())
        .mapToObj(each -> format("%.4f", each))
        .collect(Collectors.joining(", ", "[", "] (" + estimate.method() + ")"));
  }

  private static String format(String pattern, double number) {
    return String.format(Locale.ROOT, pattern, number);
  }
}
