package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.roc.Auc;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.Scores;

/** The coverage of each AUC interval over 7 pairs of sizes, 4 AUCs and 5 shapes. */
final class AucStudy {
  private static final int[][] SIZES = {
    {10, 200}, {20, 400}, {30, 600}, {15, 15}, {30, 30}, {100, 100}, {200, 1000}
  };
  private static final double[] AUCS = {0.70, 0.85, 0.95, 0.99};
  private static final List<IntervalMethod> METHODS =
      List.of(
          IntervalMethod.BOUNDED, IntervalMethod.DELONG, IntervalMethod.WANG, IntervalMethod.YANG);
  private static final int SETTINGS_RERUN = 8;
  private static final int RERUN_FACTOR = 25;
  private static final int BOOTSTRAP_DIVISOR = 4;

  private record Setting(int positives, int negatives, double auc, Shape shape) {
    boolean large() {
      return positives >= 100;
    }

    boolean hard() {
      return !large() && auc >= 0.95;
    }

    @Override
    public String toString() {
      return positives + ", " + negatives + "; " + auc + "; " + shape;
    }
  }

  /** The tallies of {@link #METHODS} and then of the bootstrap. */
  private record Outcome(Setting setting, List<Tally> tallies) {
    double defaultCoverage() {
      return tallies.get(0).coverage();
    }
  }

  private AucStudy() {}

  static void print(Simulation simulation) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int[] sizes : SIZES) {
      for (double auc : AUCS) {
        for (Shape shape : Shape.values()) {
          Setting setting = new Setting(sizes[0], sizes[1], auc, shape);
          List<Tally> tallies = new ArrayList<>(tally(simulation, setting, METHODS));
          tallies.add(
              bootstrap(simulation.withRuns(simulation.runs() / BOOTSTRAP_DIVISOR), setting));
          outcomes.add(new Outcome(setting, tallies));
        }
      }
    }
    printSummary(outcomes);
    printWorst(outcomes, new Simulation(simulation.runs() * RERUN_FACTOR, simulation.seed() + 1));
  }

  private static List<Tally> tally(
      Simulation simulation, Setting setting, List<IntervalMethod> methods) {
    Shape.Laws laws = setting.shape.tunedTo(setting.auc);
    return simulation.tally(
        setting.toString(),
        random -> {
          Scores scores =
              Scores.ofClasses(
                  laws.negatives().sample(random, setting.negatives),
                  laws.positives().sample(random, setting.positives));
          return methods.stream()
              .map(
                  method -> Trial.of(Auc.withDefaults().withMethod(method).of(scores), setting.auc))
              .toList();
        });
  }

  private static Tally bootstrap(Simulation simulation, Setting setting) {
    Shape.Laws laws = setting.shape.tunedTo(setting.auc);
    return simulation
        .tally(
            setting.toString(),
            random ->
                List.of(
                    PercentileBootstrap.trial(
                        random,
                        laws.negatives().sample(random, setting.negatives),
                        laws.positives().sample(random, setting.positives),
                        setting.auc)))
        .get(0);
  }

  private static void printSummary(List<Outcome> outcomes) {
    MarkdownTable table =
        MarkdownTable.start(
            "AUC in 140 settings: mean (worst) coverage % and mean width",
            "Method", "Hard", "Width", "Moderate", "Width", "Large", "Width");
    List<Predicate<Setting>> groups =
        List.of(Setting::hard, setting -> !setting.hard() && !setting.large(), Setting::large);
    for (int method = 0; method <= METHODS.size(); method++) {
      int index = method;
      List<String> cells = new ArrayList<>();
      cells.add(method < METHODS.size() ? METHODS.get(method).toString() : "percentile bootstrap");
      for (Predicate<Setting> group : groups) {
        List<Tally> tallies =
            outcomes.stream()
                .filter(outcome -> group.test(outcome.setting))
                .map(outcome -> outcome.tallies.get(index))
                .toList();
        DoubleSummaryStatistics coverage =
            tallies.stream().mapToDouble(Tally::coverage).summaryStatistics();
        cells.add(fixed(coverage.getAverage(), 1) + " (" + fixed(coverage.getMin(), 1) + ")");
        cells.add(fixed(tallies.stream().mapToDouble(Tally::width).average().orElseThrow(), 3));
      }
      table.row(cells);
    }
  }

  /** The least of 140 noisy figures is biased low, so the lowest are measured again afresh. */
  private static void printWorst(List<Outcome> outcomes, Simulation fresh) {
    MarkdownTable table =
        MarkdownTable.start(
            "The default's lowest settings, again with " + fresh.runs() + " new runs",
            "Positives, negatives; AUC; shape",
            "First coverage %",
            "Coverage %",
            "Standard error");
    List<Outcome> lowest =
        outcomes.stream()
            .sorted(Comparator.comparingDouble(Outcome::defaultCoverage))
            .limit(SETTINGS_RERUN)
            .toList();
    for (Outcome outcome : lowest) {
      Tally again = tally(fresh, outcome.setting, METHODS.subList(0, 1)).get(0);
      table.row(
          outcome.setting.toString(),
          fixed(outcome.defaultCoverage(), 1),
          fixed(again.coverage(), 2),
          fixed(again.standardError(), 2));
    }
  }
}
