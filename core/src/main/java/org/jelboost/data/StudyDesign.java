package org.jelboost.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How rows belong together: in groups, such as the visits of one patient, in time order, or both.
 * Splits keep groups whole and go forward in time, and intervals count groups or blocks of time
 * instead of rows. Instances are immutable.
 */
public final class StudyDesign {
  /** Rows that were sampled one by one. It suits any number of rows. */
  public static final StudyDesign INDEPENDENT = new StudyDesign(null, List.of(), null);

  /** Each row's index into {@code names}. */
  private final int @Nullable [] groups;

  private final List<String> names;
  private final double @Nullable [] times;

  private StudyDesign(int @Nullable [] groups, List<String> names, double @Nullable [] times) {
    this.groups = groups;
    this.names = names;
    this.times = times;
    if (groups != null && times != null) {
      Checks.sameLength(times.length, "times", groups.length);
    }
  }

  /** Rows with the same name form a group. Any object serves as a name, by its text. */
  public static StudyDesign ofGroups(List<?> nameOfRow) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int[] groups = new int[nameOfRow.size()];
    int row = 0;
    for (@Nullable Object name : nameOfRow) {
      if (name == null) {
        throw new InvalidInputException("the group of row " + (row + 1) + " is missing");
      }
      groups[row++] = numbers.computeIfAbsent(name.toString(), unseen -> numbers.size());
    }
    return new StudyDesign(groups, List.copyOf(numbers.keySet()), null);
  }

  /** Rows with the same number form a group. */
  public static StudyDesign ofGroups(int... numberOfRow) {
    return ofGroups(Arrays.stream(numberOfRow).boxed().toList());
  }

  /** Rows at these times, in any unit. They need not be sorted, and may tie. */
  public static StudyDesign ofTimes(double... timeOfRow) {
    return INDEPENDENT.withTimes(timeOfRow);
  }

  /** These groups, with a time for each row. */
  public StudyDesign withTimes(double... timeOfRow) {
    for (int row = 0; row < timeOfRow.length; row++) {
      if (!Double.isFinite(timeOfRow[row])) {
        throw new InvalidInputException(
            "the time of row %d is %s"
                .formatted(row + 1, Double.isNaN(timeOfRow[row]) ? "missing" : "infinite"));
      }
    }
    // Adding 0.0 turns −0.0 into the 0.0 that it ties with.
    return new StudyDesign(
        groups, names, Arrays.stream(timeOfRow).map(time -> time + 0.0).toArray());
  }

  /** These times, with the groups of {@code other}. */
  StudyDesign withGroupsOf(StudyDesign other) {
    return new StudyDesign(other.groups, other.names, times);
  }

  public boolean hasGroups() {
    return groups != null;
  }

  public boolean hasTimes() {
    return times != null;
  }

  public boolean isIndependent() {
    return groups == null && times == null;
  }

  /** Each row's index into {@link #groupNames()}; empty if there are no groups. */
  public int[] groups() {
    return groups == null ? new int[0] : groups.clone();
  }

  /** The groups in the order of their first rows. */
  public List<String> groupNames() {
    return names;
  }

  /** Each row's time; empty if there is no time order. */
  public double[] times() {
    return times == null ? new double[0] : times.clone();
  }

  /** The design of the rows at {@code indexes}, in that order. */
  public StudyDesign select(int... indexes) {
    double[] all = times;
    double[] chosenTimes =
        all == null ? null : Arrays.stream(indexes).mapToDouble(row -> all[row]).toArray();
    if (groups == null) {
      return all == null ? this : new StudyDesign(null, names, chosenTimes);
    }
    int[] numberFromOne = new int[names.size()];
    int[] chosen = new int[indexes.length];
    List<String> kept = new ArrayList<>();
    for (int place = 0; place < indexes.length; place++) {
      int group = groups[indexes[place]];
      if (numberFromOne[group] == 0) {
        kept.add(names.get(group));
        numberFromOne[group] = kept.size();
      }
      chosen[place] = numberFromOne[group] - 1;
    }
    return new StudyDesign(chosen, List.copyOf(kept), chosenTimes);
  }

  /**
   * This design, if it describes so many rows.
   *
   * @throws InvalidInputException if it does not
   */
  public StudyDesign checkedFor(int rows) {
    Checks.sameLength(groups == null ? rows : groups.length, "groups' names", rows);
    Checks.sameLength(times == null ? rows : times.length, "times", rows);
    return this;
  }

  /** Designs are equal if they group the rows alike, by whatever names, at the same times. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StudyDesign that
        && Arrays.equals(groups, that.groups)
        && Arrays.equals(times, that.times);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(groups) + Arrays.hashCode(times);
  }

  @Override
  public String toString() {
    String rows = groups == null ? "rows" : names.size() + " groups";
    return times != null ? rows + " in time order" : groups == null ? "independent rows" : rows;
  }
}
