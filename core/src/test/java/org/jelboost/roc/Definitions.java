package org.jelboost.roc;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The measures as sums over all pairs or tuples of cases. Each takes the scores of each class. */
final class Definitions {
  private Definitions() {}

  static ToDoubleFunction<double[][]> partialAuc(double low, double high) {
    return classes ->
        meanCredit(
            classes,
            u -> Math.max(high - u, 0) - Math.max(low - u, 0),
            u -> (Math.pow(Math.max(low - u, 0), 2) - Math.pow(Math.max(high - u, 0), 2)) / 2);
  }

  /** The sensitivity at the false positive rate p, smoothed over the bandwidth h. */
  static ToDoubleFunction<double[][]> sensitivity(double p, double h) {
    DoubleUnaryOperator z = u -> Math.max(-1, Math.min(1, (p - u) / h));
    DoubleUnaryOperator integral =
        z.andThen(x -> 3.0 / 16 + x / 2 + 3 * x * x / 8 - Math.pow(x, 4) / 16);
    return classes ->
        meanCredit(
            classes,
            z.andThen(x -> 0.5 + 0.75 * x - 0.25 * x * x * x),
            u -> -h * integral.applyAsDouble(u) - Math.max(p - u - h, 0));
  }

  /** The AUC of two classes, or the VUS of more. */
  static double inOrder(double[][] classes) {
    return inOrder(classes, new double[0]);
  }

  /** The mean over all tuples that start with {@code chosen} of the chance of being in order. */
  private static double inOrder(double[][] classes, double[] chosen) {
    if (chosen.length < classes.length) {
      double sum = 0;
      for (double score : classes[chosen.length]) {
        double[] longer = Arrays.copyOf(chosen, chosen.length + 1);
        longer[chosen.length] = score;
        sum += inOrder(classes, longer);
      }
      return sum / classes[chosen.length].length;
    }
    double chance = 1;
    int tie = 1;
    for (int t = 1; t < chosen.length; t++) {
      tie = chosen[t] == chosen[t - 1] ? tie + 1 : 1;
      chance *= chosen[t] < chosen[t - 1] ? 0 : 1.0 / tie;
    }
    return chance;
  }

  private static double meanCredit(
      double[][] classes, DoubleUnaryOperator credit, DoubleUnaryOperator antiderivative) {
    double n = classes[0].length;
    double sum = 0;
    for (double positive : classes[1]) {
      double from = Arrays.stream(classes[0]).filter(y -> y > positive).count() / n;
      double to = Arrays.stream(classes[0]).filter(y -> y >= positive).count() / n;
      sum +=
          from == to
              ? credit.applyAsDouble(from)
              : (antiderivative.applyAsDouble(to) - antiderivative.applyAsDouble(from))
                  / (to - from);
    }
    return sum / classes[1].length;
  }
}
