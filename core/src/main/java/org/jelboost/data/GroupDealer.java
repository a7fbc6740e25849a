package org.jelboost.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Seeds;

/** Deals whole groups into folds, keeping each class spread as evenly as the groups allow. */
final class GroupDealer {
  private GroupDealer() {}

  /**
   * The fold of each row. The groups that hold the largest share of some class go first, each to
   * the fold that has least of its classes so far.
   */
  static int[] deal(int[] groupOfRow, int[] stratumOfRow, int count, long seed) {
    int groups = Arrays.stream(groupOfRow).max().orElseThrow() + 1;
    int strata = Arrays.stream(stratumOfRow).max().orElseThrow() + 1;
    double[] share = new double[strata];
    Arrays.stream(stratumOfRow).forEach(stratum -> share[stratum]++);
    Arrays.setAll(share, stratum -> 1 / share[stratum]);
    Buckets members = Buckets.of(groupOfRow, groups);
    double[] bulk = new double[groups];
    for (int row = 0; row < groupOfRow.length; row++) {
      bulk[groupOfRow[row]] += share[stratumOfRow[row]];
    }
    int[] shuffled = IntStream.range(0, groups).toArray();
    ArraySampler.shuffle(Seeds.stream(seed), shuffled);
    // Sorting by the exponent alone leaves the seed a say among groups of about one size.
    List<Integer> order =
        Arrays.stream(shuffled)
            .boxed()
            .sorted(Comparator.comparingInt(group -> -Math.getExponent(bulk[group])))
            .toList();

    double[][] held = new double[count][strata];
    int[] sizes = new int[count];
    int[] foldOfRow = new int[groupOfRow.length];
    for (int group : order) {
      int[] rows = members.get(group);
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int fold = 0; fold < count; fold++) {
        double crowding = 0;
        for (int row : rows) {
          crowding += held[fold][stratumOfRow[row]] * Math.pow(share[stratumOfRow[row]], 2);
        }
        if (crowding < least || (crowding == least && sizes[fold] < sizes[best])) {
          least = crowding;
          best = fold;
        }
      }
      for (int row : rows) {
        foldOfRow[row] = best;
        held[best][stratumOfRow[row]]++;
      }
      sizes[best] += rows.length;
    }
    return foldOfRow;
  }
}
