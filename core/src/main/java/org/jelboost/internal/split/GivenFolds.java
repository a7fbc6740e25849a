package org.jelboost.internal.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.internal.Instability;

/**
 * Refuses folds that a host dealt without regard to the design. Their models have seen the groups
 * or the future that they are tested on, which no interval can make up for.
 */
public final class GivenFolds {
  private GivenFolds() {}

  /** Checks the fold that tested each row; {@code remedy} says how to get better folds. */
  public static void check(StudyDesign design, int[] foldOfRow, String remedy) {
    int[] groups = design.groups();
    Map<Integer, Integer> foldOfGroup = new HashMap<>();
    for (int row = 0; row < groups.length; row++) {
      foldOfGroup.putIfAbsent(groups[row], foldOfRow[row]);
      if (!foldOfGroup.get(groups[row]).equals(foldOfRow[row])) {
        throw splitGroup(design, groups[row], remedy);
      }
    }
    if (design.hasTimes() && Instability.affects(foldOfRow, design)) {
      throw notForward(remedy);
    }
  }

  /** Checks the rows of one fit against those that it was tested on. */
  public static void check(StudyDesign design, int[] training, int[] test, String remedy) {
    if (design.hasGroups()) {
      int[] groups = design.groups();
      BitSet seen = new BitSet();
      Arrays.stream(training).forEach(row -> seen.set(groups[row]));
      for (int row : test) {
        if (seen.get(groups[row])) {
          throw splitGroup(design, groups[row], remedy);
        }
      }
    }
    double last = Arrays.stream(design.select(training).times()).max().orElse(Double.NaN);
    if (Arrays.stream(design.select(test).times()).anyMatch(time -> time < last)) {
      throw notForward(remedy);
    }
  }

  private static InvalidInputException splitGroup(StudyDesign design, int group, String remedy) {
    return new InvalidInputException(
        "the folds split the group '%s', so a model was tested on a group that it had seen; %s"
            .formatted(design.groupNames().get(group), remedy));
  }

  private static InvalidInputException notForward(String remedy) {
    return new InvalidInputException(
        "the folds do not go forward in time, so a model had seen rows later than those it was tested on; "
            + remedy);
  }
}
