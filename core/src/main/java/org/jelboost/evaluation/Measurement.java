package org.jelboost.evaluation;

import java.util.Optional;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** One quantity of one model, or that of one model minus another's on the same rows. */
public final class Measurement {
  private static final String NO_INTERVAL = "none";

  private final String model;
  private final Quantity quantity;
  private final Estimate estimate;
  private final @Nullable Rival rival;

  private record Rival(String name, Difference difference) {}

  private Measurement(String model, Quantity quantity, Estimate estimate, @Nullable Rival rival) {
    this.model = model;
    this.quantity = quantity;
    this.estimate = estimate;
    this.rival = rival;
  }

  static Measurement of(String model, Quantity quantity, Estimate estimate) {
    return new Measurement(model, quantity, estimate, null);
  }

  static Measurement of(String model, String versus, Quantity quantity, Difference difference) {
    return new Measurement(model, quantity, difference.estimate(), new Rival(versus, difference));
  }

  /** A number without an interval; {@code reason} is empty unless it calls for an explanation. */
  static Measurement ofNumber(String model, Metric metric, double value, String reason) {
    boolean finite = Double.isFinite(value);
    return of(
        model,
        Quantity.of(metric),
        Estimate.builder(NO_INTERVAL, Estimate.DEFAULT_LEVEL)
            .value(value)
            .status(
                finite ? Status.OK : Status.UNDEFINED,
                finite || !reason.isEmpty() ? reason : "the rows give no finite " + metric.title())
            .build());
  }

  public String model() {
    return model;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** The number, with its interval if it {@linkplain #hasInterval() has one}. */
  public Estimate estimate() {
    return estimate;
  }

  /** False for p-values and for facts about the fits, which are plain numbers. */
  public boolean hasInterval() {
    return !estimate.method().equals(NO_INTERVAL);
  }

  /** The model whose quantity was subtracted; empty unless this is a difference. */
  public Optional<String> versus() {
    return Optional.ofNullable(rival).map(Rival::name);
  }

  /** The p-values of a difference, adjusted for the number of models that were subtracted. */
  public Optional<Difference> difference() {
    return Optional.ofNullable(rival).map(Rival::difference);
  }

  @Override
  public String toString() {
    return rival == null
        ? "%s, %s: %s"
            .formatted(model, quantity, hasInterval() ? estimate : Checks.rounded(estimate.value()))
        : "%s minus %s, %s: %s".formatted(model, rival.name, quantity, rival.difference);
  }
}
