package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.coverage.Law.PHI;
import static org.jelboost.benchmarks.coverage.Law.STANDARD;
import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;
import org.jelboost.roc.Vus;

/** The coverage of the measures other than AUC, on normal scores from a fixed model. */
final class MeasureStudy {
  private static final List<IntervalMethod> METHODS =
      List.of(IntervalMethod.BOUNDED, IntervalMethod.DELONG, IntervalMethod.YANG);
  private static final double FPR = 0.1;
  private static final int NODES = 100_000;

  private final Simulation simulation;
  private final MarkdownTable table =
      MarkdownTable.start(
          "Other measures: coverage % (mean width)",
          "Measure", "Truth", "Class sizes", "bounded", "delong", "yang");

  private MeasureStudy(Simulation simulation) {
    this.simulation = simulation;
  }

  static void print(Simulation simulation) {
    MeasureStudy study = new MeasureStudy(simulation);
    for (int[] sizes : new int[][] {{400, 20}, {30, 30}, {1000, 200}}) {
      study.twoClasses(0.80, 1, sizes);
      study.twoClasses(0.97, 1, sizes);
    }
    study.twoClasses(0.90, 10, 200, 200);
    study.twoClasses(0.90, 10, 1000, 200);
    for (int[] sizes : new int[][] {{15, 15, 15}, {200, 20, 10}, {100, 100, 100}}) {
      for (double shift : new double[] {1, 3}) {
        study.volume(shift, sizes);
        study.macro(shift, sizes);
      }
    }
    study.macro(3, 100, 50, 30, 20, 10, 10);
  }

  private void twoClasses(double auc, int folds, int... sizes) {
    double shift = Law.shiftFor(auc);
    DoubleUnaryOperator curve = fpr -> CurveTargets.binormal(shift, fpr);
    int[] foldOfCase = IntStream.range(0, sizes[0] + sizes[1]).map(i -> i % folds).toArray();
    Function<UniformRandomProvider, Scores> draw =
        random -> ordered(random, shift, sizes).withFolds(foldOfCase);
    String setUp = Arrays.toString(sizes) + (folds > 1 ? " in " + folds + " folds" : "");
    row(PartialAuc.upTo(FPR), integral(curve, 0, FPR), setUp, draw);
    row(Sensitivity.at(FPR), curve.applyAsDouble(FPR), setUp, draw);
  }

  private void volume(double shift, int... sizes) {
    DoubleUnaryOperator inOrder =
        x ->
            PHI.density(x)
                * PHI.cumulativeProbability(x + shift)
                * PHI.survivalProbability(x - shift);
    row(
        Vus.withDefaults(),
        integral(inOrder, -10, 10),
        Arrays.toString(sizes),
        random -> ordered(random, shift, sizes));
  }

  /** A case of class t scores for class c around shift · {@link #affinity}. */
  private void macro(double shift, int... sizes) {
    int k = sizes.length;
    int[] classes =
        IntStream.range(0, k).flatMap(t -> IntStream.range(0, sizes[t]).map(i -> t)).toArray();
    double truth = 0;
    for (int c = 0; c < k; c++) {
      for (int t = 0; t < k; t++) {
        double share = t == c ? 0 : (double) sizes[t] / (classes.length - sizes[c]);
        truth += share * PHI.cumulativeProbability(shift * (1 - affinity(t, c)) / Math.sqrt(2)) / k;
      }
    }
    List<String> labels = IntStream.range(0, k).mapToObj(Integer::toString).toList();
    row(
        MacroAuc.withDefaults(),
        truth,
        Arrays.toString(sizes),
        random -> {
          double[][] rows = new double[classes.length][k];
          for (int i = 0; i < rows.length; i++) {
            int t = classes[i];
            Arrays.setAll(rows[i], c -> shift * affinity(t, c) + STANDARD.draw(random));
          }
          return Scores.ofLogOdds(labels, classes, rows);
        });
  }

  /** Neighbouring classes resemble each other a little, so "the rest" is a true mixture. */
  private static double affinity(int t, int c) {
    return Math.pow(0.2, Math.abs(t - c));
  }

  private static Scores ordered(UniformRandomProvider random, double shift, int[] sizes) {
    double[][] classes = new double[sizes.length][];
    Arrays.setAll(classes, t -> Law.normal(t * shift, 1).sample(random, sizes[t]));
    return Scores.ofClasses(classes);
  }

  private static double integral(DoubleUnaryOperator function, double from, double to) {
    double step = (to - from) / NODES;
    return step
        * IntStream.range(0, NODES).mapToDouble(i -> from + (i + 0.5) * step).map(function).sum();
  }

  private void row(
      RocMeasure<?> measure,
      double truth,
      String sizes,
      Function<UniformRandomProvider, Scores> draw) {
    List<String> cells = new ArrayList<>(List.of(measure.toString(), fixed(truth, 3), sizes));
    simulation
        .tally(
            cells.toString(),
            random -> {
              Scores scores = draw.apply(random);
              return METHODS.stream()
                  .map(method -> Trial.of(measure.withMethod(method).of(scores), truth))
                  .toList();
            })
        .forEach(tally -> cells.add(tally.coverageAndWidth()));
    table.row(cells);
  }
}
