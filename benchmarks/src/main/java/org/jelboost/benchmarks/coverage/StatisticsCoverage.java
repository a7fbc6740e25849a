package org.jelboost.benchmarks.coverage;

import java.util.List;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The simulation tables of the papers behind the statistics, and the size of the drift test. */
@Command(
    name = "statistics-coverage",
    description = "Reruns the papers' tables for the statistics, and the size of the drift test.")
public final class StatisticsCoverage implements Runnable {
  enum Part {
    ASSOCIATION,
    INEQUALITY,
    SYMMETRY,
    DIVERGENCE,
    COPULA,
    DRIFT
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  @Option(
      names = "--runs",
      description = "Runs a setting (default ${DEFAULT-VALUE}); slow ones get fewer, as printed.")
  int runs = 1000;

  @Option(names = "--seed", description = "The seed (default ${DEFAULT-VALUE}).")
  long seed = Seeds.DEFAULT;

  @Override
  public void run() {
    Simulation simulation = new Simulation(Checks.atLeast("--runs", runs, 1), seed);
    for (Part part : parts) {
      switch (part) {
        case ASSOCIATION -> AssociationTargets.print(simulation);
        case INEQUALITY -> InequalityTargets.print(simulation);
        case SYMMETRY -> SymmetryTargets.print(simulation);
        case DIVERGENCE -> DivergenceTargets.print(simulation);
        case COPULA -> CopulaTargets.print(simulation);
        case DRIFT -> DriftStudy.print(simulation);
      }
    }
  }
}
