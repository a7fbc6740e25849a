package org.jelboost.stats.loss;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** One line of a {@link Scorecard}. Measures of the same kind and quantile are equal. */
public final class Measure {
  /** The share of rows whose predicted class is wrong. */
  public static final Measure ERROR = of(Kind.ERROR);

  /** The mean of −ln p, where p, taken as at least 1e-15, is the probability of the true class. */
  public static final Measure LOG_LOSS = of(Kind.LOG_LOSS);

  /** The mean absolute error. */
  public static final Measure MAE = of(Kind.MAE);

  /** The mean squared error. The roots of its limits are those of the root mean squared error. */
  public static final Measure MSE = of(Kind.MSE);

  /** Spearman's rho of the predictions with the targets. */
  public static final Measure RANK_CORRELATION = of(Kind.RANK_CORRELATION);

  /** What is measured. */
  public enum Kind {
    ERROR("error rate"),
    LOG_LOSS("log loss"),
    MAE("mean absolute error"),
    MSE("mean squared error"),
    RANK_CORRELATION("rank correlation"),
    PINBALL("pinball loss"),
    COVERAGE("coverage");

    private final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  private final Kind kind;
  private final OptionalDouble quantile;

  private Measure(Kind kind, OptionalDouble quantile) {
    this.kind = kind;
    this.quantile = quantile;
  }

  /** The mean of τr for a residual r ≥ 0 from the predicted τ-quantile, else of (τ − 1)r. */
  public static Measure pinball(double quantile) {
    return new Measure(Kind.PINBALL, OptionalDouble.of(Checks.insideUnit("a quantile", quantile)));
  }

  /** The share of targets at or below the predicted τ-quantile, which should be near τ. */
  public static Measure coverage(double quantile) {
    return new Measure(Kind.COVERAGE, OptionalDouble.of(Checks.insideUnit("a quantile", quantile)));
  }

  private static Measure of(Kind kind) {
    return new Measure(kind, OptionalDouble.empty());
  }

  /** What is measured. */
  public Kind kind() {
    return kind;
  }

  /** The τ of a pinball loss or a coverage; empty for the other kinds. */
  public OptionalDouble quantile() {
    return quantile;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measure measure
        && kind == measure.kind
        && quantile.equals(measure.quantile);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, quantile);
  }

  /** For example {@code pinball loss of quantile 0.9}. */
  @Override
  public String toString() {
    return quantile.isEmpty()
        ? kind.title
        : kind.title + " of quantile " + Checks.plain(quantile.getAsDouble());
  }
}
