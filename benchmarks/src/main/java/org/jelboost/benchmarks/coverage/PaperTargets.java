package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.coverage.Law.STANDARD;
import static org.jelboost.benchmarks.coverage.Law.exponential;
import static org.jelboost.benchmarks.coverage.Law.normal;
import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;
import org.jelboost.roc.Vus;

/** Rows of the simulation tables of Wang (2010) and Yang (2012), by the published methods. */
final class PaperTargets {
  private static final int PAIRS = 100;

  /** What a paper prints: coverage in percent, and mean length. */
  private record Printed(String source, double coverage, double length) {}

  private final Simulation simulation;
  private final MarkdownTable table =
      MarkdownTable.start(
          "The papers' rows: coverage % (mean length)", "Source", "Set-up", "Paper", "Measured");

  private PaperTargets(Simulation simulation) {
    this.simulation = simulation;
  }

  static void print(Simulation simulation) {
    PaperTargets targets = new PaperTargets(simulation);
    targets.volumes();
    targets.partialAreas();
    targets.differences();
  }

  private void volumes() {
    List<Law> normals = List.of(STANDARD, normal(1, 1), normal(1, 2));
    List<Law> rates =
        List.of(exponential(8), exponential(1), exponential(0.25), exponential(0.0625));
    List<Law> mixed = List.of(normal(-3, 1), exponential(1), Law.cauchy(6));
    List<Law> apart = List.of(STANDARD, normal(6, 1), normal(9, 1), normal(12, 1));
    volume(new Printed("Wang, Table 2.1", 95.88, .3709), normals, .3407, 15, 15, 15);
    volume(new Printed("Wang, Table 2.1", 96.28, .2711), normals, .3407, 20, 25, 30);
    volume(new Printed("Wang, Table 2.2", 95.34, .1882), rates, .6919, 50, 50, 50);
    volume(new Printed("Wang, Table 2.5", 94.47, .1309), mixed, .9317, 50, 50, 50);
    volume(new Printed("Wang, Table 3.1", 91.4, .0648), apart, .9662, 35, 35, 35, 35);
    volume(new Printed("Wang, Table 3.2", 95.7, .2290), rates, .5239, 35, 35, 35, 35);
  }

  private void volume(Printed printed, List<Law> laws, double truth, int... sizes) {
    Vus vus = Vus.withDefaults().withMethod(IntervalMethod.WANG);
    row(
        printed,
        "VUS " + truth + ", sizes " + Arrays.toString(sizes),
        random -> {
          double[][] classes = new double[sizes.length][];
          Arrays.setAll(classes, t -> laws.get(t).sample(random, sizes[t]));
          return Trial.of(vus.of(Scores.ofClasses(classes)), truth);
        });
  }

  private void partialAreas() {
    String source = "Yang, Tables 4.1, 4.2";
    Shape.Laws normals = new Shape.Laws(normal(0, 0.5), normal(0.2, 0.5));
    Shape.Laws alike = new Shape.Laws(exponential(1), exponential(1));
    partialArea(new Printed(source, 90.7, .1286), normals, 50, 0.4, .12611);
    partialArea(new Printed(source, 94.8, .1305), normals, 100, 0.6, .25688);
    partialArea(new Printed(source, 94.9, .1678), alike, 50, 0.6, .18);
    partialArea(new Printed(source, 94.6, .1209), alike, 100, 0.6, .18);
  }

  private void partialArea(Printed printed, Shape.Laws laws, int size, double fpr, double truth) {
    PartialAuc area = PartialAuc.upTo(fpr).withMethod(IntervalMethod.YANG);
    row(
        printed,
        area + " of " + truth + ", " + size + " a class",
        random ->
            Trial.of(
                area.of(
                    laws.negatives().sample(random, size), laws.positives().sample(random, size)),
                truth));
  }

  private void differences() {
    String areas = "Yang, Tables 4.5, 4.6";
    String points = "Yang, Tables 3.1, 3.2";
    IntervalMethod yang = IntervalMethod.YANG;
    difference(new Printed(areas, 94.6, .1148), PartialAuc.upTo(0.4).withMethod(yang), 0, 0);
    difference(new Printed(areas, 94.9, .1722), PartialAuc.upTo(0.6).withMethod(yang), 0, 0);
    difference(new Printed(points, 94.1, .3853), Sensitivity.asPublished(0.4), 1, 1);
    difference(new Printed(points, 95.5, .2237), Sensitivity.asPublished(0.6), 1, 1);
    difference(new Printed(points, 94.0, .4260), Sensitivity.asPublished(0.4), 0, 1);
  }

  /**
   * Two equally good scores. One class has unit variances and is raised by {@code shift}; chapter 3
   * calls it positive ({@code itsIndex} 1) and chapter 4 negative.
   */
  private void difference(Printed printed, RocMeasure<?> measure, double shift, int itsIndex) {
    row(
        printed,
        "paired " + measure + ", shift " + fixed(shift, 0),
        random -> {
          double[][][] classes = new double[2][][];
          classes[itsIndex] = Law.pairs(random, PAIRS, new double[] {shift, 1 + shift}, 1, 0.4);
          classes[1 - itsIndex] = Law.pairs(random, PAIRS, new double[] {0, 1}, Math.sqrt(2), -0.4);
          Scores first = Scores.ofClasses(classes[0][0], classes[1][0]);
          Scores second = Scores.ofClasses(classes[0][1], classes[1][1]);
          return Trial.of(measure.difference(first, second, Pairing.PAIRED).estimate(), 0);
        });
  }

  private void row(Printed printed, String setUp, Function<UniformRandomProvider, Trial> trial) {
    Tally tally = simulation.tally(setUp, random -> List.of(trial.apply(random))).get(0);
    table.row(
        printed.source,
        setUp,
        fixed(printed.coverage, 1) + " (" + fixed(printed.length, 3) + ")",
        tally.coverageAndWidth());
  }
}
