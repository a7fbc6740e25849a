package org.jelboost.internal.loss;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/** The weighted targets from which a model learns, on one machine or on many. */
public interface Targets {
  /** A function of a target that can travel to the rows. */
  @FunctionalInterface
  interface Summand extends DoubleUnaryOperator, Serializable {}

  /** {@code start} + Σ weight · summand(target). */
  double sum(double start, Summand summand);

  /** The least target at or below which lies the share {@code level} of the weight. */
  double quantile(double level);
}
