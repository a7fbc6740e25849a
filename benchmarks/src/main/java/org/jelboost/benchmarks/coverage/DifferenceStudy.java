package org.jelboost.benchmarks.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.roc.Auc;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;

/**
 * The coverage and the power of differences between two models with normal or two-valued scores.
 */
final class DifferenceStudy {
  private static final double CORRELATION = 0.7;
  private static final List<IntervalMethod> METHODS =
      List.of(
          IntervalMethod.TEMPERED,
          IntervalMethod.GUARDED,
          IntervalMethod.BOUNDED,
          IntervalMethod.DELONG,
          IntervalMethod.WANG);

  private record Setting(int positives, int negatives, double first, double second, Shape shape) {
    List<Scores> draw(UniformRandomProvider random, Pairing pairing) {
      double correlation = pairing == Pairing.PAIRED ? CORRELATION : 0;
      double[] half = {halfShift(first), halfShift(second)};
      double[][] low =
          Law.pairs(random, negatives, new double[] {-half[0], -half[1]}, 1, correlation);
      double[][] high = Law.pairs(random, positives, half, 1, correlation);
      return Stream.of(0, 1).map(m -> Scores.ofClasses(shaped(low[m]), shaped(high[m]))).toList();
    }

    private double halfShift(double auc) {
      return shape == Shape.STUMP
          ? Law.PHI.inverseCumulativeProbability(auc)
          : Law.shiftFor(auc) / 2;
    }

    private double[] shaped(double[] scores) {
      return shape == Shape.STUMP ? Arrays.stream(scores).map(Math::signum).toArray() : scores;
    }

    @Override
    public String toString() {
      return positives + ", " + negatives + "; " + first + ", " + second + "; " + shape;
    }
  }

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting(10, 200, 0.80, 0.80, Shape.BINORMAL),
          new Setting(20, 400, 0.97, 0.97, Shape.BINORMAL),
          new Setting(30, 30, 0.97, 0.97, Shape.STUMP),
          new Setting(20, 400, 0.85, 0.75, Shape.BINORMAL),
          new Setting(20, 400, 0.99, 0.95, Shape.BINORMAL),
          new Setting(20, 400, 0.99, 0.95, Shape.STUMP),
          new Setting(100, 100, 0.97, 0.90, Shape.BINORMAL));

  private final Simulation simulation;
  private final MarkdownTable table =
      MarkdownTable.start(
          "Differences: coverage % / % of intervals that exclude 0",
          "Difference",
          "Positives, negatives; AUCs; shape",
          "tempered",
          "guarded",
          "bounded",
          "delong",
          "wang");

  private DifferenceStudy(Simulation simulation) {
    this.simulation = simulation;
  }

  static void print(Simulation simulation) {
    DifferenceStudy study = new DifferenceStudy(simulation);
    for (Pairing pairing : Pairing.values()) {
      SETTINGS.forEach(setting -> study.row(Auc.withDefaults(), pairing, setting));
    }
    // Between equally good models every measure differs by 0.
    for (Setting equal : SETTINGS.subList(0, 2)) {
      study.row(PartialAuc.upTo(0.1), Pairing.PAIRED, equal);
      study.row(Sensitivity.at(0.1), Pairing.PAIRED, equal);
    }
  }

  private void row(RocMeasure<?> measure, Pairing pairing, Setting setting) {
    String name = (pairing == Pairing.PAIRED ? "paired " : "unpaired ") + measure;
    List<String> cells = new ArrayList<>(List.of(name, setting.toString()));
    simulation
        .tally(
            cells.toString(),
            random -> {
              List<Scores> models = setting.draw(random, pairing);
              return METHODS.stream()
                  .map(
                      method ->
                          measure
                              .withMethod(method)
                              .difference(models.get(0), models.get(1), pairing))
                  .map(
                      difference -> Trial.of(difference.estimate(), setting.first - setting.second))
                  .toList();
            })
        .forEach(tally -> cells.add(tally.coverageAndPower()));
    table.row(cells);
  }
}
