package org.jelboost.stats.functional;

import java.util.function.DoubleBinaryOperator;
import org.jelboost.el.internal.Matrices;
import org.jelboost.stats.internal.Vectors;

/** A smooth function T(p) of the probabilities of rising values. */
interface Functional {
  /** The integrand of the mean difference, and its derivative in F. */
  DoubleBinaryOperator DIFFERENCE = (x, f) -> 2 * x * (2 * f - 1);

  DoubleBinaryOperator DIFFERENCE_SLOPE = (x, f) -> 4 * x;

  double value(double[] p);

  /** The gradient in p, up to a constant. */
  double[] gradient(double[] p);

  /** Σ p g(x, F), where F is the probability below x plus the share {@code own} of that at x. */
  static Functional ofIntegrand(
      double[] x, DoubleBinaryOperator g, DoubleBinaryOperator slope, double own) {
    return new Functional() {
      @Override
      public double value(double[] p) {
        double[] f = levels(p, own);
        return Vectors.sum(x.length, i -> p[i] * g.applyAsDouble(x[i], f[i]));
      }

      @Override
      public double[] gradient(double[] p) {
        double[] f = levels(p, own);
        double[] gradient = new double[x.length];
        double above = 0;
        for (int i = x.length - 1; i >= 0; i--) {
          double pull = p[i] * slope.applyAsDouble(x[i], f[i]);
          gradient[i] = g.applyAsDouble(x[i], f[i]) + above + own * pull;
          above += pull;
        }
        return gradient;
      }
    };
  }

  /** E|X − X′|. */
  static Functional ofMeanDifference(double[] x) {
    return ofIntegrand(Matrices.minus(x, x[0]), DIFFERENCE, DIFFERENCE_SLOPE, 0.5);
  }

  /** E|X − X′| / (2 EX). */
  static Functional ofGiniIndex(double[] x) {
    Functional difference = ofMeanDifference(x);
    return new Functional() {
      @Override
      public double value(double[] p) {
        return difference.value(p) / (2 * Vectors.dot(p, x));
      }

      @Override
      public double[] gradient(double[] p) {
        double[] numerator = Matrices.step(difference.gradient(p), -2 * value(p), x);
        double denominator = 2 * Vectors.dot(p, x);
        return Vectors.of(x.length, i -> numerator[i] / denominator);
      }
    };
  }

  /** The integral of uʳ times the quantile function less its least value. */
  static Functional ofWeightedMoment(double[] x, int order) {
    int last = x.length - 1;
    return new Functional() {
      @Override
      public double value(double[] p) {
        double[] f = levels(p, 1);
        return Vectors.sum(last, i -> (x[i + 1] - x[i]) * (1 - Math.pow(f[i], order + 1)))
            / (order + 1);
      }

      @Override
      public double[] gradient(double[] p) {
        double[] f = levels(p, 1);
        double[] gradient = new double[x.length];
        for (int i = last - 1; i >= 0; i--) {
          gradient[i] = gradient[i + 1] - (x[i + 1] - x[i]) * Math.pow(f[i], order);
        }
        return gradient;
      }
    };
  }

  private static double[] levels(double[] p, double own) {
    double[] levels = new double[p.length];
    double below = 0;
    for (int i = 0; i < p.length; i++) {
      levels[i] = Math.min(1, below + own * p[i]);
      below += p[i];
    }
    return levels;
  }
}
