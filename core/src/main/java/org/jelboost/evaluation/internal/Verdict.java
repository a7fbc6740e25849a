package org.jelboost.evaluation.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.data.Table;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Measurement;
import org.jelboost.evaluation.Measurements;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.Quantity;
import org.jelboost.internal.Checks;

/**
 * Says in one sentence how the first model of a comparison fared against the others.
 *
 * <p>A model beats another only if the adjusted p-value is below one minus the confidence level.
 * The others are never ranked among themselves, since no test compares them. Intervals are not
 * adjusted, so one is quoted only where there is a single comparison.
 */
public final class Verdict {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** The chance with which the rows that are asked for would show the gap. */
  private static final double POWER = 0.8;

  /** A gap that needs more than this multiple of the rows is too faint to plan on. */
  private static final int MOST_TIMES = 100;

  private static final int DIGITS = 2;

  private final long size;
  private final String units;

  private enum Outcome {
    WIN,
    LOSS,
    OPEN,
    TIE,
    UNTESTED
  }

  private record Duel(String rival, Difference difference, Outcome outcome) {
    static Duel of(Measurement measurement) {
      Difference difference = measurement.difference().orElseThrow();
      return new Duel(
          measurement.versus().orElseThrow(),
          difference,
          outcomeOf(difference, isLoss(measurement.quantity().metric())));
    }

    String gap() {
      return figure(Math.abs(difference.estimate().value()), DIGITS);
    }
  }

  private Verdict(long size, String units) {
    this.size = size;
    this.units = units;
  }

  /** For a comparison on these rows: all those that are cross-validated, or the test set. */
  public static Verdict on(Table rows) {
    if (rows.design().hasGroups() && !rows.design().hasTimes()) {
      return new Verdict(Arrays.stream(rows.design().groups()).distinct().count(), "groups");
    }
    return new Verdict(
        rows.hasSamplingWeights()
            ? rows.rowCount()
            : Math.round(Arrays.stream(rows.weights()).sum()),
        "rows");
  }

  /** By the first quantity in which the models are compared; empty if there is none. */
  public Optional<String> of(Measurements measurements) {
    return differences(measurements)
        .findFirst()
        .flatMap(first -> of(measurements, first.quantity()));
  }

  /** By one of the quantities of the measurements; empty if the models are not compared in it. */
  public Optional<String> of(Measurements measurements, Quantity quantity) {
    List<Measurement> compared = differences(measurements, quantity);
    if (compared.isEmpty()) {
      return Optional.empty();
    }
    List<Duel> duels = compared.stream().map(Duel::of).toList();
    List<String> clauses = new ArrayList<>();
    for (Outcome outcome : Outcome.values()) {
      List<Duel> alike = duels.stream().filter(duel -> duel.outcome == outcome).toList();
      if (!alike.isEmpty()) {
        clauses.add(clause(outcome, alike, duels.size() == 1));
      }
    }
    List<Duel> open = duels.stream().filter(duel -> duel.outcome == Outcome.OPEN).toList();
    return Optional.of(
        "By %s, %s %s%s."
            .formatted(
                measure(compared.get(0).quantity()),
                compared.get(0).model(),
                joined(clauses, ", and "),
                open.isEmpty() ? "" : "; " + outlook(open)));
  }

  /** The first model minus each other one in a quantity, which may be that of an estimate. */
  public static List<Measurement> differences(Measurements measurements, Quantity quantity) {
    return differences(measurements)
        .filter(each -> each.quantity().metric() == quantity.metric())
        .filter(
            each -> quantity.details().entrySet().containsAll(each.quantity().details().entrySet()))
        .toList();
  }

  private static Stream<Measurement> differences(Measurements measurements) {
    return measurements.all().stream().filter(each -> each.difference().isPresent());
  }

  /** Whether less of it is better. */
  public static boolean isLoss(Metric metric) {
    return switch (metric) {
      case ERROR, LOG_LOSS, NORMAL_REJECTED, ANOMALIES_MISSED, MAE, MSE, PINBALL -> true;
      case AUC,
          AUC_MACRO,
          PAUC,
          PAUC_STANDARDIZED,
          TPR,
          VUS,
          AVERAGE_PRECISION,
          SENSITIVITY,
          SPECIFICITY,
          PRECISION,
          NPV,
          RANK_CORRELATION,
          COVERAGE,
          RESIDUAL_SYMMETRY_P_VALUE,
          PERMUTATION_P_VALUE,
          ROUNDS,
          SUPPORT_VECTORS,
          TRAIN_SECONDS ->
          false;
    };
  }

  private static Outcome outcomeOf(Difference difference, boolean isLoss) {
    Estimate gap = difference.estimate();
    if (gap.value() == 0) {
      return Outcome.TIE;
    }
    if (Double.isNaN(difference.adjustedPValue()) || Double.isNaN(gap.value())) {
      return Outcome.UNTESTED;
    }
    // The test is about the centre, which the jackknife can move across 0.
    if (difference.adjustedPValue() >= 1 - gap.level() || gap.value() * gap.centre() <= 0) {
      return Outcome.OPEN;
    }
    return (gap.value() < 0) == isLoss ? Outcome.WIN : Outcome.LOSS;
  }

  private String clause(Outcome outcome, List<Duel> duels, boolean isOnlyDuel) {
    Function<Duel, String> margin =
        duel -> duel.rival + " by about " + (isOnlyDuel ? withInterval(duel) : duel.gap());
    return switch (outcome) {
      case WIN -> "beats " + listed(duels, margin, " and ");
      case LOSS -> "loses to " + listed(duels, margin, " and ");
      case OPEN ->
          "cannot be told from %s on these %s"
              .formatted(listed(duels, Duel::rival, " or "), counted(size, units));
      case TIE ->
          "ties with "
              + listed(duels, Duel::rival, " and ")
              + " on these "
              + units
              + ", which does not prove them equal";
      case UNTESTED ->
          "cannot be tested against %s (%s)"
              .formatted(listed(duels, Duel::rival, " or "), whyUntested(duels.get(0)));
    };
  }

  private static String withInterval(Duel duel) {
    Estimate gap = duel.difference.estimate();
    double width = gap.upper() - gap.lower();
    if (!(width > 0 && Double.isFinite(width))) {
      return duel.gap();
    }
    double size = Math.abs(gap.value());
    // Enough digits that the limits do not look alike.
    int digits = (int) Math.max(DIGITS, 1 + Math.ceil(Math.log10(size / width)));
    boolean rises = gap.value() > 0;
    return "%s (%s%% interval %s to %s)"
        .formatted(
            figure(size, digits),
            Checks.rounded(100 * gap.level()),
            figure(rises ? gap.lower() : -gap.upper(), digits),
            figure(rises ? gap.upper() : -gap.lower(), digits));
  }

  private static String whyUntested(Duel duel) {
    String reason = duel.difference.estimate().reason();
    return reason.isEmpty() ? "the test gives no p-value" : reason;
  }

  /**
   * What would settle the clearest of the open comparisons. A test's z grows with the root of the
   * rows, and must pass the threshold of Holm's next step by enough to have the wanted power.
   */
  private String outlook(List<Duel> open) {
    Duel clearest =
        Collections.min(open, Comparator.comparingDouble(duel -> duel.difference.pValue()));
    double alpha = (1 - clearest.difference.estimate().level()) / open.size();
    double wanted =
        NORMAL.inverseSurvivalProbability(alpha / 2) + NORMAL.inverseCumulativeProbability(POWER);
    double seen =
        NORMAL.inverseSurvivalProbability(Math.max(alpha, clearest.difference.pValue()) / 2);
    double times = Math.pow(wanted / seen, 2);
    String gap = "gap of " + clearest.gap() + (open.size() > 1 ? " to " + clearest.rival : "");
    if (times > MOST_TIMES) {
      return "the %s is so faint that %s times as many %s might not show it"
          .formatted(gap, MOST_TIMES, units);
    }
    long more = new BigDecimal(size * (times - 1)).round(new MathContext(1)).longValue();
    return "if the %s is real, roughly %s would probably show it"
        .formatted(gap, counted(more, "more " + units));
  }

  private static String measure(Quantity quantity) {
    return quantity.details().get("quantile") instanceof Double level
        ? quantity.metric().title() + " at the quantile " + Checks.plain(level)
        : quantity.metric().title();
  }

  private static String listed(List<Duel> duels, Function<Duel, String> text, String beforeLast) {
    return joined(duels.stream().map(text).toList(), beforeLast);
  }

  private static String joined(List<String> parts, String beforeLast) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + beforeLast + parts.get(last);
  }

  private static String counted(long count, String what) {
    return String.format(Locale.ROOT, "%,d %s", count, what);
  }

  private static String figure(double value, int digits) {
    return Checks.plain(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
            : value);
  }
}
