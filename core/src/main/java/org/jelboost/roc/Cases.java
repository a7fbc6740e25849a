package org.jelboost.roc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** The true class of each case, and how many times the case counts. */
final class Cases {
  /** The class of a case that takes no part. */
  static final int NONE = -1;

  private final List<String> labels;

  private final int[] classes;
  private final double @Nullable [] weights;
  private final double[] sizes;

  private Cases(List<String> labels, int[] classes, double @Nullable [] weights) {
    this.labels = labels;
    this.classes = classes;
    this.weights = weights;
    this.sizes = new double[labels.size()];
    for (int i = 0; i < classes.length; i++) {
      if (classes[i] != NONE) {
        sizes[classes[i]] += weight(i);
      }
    }
  }

  /** Takes over {@code classes}. */
  static Cases of(List<String> labels, int[] classes) {
    List<String> distinct = Column.nominal("class", labels).levels();
    Checks.atLeast("the number of labels", labels.size(), 1);
    for (int i = 0; i < classes.length; i++) {
      if (classes[i] < NONE || classes[i] >= distinct.size()) {
        Checks.between("the class of case " + (i + 1), classes[i], NONE, labels.size() - 1);
      }
    }
    return new Cases(distinct, classes, null);
  }

  /** The rows of a table with a nominal target, and with its weights. */
  static Cases of(Table table) {
    Column target = table.schema().target();
    if (!target.isNominal()) {
      throw new InvalidInputException(
          "ROC measures need classes, but the target '" + target.name() + "' is numeric");
    }
    Cells cells = table.target();
    int[] classes = new int[table.rowCount()];
    Arrays.setAll(classes, row -> Double.isNaN(cells.get(row)) ? NONE : (int) cells.get(row));
    Cases cases = of(target.levels(), classes);
    return table.isWeighted() ? cases.withWeights(table.weights()) : cases;
  }

  Cases withWeights(double[] counts) {
    checkLength("weights", counts.length);
    Checks.wholeWeights(counts);
    boolean allOne = Arrays.stream(counts).allMatch(count -> count == 1);
    return new Cases(labels, classes, allOne ? null : counts.clone());
  }

  /** These cases in new classes: {@code groupOfClass} gives each old class its new one. */
  Cases regroup(List<String> groups, int[] groupOfClass) {
    int[] regrouped = new int[count()];
    for (int i = 0; i < regrouped.length; i++) {
      regrouped[i] = takesPart(i) ? groupOfClass[classes[i]] : NONE;
    }
    return new Cases(groups, regrouped, weights);
  }

  Cases without(BitSet dropped) {
    int[] kept = classes.clone();
    dropped.stream().forEach(i -> kept[i] = NONE);
    return new Cases(labels, kept, weights);
  }

  Cases select(int[] indexes) {
    int[] chosen = Arrays.stream(indexes).map(i -> classes[i]).toArray();
    double[] counts =
        weights == null ? null : Arrays.stream(indexes).mapToDouble(this::weight).toArray();
    return new Cases(labels, chosen, counts);
  }

  List<String> labels() {
    return labels;
  }

  /** The index of {@code label}; an unknown one is refused with the known ones. */
  int indexOf(String label) {
    int index = labels.indexOf(label);
    if (index < 0) {
      throw new InvalidInputException(
          "there is no class '" + label + "'; the classes are " + Checks.listed(labels));
    }
    return index;
  }

  /** The number of cases listed, whether or not they take part. */
  int count() {
    return classes.length;
  }

  int classOf(int index) {
    return classes[index];
  }

  boolean isWeighted() {
    return weights != null;
  }

  double weight(int index) {
    return weights == null ? 1 : weights[index];
  }

  boolean takesPart(int index) {
    return classes[index] != NONE && weight(index) > 0;
  }

  /** The total weight of a class. */
  double size(int label) {
    return sizes[label];
  }

  /** The index of the class with the least total weight. */
  int smallestClass() {
    int smallest = 0;
    for (int label = 1; label < sizes.length; label++) {
      smallest = sizes[label] < sizes[smallest] ? label : smallest;
    }
    return smallest;
  }

  double[] sizes() {
    return sizes.clone();
  }

  void checkLength(String what, int length) {
    if (length != count()) {
      throw new InvalidInputException(
          "there are " + length + " " + what + " for " + count() + " cases");
    }
  }

  /** Refuses {@code other} unless it lists the same classes, by name, with the same weights. */
  void checkSame(Cases other, String purpose) {
    String need = purpose + " needs the same cases in the same order, but ";
    if (other.count() != count()) {
      throw new InvalidInputException(need + "there are " + count() + " and " + other.count());
    }
    int[] ours = other.labels.stream().mapToInt(labels::indexOf).toArray();
    for (int i = 0; i < classes.length; i++) {
      int theirs = other.classes[i];
      boolean sameClass =
          (theirs == NONE || classes[i] == NONE)
              ? theirs == classes[i]
              : ours[theirs] == classes[i];
      if (!sameClass || other.weight(i) != weight(i)) {
        throw new InvalidInputException(
            need + "case " + (i + 1) + " differs in " + (sameClass ? "weight" : "class"));
      }
    }
  }
}
