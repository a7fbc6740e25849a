package org.jelboost.benchmarks.coverage;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** The stratified percentile bootstrap for AUC at 95%, as a yardstick. */
final class PercentileBootstrap {
  private static final int RESAMPLES = 399;
  private static final int TAIL = (RESAMPLES + 1) / 40;

  private PercentileBootstrap() {}

  static Trial trial(
      UniformRandomProvider random, double[] negatives, double[] positives, double truth) {
    double[] levels = Arrays.stream(positives).map(x -> x + 0.0).distinct().sorted().toArray();
    int[] negativePlaces = places(negatives, levels);
    int[] positivePlaces = places(positives, levels);
    double[] aucs = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      int[] negativesAt = resample(random, negativePlaces, levels.length);
      int[] positivesAt = resample(random, positivePlaces, levels.length);
      double below = 0;
      for (int place = 0; place < negativesAt.length; place++) {
        aucs[resample] += positivesAt[place] * (below + negativesAt[place] / 2.0);
        below += negativesAt[place];
      }
      aucs[resample] /= below * positives.length;
    }
    Arrays.sort(aucs);
    return new Trial(aucs[TAIL - 1], aucs[RESAMPLES - TAIL], truth);
  }

  /** Odd places are the levels, and even ones the gaps around them. */
  private static int[] places(double[] scores, double[] levels) {
    return Arrays.stream(scores)
        .mapToInt(score -> Arrays.binarySearch(levels, score + 0.0))
        .map(found -> found >= 0 ? 2 * found + 1 : 2 * (-found - 1))
        .toArray();
  }

  private static int[] resample(UniformRandomProvider random, int[] places, int levels) {
    int[] counts = new int[2 * levels + 1];
    for (int draw = 0; draw < places.length; draw++) {
      counts[places[random.nextInt(places.length)]]++;
    }
    return counts;
  }
}
