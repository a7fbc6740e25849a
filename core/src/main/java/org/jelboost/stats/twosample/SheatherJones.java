package org.jelboost.stats.twosample;

import java.util.function.DoubleUnaryOperator;
import org.jelboost.el.internal.Crossing;
import org.jelboost.stats.internal.SortedSample;

/** The plug-in bandwidth of Sheather and Jones, from binned distances in units of the spread. */
final class SheatherJones {
  private static final int BINS = 1000;

  /** The number of ordered pairs of values that lie each number of bins apart. */
  private final double[] pairs = new double[BINS + 1];

  private final double binWidth;
  private final double n;

  private SheatherJones(SortedSample sample, double spread) {
    n = sample.size();
    binWidth = sample.range() / spread / BINS;
    double[] counts = new double[BINS + 1];
    for (double value : sample.values()) {
      counts[(int) Math.round((value - sample.min()) / sample.range() * BINS)]++;
    }
    for (int one = 0; one <= BINS; one++) {
      for (int other = 0; other <= BINS && counts[one] > 0; other++) {
        pairs[Math.abs(one - other)] += counts[one] * counts[other];
      }
    }
  }

  /** 0 for a sample without spread. */
  static double bandwidth(SortedSample sample, double spread) {
    return spread == 0 ? 0 : spread * new SheatherJones(sample, spread).solve();
  }

  private double solve() {
    double ratio = second(1.24 * Math.pow(n, -1 / 7.0)) / third(1.23 * Math.pow(n, -1 / 9.0));
    double pilot = 1.357 * Math.pow(ratio, 1 / 7.0);
    DoubleUnaryOperator best =
        h -> Math.pow(2 * Math.sqrt(Math.PI) * n * second(pilot * Math.pow(h, 5 / 7.0)), -0.2);
    double least = 0.01 * Math.pow(n, -0.2);
    return Crossing.find(h -> h - best.applyAsDouble(h), least, least, 1000 * least);
  }

  /** Estimates ∫f″² with a pilot bandwidth. */
  private double second(double pilot) {
    return pairMean(pilot, s -> (s - 6) * s + 3) / Math.pow(pilot, 5);
  }

  /** Estimates ∫f‴². */
  private double third(double pilot) {
    return -pairMean(pilot, s -> ((s - 15) * s + 45) * s - 15) / Math.pow(pilot, 7);
  }

  private double pairMean(double pilot, DoubleUnaryOperator hermiteOfSquare) {
    double sum = 0;
    for (int apart = 0; apart <= BINS; apart++) {
      double square = Math.pow(apart * binWidth / pilot, 2);
      sum += pairs[apart] * hermiteOfSquare.applyAsDouble(square) * Math.exp(-square / 2);
    }
    return sum / (n * (n - 1) * Math.sqrt(2 * Math.PI));
  }
}
