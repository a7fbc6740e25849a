package org.jelboost.roc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the cases of one run fall into folds and classes. Without folds there is one fold. */
final class FoldLayout {
  private static final double UNEVEN = 2;

  private final Cases cases;
  private final int @Nullable [] foldOfCase;

  /** The number of cases listed and their weight, by fold and class. */
  private final int[][] listed;

  private final double[][] sizes;

  /** The cases that take no part must have no class. */
  FoldLayout(Cases cases, int @Nullable [] folds) {
    this.cases = cases;
    int count = 1;
    if (folds == null) {
      foldOfCase = null;
    } else {
      int[] names =
          IntStream.range(0, folds.length)
              .filter(cases::takesPart)
              .map(i -> folds[i])
              .distinct()
              .sorted()
              .toArray();
      foldOfCase = Arrays.stream(folds).map(name -> Arrays.binarySearch(names, name)).toArray();
      count = Math.max(1, names.length);
    }
    listed = new int[count][cases.labels().size()];
    sizes = new double[count][cases.labels().size()];
    for (int i = 0; i < cases.count(); i++) {
      int t = cases.classOf(i);
      if (t != Cases.NONE) {
        listed[foldOf(i)][t]++;
        sizes[foldOf(i)][t] += cases.weight(i);
      }
    }
  }

  int folds() {
    return listed.length;
  }

  int foldOf(int index) {
    return foldOfCase == null ? 0 : foldOfCase[index];
  }

  /** The fewest cases that a class has in any fold. */
  double leastSize(int t) {
    if (foldOfCase == null) {
      return cases.number(t);
    }
    return IntStream.range(0, folds())
        .mapToDouble(fold -> cases.areCounts() ? sizes[fold][t] : listed[fold][t])
        .min()
        .orElseThrow();
  }

  /** A case's share of its class in its fold. The folds count alike in an estimate. */
  double shareOf(int index) {
    return cases.takesPart(index)
        ? cases.weight(index) / sizes[foldOf(index)][cases.classOf(index)]
        : 0;
  }

  /** The cases in folds that lack a class. */
  BitSet inIncompleteFolds() {
    BitSet found = new BitSet();
    IntStream.range(0, cases.count())
        .filter(
            i ->
                cases.takesPart(i)
                    && Arrays.stream(listed[foldOf(i)]).anyMatch(count -> count == 0))
        .forEach(found::set);
    return found;
  }

  /** Why no measure can be computed within these folds, if that is so. */
  Optional<String> obstacle() {
    for (int t = 0; t < cases.labels().size(); t++) {
      int label = t;
      long lacking = Arrays.stream(listed).filter(fold -> fold[label] == 0).count();
      if (lacking > 0) {
        return Optional.of(
            "%s has no cases in %d of the %d folds; use fewer, stratified folds"
                .formatted(cases.labels().get(t), lacking, folds()));
      }
    }
    return Optional.empty();
  }

  List<String> warnings() {
    if (folds() == 1 || !cases.areExchangeable()) {
      return List.of();
    }

    for (int t = 0; t < cases.labels().size(); t++) {
      double even = UNEVEN * leastSize(t) + 1;
      int label = t;
      if (Arrays.stream(sizes).anyMatch(fold -> fold[label] > even)) {
        return List.of(
            "the folds differ much in their counts of a class, so the interval may be too short;"
                + " use stratified folds of equal size");
      }
    }
    return List.of();
  }

  /** The ranking of {@code scores} within each fold. */
  List<Ranking> rank(double[] scores) {
    // Adding 0.0 turns −0.0 into the 0.0 that it ties with.
    double[][][] split = byFoldAndClass(i -> scores[i] + 0.0);
    double[][][] weights = cases.isWeighted() ? byFoldAndClass(cases::weight) : null;
    return IntStream.range(0, folds())
        .mapToObj(fold -> Ranking.of(split[fold], weights == null ? null : weights[fold]))
        .toList();
  }

  /** A value for each case, by class and then in case order. */
  double[][] byClass(IntToDoubleFunction valueOfCase) {
    double[][] values = new double[cases.labels().size()][];
    Arrays.setAll(values, t -> new double[Arrays.stream(listed).mapToInt(fold -> fold[t]).sum()]);
    int[] filled = new int[values.length];
    for (int i = 0; i < cases.count(); i++) {
      int t = cases.classOf(i);
      if (t != Cases.NONE) {
        values[t][filled[t]++] = valueOfCase.applyAsDouble(i);
      }
    }
    return values;
  }

  private double[][][] byFoldAndClass(IntToDoubleFunction valueOfCase) {
    double[][][] values = new double[folds()][cases.labels().size()][];
    for (int fold = 0; fold < folds(); fold++) {
      int[] lengths = listed[fold];
      Arrays.setAll(values[fold], t -> new double[lengths[t]]);
    }
    int[][] filled = new int[folds()][cases.labels().size()];
    for (int i = 0; i < cases.count(); i++) {
      int t = cases.classOf(i);
      if (t != Cases.NONE) {
        int fold = foldOf(i);
        values[fold][t][filled[fold][t]++] = valueOfCase.applyAsDouble(i);
      }
    }
    return values;
  }
}
