package org.jelboost.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Stretches;

/** Folds that go forward in time: each tests a stretch, after training on the rows before it. */
final class ForwardFolds {
  /**
   * The rows that are never tested. With fewer, the first models would be far weaker than the last.
   */
  private static final double LEAD = 0.5;

  private final Stretches stretches;
  private final int[] groups;
  private final long seed;

  ForwardFolds(StudyDesign design, long seed) {
    this.stretches = new Stretches(design.times());
    this.groups = design.groups();
    this.seed = seed;
  }

  /** Each fold needs a time of its own, and the first a time before it. */
  static int most(StudyDesign design) {
    return design.groupNames().size() == 1 ? 0 : new Stretches(design.times()).distinctTimes() - 1;
  }

  Folds into(int count) {
    int times = stretches.distinctTimes();
    if (times < 3) {
      throw new InvalidInputException(
          "folds that go forward in time need at least 3 different times, but there are only "
              + times);
    }
    Checks.require(
        count >= 2 && count < times,
        "folds",
        count,
        "from 2 to one less than the number of different times (" + times + ")");
    int[] stretchOfRow = stretches.ofRows(stretches.starts(count, LEAD));
    if (groups.length == 0) {
      return new Folds(count, stretchOfRow, fold -> row -> stretchOfRow[row] < fold);
    }
    int[] foldOfRow = stretchOfRow.clone();
    List<BitSet> tested = new ArrayList<>();
    for (int fold = 0; fold < count; fold++) {
      tested.add(groupsToTest(stretchOfRow, fold));
    }
    Arrays.setAll(
        foldOfRow,
        row ->
            stretchOfRow[row] >= 0 && tested.get(stretchOfRow[row]).get(groups[row])
                ? stretchOfRow[row]
                : Folds.NONE);
    return new Folds(
        count,
        foldOfRow,
        fold -> row -> stretchOfRow[row] < fold && !tested.get(fold).get(groups[row]));
  }

  /**
   * A tested group's earlier rows cannot be trained on. Where groups last long, testing them all
   * would leave nothing, so they are taken at random while half the earlier rows remain.
   */
  private BitSet groupsToTest(int[] stretchOfRow, int fold) {
    int[] earlier = new int[Arrays.stream(groups).max().orElseThrow() + 1];
    BitSet present = new BitSet();
    for (int row = 0; row < groups.length; row++) {
      earlier[groups[row]] += stretchOfRow[row] < fold ? 1 : 0;
      if (stretchOfRow[row] == fold) {
        present.set(groups[row]);
      }
    }
    int[] order = present.stream().toArray();
    ArraySampler.shuffle(Seeds.stream(Seeds.derive(seed, fold)), order);
    int all = Arrays.stream(earlier).sum();
    BitSet tested = new BitSet();
    int lost = 0;
    for (int group : order) {
      if (2L * (lost + earlier[group]) <= all) {
        tested.set(group);
        lost += earlier[group];
      }
    }
    if (tested.isEmpty()) {
      int least =
          present.stream()
              .boxed()
              .min(Comparator.comparingInt(group -> earlier[group]))
              .orElseThrow();
      if (earlier[least] == all) {
        throw new InvalidInputException(
            "the rows up to stretch %d of the time are all in one group, so no fold can both keep groups whole and go forward"
                .formatted(fold + 1));
      }
      tested.set(least);
    }
    return tested;
  }
}
