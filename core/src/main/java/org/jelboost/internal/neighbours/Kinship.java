package org.jelboost.internal.neighbours;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.data.StudyDesign;

/**
 * Who may vote on a label when rows come in groups. A row's own group may not, since its labels
 * share their mistakes, and no other group may fill the vote with its near-copies.
 */
final class Kinship {
  /** The group of a row that is barred from none. */
  static final int NONE = -1;

  /** However few the groups, their seats add up to this many times those of a vote. */
  private static final int SEATS_TO_CHOOSE_FROM = 4;

  private static final int SEVERAL = -2;

  /** Each voter's group; empty if there are none. */
  private final int[] groups;

  private final Map<String, Integer> groupOfName = new HashMap<>();
  private final int seats;

  /** For each class, the only group that has it, or {@link #SEVERAL}. */
  private final int[] homeOfClass;

  /** The design and the labels are those of the voters. */
  Kinship(StudyDesign design, int[] labels, int classes, int neighbours) {
    List<String> names = design.groupNames();
    groups = design.groups();
    names.forEach(name -> groupOfName.put(name, groupOfName.size()));
    seats = (SEATS_TO_CHOOSE_FROM * neighbours - 1) / Math.max(1, names.size()) + 1;
    homeOfClass = new int[classes];
    Arrays.fill(homeOfClass, NONE);
    for (int voter = 0; voter < groups.length; voter++) {
      int home = homeOfClass[labels[voter]];
      homeOfClass[labels[voter]] = home == NONE || home == groups[voter] ? groups[voter] : SEVERAL;
    }
  }

  boolean hasGroups() {
    return groups.length > 0;
  }

  int groupOf(int voter) {
    return groups[voter];
  }

  /** The most neighbours that one group may supply. */
  int seats() {
    return seats;
  }

  /** For each row of a design, the voters' group that may not vote on it. Groups match by name. */
  int[] barredFor(StudyDesign design, int[] labels) {
    int[] theirs = design.groups();
    int[] barred = new int[labels.length];
    for (int row = 0; row < barred.length; row++) {
      int group =
          design.hasGroups()
              ? groupOfName.getOrDefault(design.groupNames().get(theirs[row]), NONE)
              : NONE;
      // Nobody else could vouch for a class that only this group has.
      barred[row] = homeOfClass[labels[row]] == group ? NONE : group;
    }
    return barred;
  }

  /** For each class, the most neighbours that its voters could be to one row. */
  int[] seatsByClass(int[] labels) {
    int[] total = new int[homeOfClass.length];
    Map<List<Integer>, Integer> taken = new HashMap<>();
    for (int voter = 0; voter < labels.length; voter++) {
      boolean seated =
          !hasGroups()
              || taken.merge(List.of(groups[voter], labels[voter]), 1, Integer::sum) <= seats;
      total[labels[voter]] += seated ? 1 : 0;
    }
    return total;
  }
}
