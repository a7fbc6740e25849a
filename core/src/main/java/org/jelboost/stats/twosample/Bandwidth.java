package org.jelboost.stats.twosample;

import java.util.function.ToDoubleBiFunction;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.SortedSample;

/** How widely a normal kernel smooths each of two samples. Below, n is that sample's size. */
public final class Bandwidth {
  /**
   * s/∛n, for the pooled standard deviation s within the samples. This rule is ours. The others
   * smooth more, and undercover once the two distributions differ.
   */
  public static final Bandwidth NARROW =
      new Bandwidth((own, pair) -> pooledDeviation(pair) / Math.cbrt(own.size()), false);

  /** s · n^(−3/20), which Pahirko (2024) prefers, there with s = 1. */
  public static final Bandwidth WIDE =
      new Bandwidth((own, pair) -> pooledDeviation(pair) * Math.pow(own.size(), -0.15), true);

  /** 0.9 · min(standard deviation, IQR/1.34) · n^(−1/5), of each sample alone. */
  public static final Bandwidth SILVERMAN = new Bandwidth((own, pair) -> own.silverman(), true);

  /** The solve-the-equation rule of Sheather and Jones, for each sample alone. */
  public static final Bandwidth SHEATHER_JONES =
      new Bandwidth((own, pair) -> SheatherJones.bandwidth(own, own.spread()), true);

  private final ToDoubleBiFunction<SortedSample, Pair> rule;
  private final boolean undercovers;

  private Bandwidth(ToDoubleBiFunction<SortedSample, Pair> rule, boolean undercovers) {
    this.rule = rule;
    this.undercovers = undercovers;
  }

  /** The same bandwidth for both samples, in the data's units. */
  public static Bandwidth of(double bandwidth) {
    Checks.positive("the bandwidth", bandwidth);
    return new Bandwidth((own, pair) -> bandwidth, false);
  }

  /** Positive unless both samples are constant. */
  double of(SortedSample own, Pair pair) {
    double bandwidth = rule.applyAsDouble(own, pair);
    return bandwidth > 0 ? bandwidth : NARROW.rule.applyAsDouble(own, pair);
  }

  EstimateBuilder warn(EstimateBuilder result) {
    return undercovers
        ? result.warning("this bandwidth rule undercovers where the two distributions differ")
        : result;
  }

  private static double pooledDeviation(Pair pair) {
    double x = pair.x().deviation() * Math.sqrt(pair.x().size() - 1.0);
    double y = pair.y().deviation() * Math.sqrt(pair.y().size() - 1.0);
    return Math.hypot(x, y) / Math.sqrt(pair.size() - 2.0);
  }
}
