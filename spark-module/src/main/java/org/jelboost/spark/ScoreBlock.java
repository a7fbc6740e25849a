package org.jelboost.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.roc.Scores;
import org.jelboost.roc.internal.ScoreShard;
import org.jspecify.annotations.Nullable;

/** One partition's labels, weights and scores, before the labels of the others are known. */
final class ScoreBlock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_LABELS = 1000;
  private static final int MISSING = -1;

  /** The partition's distinct labels, each a string or a double. */
  private final List<Object> seen;

  private final int[] seenOfRow;
  private final double @Nullable [] weights;
  private final double @Nullable [] groups;

  /** By model, slot and row. A plain score has one slot, and a column of null vectors none. */
  private final double[][][] scores;

  /** Reads rows of a label, a weight, a number or a vector for each model, and any group. */
  ScoreBlock(Iterator<Row> rows, int models, @Nullable DesignColumn grouping) {
    Map<Object, Integer> places = new LinkedHashMap<>();
    Doubles labels = new Doubles();
    Doubles counts = new Doubles();
    Doubles keys = new Doubles();
    List<Slots> columns = Stream.generate(Slots::new).limit(models).toList();
    while (rows.hasNext()) {
      Row row = rows.next();
      labels.add(placeOf(row.get(0), places));
      counts.add(Frames.number(row, 1));
      for (int model = 0; model < models; model++) {
        columns.get(model).add(row.get(2 + model));
      }
      if (grouping != null) {
        keys.add(grouping.read(row, 2 + models));
      }
    }
    double[] all = counts.toArray();
    seen = List.copyOf(places.keySet());
    seenOfRow = Arrays.stream(labels.toArray()).mapToInt(place -> (int) place).toArray();
    weights = Arrays.stream(all).allMatch(weight -> weight == 1) ? null : all;
    groups = grouping == null ? null : keys.toArray();
    scores = columns.stream().map(Slots::toArrays).toArray(double[][][]::new);
  }

  private static int placeOf(@Nullable Object label, Map<Object, Integer> places) {
    if (label == null || (label instanceof Double number && number.isNaN())) {
      return MISSING;
    }
    // Adding 0 makes the two zeros one label.
    Object key = label instanceof Double number ? (Object) (number + 0.0) : label;
    int place = places.computeIfAbsent(key, added -> places.size());
    if (place == MOST_LABELS) {
      throw new InvalidInputException(
          "the label column has more than " + MOST_LABELS + " values, so it holds no classes");
    }
    return place;
  }

  List<Object> seen() {
    return seen;
  }

  /** The most slots that a score has. */
  int slots() {
    return Arrays.stream(scores).mapToInt(slots -> slots.length).max().orElseThrow();
  }

  /**
   * Each model's scores, beside the weights and groups.
   *
   * @param classOfLabel for every label seen, its index in {@code labels}
   * @param perClass by model, whether it has a slot for each label
   */
  ScoreShard<Scores> scores(
      List<String> labels,
      Map<Object, Integer> classOfLabel,
      List<Boolean> perClass,
      boolean areSampling) {
    int[] classOfPlace = seen.stream().mapToInt(classOfLabel::get).toArray();
    int[] classes =
        Arrays.stream(seenOfRow).map(at -> at == MISSING ? MISSING : classOfPlace[at]).toArray();
    List<Scores> models = new ArrayList<>();
    for (int model = 0; model < scores.length; model++) {
      models.add(
          perClass.get(model)
              ? Scores.ofProbabilities(labels, classes, byRow(scores[model], labels))
              : Scores.of(labels, classes, slot(scores[model], 0)));
    }
    return new ScoreShard<>(models, weights, areSampling, groups);
  }

  private double[][] byRow(double[][] slots, List<String> labels) {
    if (slots.length > 0 && slots.length != labels.size()) {
      throw new InvalidInputException(
          "a score vector has %d values for the classes %s"
              .formatted(slots.length, Checks.listed(labels)));
    }
    double[][] rows = new double[seenOfRow.length][labels.size()];
    for (int label = 0; label < labels.size(); label++) {
      double[] column = slot(slots, label);
      for (int row = 0; row < rows.length; row++) {
        rows[row][label] = column[row];
      }
    }
    return rows;
  }

  private double[] slot(double[][] slots, int index) {
    return slots.length > 0
        ? slots[index]
        : Arrays.stream(seenOfRow).mapToDouble(row -> Double.NaN).toArray();
  }

  /** One model's scores, which learn their number of slots from the first that is not null. */
  private static final class Slots {
    private final List<Doubles> slots = new ArrayList<>();
    private int rows;

    void add(@Nullable Object score) {
      if (score == null) {
        slots.forEach(slot -> slot.add(Double.NaN));
      } else if (score instanceof Vector vector) {
        open(vector.size());
        for (int i = 0; i < slots.size(); i++) {
          slots.get(i).add(vector.apply(i));
        }
      } else {
        open(1);
        slots.get(0).add((Double) score);
      }
      rows++;
    }

    private void open(int count) {
      if (!slots.isEmpty() && slots.size() != count) {
        throw new InvalidInputException(
            "score vectors must be of one size, but have %d and %d values"
                .formatted(slots.size(), count));
      }
      while (slots.size() < count) {
        Doubles slot = new Doubles();
        for (int row = 0; row < rows; row++) {
          slot.add(Double.NaN);
        }
        slots.add(slot);
      }
    }

    double[][] toArrays() {
      return slots.stream().map(Doubles::toArray).toArray(double[][]::new);
    }
  }
}
