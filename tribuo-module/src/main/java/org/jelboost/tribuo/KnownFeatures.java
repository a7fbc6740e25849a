package org.jelboost.tribuo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jelboost.data.Row;
import org.tribuo.Example;
import org.tribuo.Feature;

/**
 * The features of an example that a feature map knows, by rising id. A gap is NaN, and all others
 * are 0.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record KnownFeatures(int[] ids, double[] values) {
  /** Up to this many cells for each stored one, filling an array beats searching. */
  private static final int DENSE_RATIO = 32;

  static KnownFeatures of(Example<?> example, Gaps gaps) {
    int[] ids = new int[example.size()];
    double[] values = new double[ids.length];
    int count = 0;
    boolean rising = true;
    boolean mayHaveGaps = Gaps.isMarked(example);
    for (Feature feature : example) {
      mayHaveGaps |= feature.getName().endsWith(Gaps.SUFFIX);
      int id = gaps.domain().getID(feature.getName());
      if (id >= 0) {
        rising &= count == 0 || id > ids[count - 1];
        ids[count] = id;
        values[count++] = feature.getValue();
      }
    }
    KnownFeatures found =
        new KnownFeatures(Arrays.copyOf(ids, count), Arrays.copyOf(values, count));
    List<Integer> missing = mayHaveGaps ? gaps.in(example) : List.of();
    return rising && missing.isEmpty() ? found : found.merged(missing);
  }

  /** Hashed features come in any order, and those that collide add up. */
  private KnownFeatures merged(List<Integer> missing) {
    Map<Integer, Double> sums = new TreeMap<>();
    for (int i = 0; i < ids.length; i++) {
      sums.merge(ids[i], values[i], Double::sum);
    }
    missing.forEach(id -> sums.put(id, Double.NaN));
    return new KnownFeatures(
        sums.keySet().stream().mapToInt(Integer::intValue).toArray(),
        sums.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  Row asRow(int features) {
    if (features / DENSE_RATIO > ids.length) {
      return feature -> {
        int stored = Arrays.binarySearch(ids, feature);
        return stored < 0 ? 0 : values[stored];
      };
    }
    double[] dense = new double[features];
    for (int i = 0; i < ids.length; i++) {
      dense[ids[i]] = values[i];
    }
    return Row.of(dense);
  }
}
