package org.jelboost.boost;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.loss.Labels;
import org.jelboost.internal.loss.Link;
import org.jelboost.model.Fit;

/**
 * The classes that have training rows, numbered by name so that neither the order in which a host
 * declares them nor a class without rows changes the model.
 */
final class Classes {
  /** Each class costs a tree a round and a score a row; more than this is rarely meant. */
  private static final int MOST_CLASSES = 1000;

  /** By class, its index among the target's levels. */
  final List<Integer> levels;

  final int[] classOfRow;

  Classes(TrainingData data) {
    Column target = data.table.schema().target();
    boolean[] present = new boolean[target.levels().size()];
    data.levels().forEach(level -> present[level] = true);
    this.levels =
        IntStream.range(0, present.length)
            .filter(level -> present[level])
            .boxed()
            .sorted(Comparator.comparing(target.levels()::get))
            .toList();
    if (levels.size() > MOST_CLASSES) {
      throw new InvalidInputException(
          "the target '%s' has %d classes, but a classifier takes at most %d"
              .formatted(target.name(), levels.size(), MOST_CLASSES));
    }
    this.classOfRow = ofRows(data.table, levels);
  }

  /** The class of each row, given each class's level. */
  static int[] ofRows(Table table, List<Integer> levels) {
    Cells cells = table.target();
    int[] classOfLevel = new int[table.schema().target().levels().size()];
    for (int label = 0; label < levels.size(); label++) {
      classOfLevel[levels.get(label)] = label;
    }
    int[] classOfRow = new int[cells.size()];
    Arrays.setAll(classOfRow, row -> classOfLevel[(int) cells.get(row)]);
    return classOfRow;
  }

  int count() {
    return levels.size();
  }

  Labels labels() {
    return new Labels(classOfRow, count());
  }

  /** Starts boosting towards a classifier of these classes. */
  Fit<BoostedClassifier> start(Problem problem, String learner, Link link) {
    return new Boosting<>(
        problem,
        outcome ->
            new BoostedClassifier(
                new ClassifierParts(learner, Sharpening.apply(outcome, problem), link, levels)));
  }
}
