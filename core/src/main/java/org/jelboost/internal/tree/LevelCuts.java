package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The cuts in an order of levels, as sets of levels. All the trees of a model share the sets.
 *
 * @param againstMissing for each cut, the levels on the other side of it than a missing cell
 */
record LevelCuts(List<BitSet> againstMissing, int missingBin) implements Serializable {
  /** {@code binOfLevel} ends with the bin of a missing cell. */
  static LevelCuts of(int[] binOfLevel, int cuts) {
    int missingBin = binOfLevel[binOfLevel.length - 1];
    List<BitSet> sets = new ArrayList<>();
    for (int cut = 0; cut < cuts; cut++) {
      BitSet levels = new BitSet();
      for (int level = 0; level < binOfLevel.length - 1; level++) {
        if ((binOfLevel[level] <= cut) != (missingBin <= cut)) {
          levels.set(level);
        }
      }
      sets.add(levels);
    }
    return new LevelCuts(sets, missingBin);
  }

  Condition after(int lastLeftBin, int feature) {
    return new Condition.Among(feature, againstMissing.get(lastLeftBin), missingBin <= lastLeftBin);
  }
}
