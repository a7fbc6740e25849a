package org.jelboost.cli.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jelboost.el.Status;
import org.jelboost.evaluation.Metric;
import org.jelboost.roc.IntervalMethod;

/** How a result's measure and numbers read in a cell of a table. */
public final class Wording {
  private static final double LEAST_P_SHOWN = 1e-4;

  /** A difference below this is rounding error, whose sign means nothing. */
  private static final double LEAST_DIFFERENCE_SHOWN = 1e-9;

  private static final int USUAL_DECIMALS = 4;
  private static final Map<Enum<?>, Integer> DECIMALS =
      Map.of(
          Metric.ROUNDS,
          0,
          Metric.SUPPORT_VECTORS,
          0,
          Metric.TRAIN_SECONDS,
          2,
          CommandMetric.LABEL_CONFIDENCE,
          2);

  /** These have the target's units, and so may be of any size. */
  private static final Set<Enum<?>> IN_UNITS = Set.of(Metric.MAE, Metric.MSE, Metric.PINBALL);

  private Wording() {}

  /** The name of what a result measures. */
  public static String measure(Result result) {
    String title = result.title();
    if (result.has(Key.MAX_FPR)) {
      return "%s, FPR %s to %s"
          .formatted(title, result.text(Key.MIN_FPR), result.text(Key.MAX_FPR));
    }
    if (result.has(Key.THRESHOLD)) {
      return title + " at threshold " + result.text(Key.THRESHOLD);
    }
    return result.has(Key.FPR) ? title + " at FPR " + result.text(Key.FPR) : title;
  }

  static String estimate(Result result) {
    return number(result.number(Key.ESTIMATE), result);
  }

  static String intervalTitle(List<Result> results) {
    BigDecimal level = BigDecimal.valueOf(results.get(0).number(Key.LEVEL));
    return level.movePointRight(2).toPlainString() + "% interval";
  }

  static String interval(Result result) {
    return interval(result, Key.LOWER, Key.UPPER);
  }

  /** A guarded interval can be too short for a real difference; the others need no second one. */
  static String boundedInterval(Result result) {
    boolean isGuarded = result.text(Key.METHOD).equals(IntervalMethod.GUARDED.toString());
    return isGuarded ? interval(result, Key.BOUNDED_LOWER, Key.BOUNDED_UPPER) : "";
  }

  static String chance(Result result) {
    return result.has(Key.CHANCE) ? number(result.number(Key.CHANCE), result) : "";
  }

  /** A note on a difference that is significant on its own, but not among the others. */
  static Optional<String> holmNote(Result result) {
    double alpha = 1 - result.number(Key.LEVEL);
    double adjusted = result.number(Key.P_ADJUSTED);
    if (!(result.number(Key.P_VALUE) <= alpha && adjusted > alpha)) {
      return Optional.empty();
    }
    String quantile = result.has(Key.QUANTILE) ? " at quantile " + result.text(Key.QUANTILE) : "";
    return Optional.of(
        "note: %s, %s%s: Holm's adjustment for comparing several models raises p to %s, so this difference may be chance"
            .formatted(result.subject(), measure(result), quantile, pValue(adjusted)));
  }

  static String interval(Result result, Key lower, Key upper) {
    if (!result.has(lower)) {
      return "";
    }
    if (Double.isNaN(result.number(lower)) || Double.isNaN(result.number(upper))) {
      return Status.UNDEFINED.toString();
    }
    return number(result.number(lower), result) + " to " + number(result.number(upper), result);
  }

  /** Zero has no sign. A difference near it keeps a digit, since its side of zero matters. */
  private static String number(double value, Result result) {
    if (!Double.isFinite(value)) {
      return Status.UNDEFINED.toString();
    }
    if (IN_UNITS.contains(result.metric())) {
      return String.format(Locale.ROOT, "%.5g", value + 0.0);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        exact.setScale(
            DECIMALS.getOrDefault(result.metric(), USUAL_DECIMALS), RoundingMode.HALF_UP);
    boolean hidesItsSide =
        rounded.signum() == 0
            && result.has(Key.VERSUS)
            && Math.abs(value) >= LEAST_DIFFERENCE_SHOWN;
    return (hidesItsSide ? exact.round(new MathContext(1)) : rounded).toPlainString();
  }

  static String pValue(double p) {
    if (Double.isNaN(p)) {
      return "";
    }
    return (p < LEAST_P_SHOWN ? "<" : "")
        + String.format(Locale.ROOT, "%.4f", Math.max(p, LEAST_P_SHOWN));
  }
}
