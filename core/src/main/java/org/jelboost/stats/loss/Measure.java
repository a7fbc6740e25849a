package org.jelboost.stats.loss;

import java.util.OptionalDouble;
import org.jelboost.internal.Checks;

/**
 * One line of a {@link Scorecard}.
 *
 * @param quantile the level τ of a pinball loss or a coverage; empty for the other kinds
 */
public record Measure(Kind kind, OptionalDouble quantile) {
  /** The share of rows whose predicted class is wrong. */
  public static final Measure ERROR = of(Kind.ERROR);

  /** The mean of {@link RowLosses#logLoss}. */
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

  /** The mean of {@link RowLosses#pinball} for the quantile at {@code level}. */
  public static Measure pinball(double level) {
    return new Measure(Kind.PINBALL, OptionalDouble.of(level));
  }

  /** The share of targets at or below the quantile at {@code level}, which it should be near. */
  public static Measure coverage(double level) {
    return new Measure(Kind.COVERAGE, OptionalDouble.of(level));
  }

  private static Measure of(Kind kind) {
    return new Measure(kind, OptionalDouble.empty());
  }

  /** For example {@code pinball loss of quantile 0.9}. */
  @Override
  public String toString() {
    return quantile.isEmpty()
        ? kind.title
        : kind.title + " of quantile " + Checks.plain(quantile.getAsDouble());
  }
}
