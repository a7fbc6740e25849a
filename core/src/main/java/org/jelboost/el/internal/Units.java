package org.jelboost.el.internal;

import java.util.Arrays;
import org.jelboost.data.StudyDesign;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Stretches;

/** Gathers the cases that take part into the units of a design. */
final class Units {
  private Units() {}

  static Buckets rows(Contributions cases) {
    int[] unitOfCase = new int[cases.weights().length];
    Arrays.setAll(unitOfCase, i -> i);
    return of(cases, unitOfCase, unitOfCase.length);
  }

  /** The groups, or the rows if there are none. */
  static Buckets groups(Contributions cases, StudyDesign design) {
    return design.hasGroups()
        ? of(cases, design.groups(), design.groupNames().size())
        : rows(cases);
  }

  /** Up to {@code count} consecutive blocks of time, with about equally many cases. */
  static Buckets blocks(Contributions cases, StudyDesign design, int count) {
    int[] members = cases.members();
    Stretches stretches = new Stretches(design.select(members).times());
    int blocks = Math.min(count, stretches.distinctTimes());
    int[] blockOfMember = stretches.ofRows(stretches.starts(blocks, 0));
    int[] blockOfCase = new int[cases.weights().length];
    for (int member = 0; member < members.length; member++) {
      blockOfCase[members[member]] = blockOfMember[member];
    }
    return of(cases, blockOfCase, blocks);
  }

  private static Buckets of(Contributions cases, int[] unitOfCase, int count) {
    int[] keys = new int[unitOfCase.length];
    Arrays.setAll(keys, i -> cases.weights()[i] > 0 ? unitOfCase[i] : -1);
    return Buckets.of(keys, count);
  }
}
