package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.el.Estimate;

/** Sets what a paper prints beside what a simulation gives, one row for each set-up. */
final class TargetTable {
  private static final double ALPHA = 0.05;

  private final MarkdownTable table;

  TargetTable(String title) {
    table = MarkdownTable.start(title, "Set-up", "Quantity", "Paper", "Measured", "Runs");
  }

  /** The papers do not clip their limits to the parameter's range. */
  static List<Trial> unclipped(double truth, Estimate... estimates) {
    return Arrays.stream(estimates)
        .map(estimate -> new Trial(estimate.unclippedLower(), estimate.unclippedUpper(), truth))
        .toList();
  }

  /** 100 if a test rejects at 5% and else 0, so that the mean is a percentage. */
  static double rejects(double pValue) {
    return pValue <= ALPHA ? 100 : 0;
  }

  /** A row of coverages in percent, each with its mean length. */
  void intervals(
      Simulation simulation,
      String setUp,
      String methods,
      String printed,
      Function<UniformRandomProvider, List<Trial>> experiment) {
    row(
        simulation,
        setUp,
        methods,
        printed,
        simulation.tally(setUp, experiment).stream().map(Tally::coverageAndWidth));
  }

  /** A row of the means of the numbers that each run gives. */
  void means(
      Simulation simulation,
      String setUp,
      String quantities,
      String printed,
      int decimals,
      Function<UniformRandomProvider, double[]> experiment) {
    double[] means = simulation.means(setUp, experiment);
    row(
        simulation,
        setUp,
        quantities,
        printed,
        Arrays.stream(means).mapToObj(mean -> fixed(mean, decimals)));
  }

  private void row(
      Simulation simulation, String setUp, String what, String printed, Stream<String> measured) {
    table.row(
        setUp,
        what,
        printed,
        measured.collect(Collectors.joining(", ")),
        Integer.toString(simulation.runs()));
  }
}
