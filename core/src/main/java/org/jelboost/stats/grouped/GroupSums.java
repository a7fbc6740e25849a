package org.jelboost.stats.grouped;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jelboost.el.Equation;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;

/**
 * The sum and the size of each group of rows: all that an interval for their mean needs. Rows must
 * be dealt into the groups at random; sorted partitions give far too wide an interval. Instances
 * are immutable.
 */
public final class GroupSums implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] sums;
  private final double[] sizes;

  private GroupSums(double[] sums, double[] sizes) {
    this.sums = sums;
    this.sizes = sizes;
  }

  /** Sums formed elsewhere, as by {@code GROUP BY}. Groups of size 0 are ignored. */
  public static GroupSums of(double[] sums, double[] sizes) {
    return new GroupSums(
        Values.finiteCopy("a sum", sums), Values.weightsCopy("sizes", sizes, sums.length));
  }

  /** The groups of all the parts side by side, as when each server has groups of its own. */
  public static GroupSums pooled(List<GroupSums> parts) {
    return new GroupSums(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.sums)).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.sizes)).toArray());
  }

  /** Adds more rows of the same groups, as when each partition holds a part of every group. */
  public GroupSums plus(GroupSums other) {
    Checks.exactly("the number of groups", other.sums.length, sums.length);
    return of(Matrices.step(sums, 1, other.sums), Matrices.step(sizes, 1, other.sizes));
  }

  /** The number of groups that have rows. */
  public int groups() {
    return (int) Arrays.stream(sizes).filter(size -> size > 0).count();
  }

  /** The number of rows. */
  public double count() {
    return Arrays.stream(sizes).sum();
  }

  /** Sum − θ · size, once for each group, whose root is the mean of all rows. */
  Equation equation() {
    return Equation.ofRatio(sums, sizes)
        .withFrequencies(Arrays.stream(sizes).map(Math::signum).toArray());
  }
}
