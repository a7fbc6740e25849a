package org.jelboost.roc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;
import org.jspecify.annotations.Nullable;

/** The true class of each case, its weight, and how the cases belong together. */
final class Cases {
  /** The class of a case that takes no part. */
  static final int NONE = -1;

  private final List<String> labels;

  private final int[] classes;
  private final double @Nullable [] weights;

  /** Null but in a census. */
  private final double @Nullable [] rowsOfCase;

  private final Meaning meaning;
  private final StudyDesign design;

  /** By class, the total weight and the number of rows that have any. */
  private final double[] sizes;

  private final long[] rows;

  /** What the weights stand for. Sampling weights are kept with the least of them 1. */
  enum Meaning {
    COUNTS,
    SAMPLING,
    /** Given as counts, but not whole. */
    FRACTIONS;

    static Meaning of(boolean areWhole, boolean areSampling) {
      return areSampling ? SAMPLING : areWhole ? COUNTS : FRACTIONS;
    }
  }

  private Cases(
      List<String> labels,
      int[] classes,
      double @Nullable [] weights,
      double @Nullable [] rowsOfCase,
      Meaning meaning,
      StudyDesign design) {
    this.labels = labels;
    this.classes = classes;
    this.weights = weights;
    this.rowsOfCase = rowsOfCase;
    this.meaning = meaning;
    this.design = design;
    this.sizes = new double[labels.size()];
    this.rows = new long[labels.size()];
    for (int i = 0; i < classes.length; i++) {
      if (takesPart(i)) {
        sizes[classes[i]] += weight(i);
        rows[classes[i]] += rowsOf(i);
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
    return new Cases(distinct, classes, null, null, Meaning.COUNTS, StudyDesign.INDEPENDENT);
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
    Cases cases = of(target.levels(), classes).withDesign(table.design());
    return table.isWeighted()
        ? cases.withWeights(table.weights(), table.hasSamplingWeights())
        : cases;
  }

  Cases withWeights(double[] given, boolean areSampling) {
    checkLength("weights", given.length);
    RowWeights.Extent extent = RowWeights.Extent.of(given);
    return withWeights(given, Meaning.of(extent.areWhole(), areSampling), extent);
  }

  /** These cases with weights that may be only some of those that {@code all} describes. */
  Cases withWeights(double[] given, Meaning meant, RowWeights.Extent all) {
    double[] kept =
        meant == Meaning.COUNTS ? Checks.wholeWeights(given).clone() : all.fromOne(given);
    boolean allOne = Arrays.stream(kept).allMatch(weight -> weight == 1);
    return new Cases(labels, classes, allOne ? null : kept, null, meant, design);
  }

  /** These cases as a census, in which each stands for some rows and has their total weight. */
  Cases standingFor(double[] rowsOfEach, double[] totals, Meaning meant) {
    double[] kept = meant == Meaning.COUNTS ? Checks.wholeWeights(totals) : totals;
    return new Cases(labels, classes, kept, rowsOfEach, meant, design);
  }

  Cases withDesign(StudyDesign other) {
    return new Cases(labels, classes, weights, rowsOfCase, meaning, other.checkedFor(count()));
  }

  /** These cases in new classes: {@code groupOfClass} gives each old class its new one. */
  Cases regroup(List<String> groups, int[] groupOfClass) {
    int[] regrouped = new int[count()];
    for (int i = 0; i < regrouped.length; i++) {
      regrouped[i] = takesPart(i) ? groupOfClass[classes[i]] : NONE;
    }
    return new Cases(groups, regrouped, weights, rowsOfCase, meaning, design);
  }

  Cases without(BitSet dropped) {
    int[] kept = classes.clone();
    dropped.stream().forEach(i -> kept[i] = NONE);
    return new Cases(labels, kept, weights, rowsOfCase, meaning, design);
  }

  Cases select(int[] indexes) {
    int[] chosen = Arrays.stream(indexes).map(i -> classes[i]).toArray();
    double[] counts =
        weights == null ? null : Arrays.stream(indexes).mapToDouble(this::weight).toArray();
    return new Cases(labels, chosen, counts, null, meaning, design.select(indexes));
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

  private long rowsOf(int index) {
    return rowsOfCase == null ? 1 : (long) rowsOfCase[index];
  }

  /** How many cases a listed one counts as. */
  double numberOf(int index) {
    return areCounts() ? weight(index) : rowsOf(index);
  }

  /** The total weight of a class. */
  double size(int label) {
    return sizes[label];
  }

  /** The number of cases in a class: its weight if that counts cases, else its rows. */
  double number(int label) {
    return areCounts() ? sizes[label] : rows[label];
  }

  /** The index of the class with the fewest cases. */
  int smallestClass() {
    int smallest = 0;
    for (int label = 1; label < sizes.length; label++) {
      smallest = number(label) < number(smallest) ? label : smallest;
    }
    return smallest;
  }

  StudyDesign design() {
    return design;
  }

  boolean areCounts() {
    return meaning == Meaning.COUNTS || weights == null;
  }

  /** Whether every case was sampled on its own, with the same chance. */
  boolean areExchangeable() {
    return design.isIndependent() && areCounts();
  }

  /** What a reader should know of the weights. */
  List<String> warnings() {
    if (meaning == Meaning.FRACTIONS) {
      return List.of(RowWeights.FRACTIONAL);
    }
    return areExchangeable()
        ? RowWeights.doubts(Arrays.stream(sizes).sum(), Arrays.stream(rows).sum())
        : List.of();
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

  /**
   * Refuses {@code other} unless it lists the same classes, by name, with the same weights and
   * design.
   */
  void checkSame(Cases other, String purpose) {
    String need = purpose + " needs the same cases in the same order, but ";
    if (other.count() != count()) {
      throw new InvalidInputException(need + "there are " + count() + " and " + other.count());
    }
    if (!design.equals(other.design) || areCounts() != other.areCounts()) {
      throw new InvalidInputException(need + "their groups, times or kinds of weight differ");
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
