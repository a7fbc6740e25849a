package org.jelboost.internal.boost.sharded;

import java.util.Arrays;
import org.jelboost.internal.RadixSort;
import org.jelboost.internal.shard.Remote;

/**
 * An exact weighted quantile without a sort: each pass over the shards settles some of its bits.
 */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
final class ShardedQuantile {
  private static final int BITS_PER_PASS = 11;

  private ShardedQuantile() {}

  /** The least target at or below which lies the share {@code level} of the weight. */
  static double ofTargets(Remote<ShardState> shards, double level) {
    long known = 0;
    double below = 0;
    double wanted = Double.NaN;
    for (int open = Long.SIZE; open > 0; open -= BITS_PER_PASS) {
      long prefix = known;
      int unknown = open;
      double[] weights = shards.sum(shard -> weightOfEachDigit(shard, prefix, unknown));
      wanted = Double.isNaN(wanted) ? level * Arrays.stream(weights).sum() : wanted;
      int chosen = -1;
      for (int digit = 0; digit < weights.length; digit++) {
        if (weights[digit] > 0 && (chosen < 0 || below + weights[chosen] < wanted)) {
          below += chosen < 0 ? 0 : weights[chosen];
          chosen = digit;
        }
      }
      known |= (long) chosen << shift(open);
    }
    return RadixSort.valueOf(known ^ Long.MIN_VALUE);
  }

  /** Among the rows whose keys start like {@code prefix} above their last {@code open} bits. */
  private static double[] weightOfEachDigit(ShardState shard, long prefix, int open) {
    double[] weights = new double[1 << Math.min(open, BITS_PER_PASS)];
    for (int row = 0; row < shard.weights.length; row++) {
      long unsigned = RadixSort.key(shard.loss.target(row)) ^ Long.MIN_VALUE;
      long digit = (unsigned ^ prefix) >>> shift(open);
      if (digit >= 0 && digit < weights.length) {
        weights[(int) digit] += shard.weights[row];
      }
    }
    return weights;
  }

  private static int shift(int open) {
    return Math.max(0, open - BITS_PER_PASS);
  }
}
