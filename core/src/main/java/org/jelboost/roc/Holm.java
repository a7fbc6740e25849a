package org.jelboost.roc;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down adjustment, which bounds the chance of any false rejection among tests. */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the order given. A NaN stays NaN and does not count as a test. */
  public static double[] adjust(double... pValues) {
    List<Integer> ascending =
        IntStream.range(0, pValues.length)
            .filter(test -> !Double.isNaN(pValues[test]))
            .boxed()
            .sorted(Comparator.comparingDouble(test -> pValues[test]))
            .toList();
    double[] adjusted = pValues.clone();
    double largest = 0;
    int remaining = ascending.size();
    for (int test : ascending) {
      largest = Math.max(largest, Math.min(1, remaining-- * pValues[test]));
      adjusted[test] = largest;
    }
    return adjusted;
  }
}
