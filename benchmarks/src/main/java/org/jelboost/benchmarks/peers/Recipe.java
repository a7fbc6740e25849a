package org.jelboost.benchmarks.peers;

import java.util.List;

/**
 * What all boosters in a comparison are told.
 *
 * @param depth 0 leaves every setting but the threads at the library's default; otherwise all grow
 *     100 full trees of this depth, with 255 bins, shrinkage 0.1 and no sampling
 */
public record Recipe(int depth, int threads) {
  /** The rounds of a fixed recipe, which is also both peers' default. */
  public static final int ROUNDS = 100;

  public static final int BINS = 255;
  public static final double SHRINKAGE = 0.1;

  /** The levels that are fitted to a numeric target. */
  public static final List<Double> QUANTILES = List.of(0.1, 0.5, 0.9);

  public static Recipe defaults(int threads) {
    return new Recipe(0, threads);
  }

  boolean isFixed() {
    return depth > 0;
  }

  /** jelboost, XGBoost and LightGBM. */
  public List<Contender> boosters() {
    return List.of(new Jelboost(this), new XgBoost(this), new LightGbm(this));
  }
}
