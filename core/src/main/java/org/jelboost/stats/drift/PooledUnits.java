package org.jelboost.stats.drift;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.StudyDesign;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Sampling;
import org.jelboost.stats.internal.Vectors;

/**
 * The cases of two tables as independent units, where either has sampling weights, groups or times.
 * A group that is in both tables, by name, is one unit.
 */
final class PooledUnits {
  /** With fewer units in a table, the test has little power and an interval little meaning. */
  private static final int FEW = 10;

  private final int before;
  private final Sampling sampling;
  private final double[] weights;
  private final List<String> warnings;

  PooledUnits(Side first, Side second) {
    before = (int) first.cases();
    weights = Vectors.join(first.caseWeights(), second.caseWeights());
    List<String> ofFirst = first.unitNames();
    List<String> ofSecond = second.unitNames();
    StudyDesign units =
        StudyDesign.ofGroups(Stream.concat(ofFirst.stream(), ofSecond.stream()).toList());
    boolean areRows = units.groupNames().size() == weights.length;
    sampling =
        new Sampling(
            areRows ? StudyDesign.INDEPENDENT : units,
            !first.table().hasSamplingWeights()
                && !second.table().hasSamplingWeights()
                && !areRows);
    long fewest =
        Math.min(ofFirst.stream().distinct().count(), ofSecond.stream().distinct().count());
    boolean crossed =
        Stream.of(first, second)
            .map(side -> side.table().design())
            .anyMatch(design -> design.hasGroups() && design.hasTimes());
    warnings =
        Stream.of(
                fewest < FEW
                    ? "a table has only "
                        + fewest
                        + " independent units, too few to show most changes"
                    : "",
                crossed
                    ? "the test and the interval count groups, and cannot allow for the order in time as well"
                    : "")
            .filter(warning -> !warning.isEmpty())
            .toList();
  }

  Trials trials(int permutations, long seed) {
    int[] units =
        sampling.design().hasGroups()
            ? sampling.design().groups()
            : IntStream.range(0, weights.length).toArray();
    return new SignFlips(before, units, weights, permutations, seed);
  }

  /** The cases that have a value, and then 0 for those of the first table and 1 for the second. */
  CompleteRows complete(double[] pooled) {
    CompleteRows rows =
        CompleteRows.sampled(
            sampling, weights, pooled, Vectors.of(pooled.length, i -> i < before ? 0 : 1));
    for (String warning : warnings) {
      rows = rows.withWarning(warning);
    }
    return rows;
  }
}
