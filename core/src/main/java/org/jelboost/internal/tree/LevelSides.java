package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jelboost.data.Row;

/**
 * The nominal tests of some trees as one table of bits, in which 1 means right. A test has a bit
 * for each level up to the last that any test of its feature lists, and one more for all other
 * cells. Place 0, among the bits and among a row's levels, serves the nodes that have no such test.
 */
final class LevelSides {
  private final Map<Condition.Among, Integer> firstWords = new LinkedHashMap<>();

  /** The tested features in rising order, and how many levels each has bits for. */
  private final int[] features;

  private final int[] listed;
  private final long[] words;

  LevelSides(List<Tree> trees) {
    Map<Integer, Integer> lengths = new TreeMap<>();
    for (Tree tree : trees) {
      for (TreeNode node : tree.nodes()) {
        if (node instanceof TreeNode.Branch branch
            && branch.condition() instanceof Condition.Among test
            && firstWords.putIfAbsent(test, 0) == null) {
          lengths.merge(test.feature(), test.levels().length(), Math::max);
        }
      }
    }
    this.features = lengths.keySet().stream().mapToInt(Integer::intValue).toArray();
    this.listed = lengths.values().stream().mapToInt(Integer::intValue).toArray();
    List<long[]> parts = new ArrayList<>(List.of(new long[1]));
    int size = 1;
    for (Map.Entry<Condition.Among, Integer> entry : firstWords.entrySet()) {
      long[] sides = sidesOf(entry.getKey());
      entry.setValue(size);
      parts.add(sides);
      size += sides.length;
    }
    this.words = parts.stream().flatMapToLong(Arrays::stream).toArray();
  }

  private long[] sidesOf(Condition.Among test) {
    int count = listed[placeOfLevel(test) - 1] / Long.SIZE + 1;
    long[] sides = Arrays.copyOf(test.levels().toLongArray(), count);
    if (!test.missingLeft()) {
      Arrays.setAll(sides, word -> ~sides[word]);
    }
    return sides;
  }

  /** The places that the levels of one row take. */
  int width() {
    return features.length + 1;
  }

  int placeOfLevel(Condition.Among test) {
    return Arrays.binarySearch(features, test.feature()) + 1;
  }

  int placeOfSides(Condition.Among test) {
    return firstWords.getOrDefault(test, 0);
  }

  /** Writes a row's levels after {@code start}. */
  void read(Row row, int[] levels, int start) {
    for (int i = 0; i < features.length; i++) {
      double cell = row.value(features[i]);
      levels[start + i + 1] = cell >= 0 && cell < listed[i] ? (int) cell : listed[i];
    }
  }

  int side(int placeOfSides, int level) {
    return (int) (words[placeOfSides + (level >>> 6)] >>> level) & 1;
  }
}
