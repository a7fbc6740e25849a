package org.jelboost.benchmarks.coverage;

import java.util.List;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reruns rows from the tables of the papers behind the empirical-likelihood engine. */
@Command(
    name = "engine-coverage",
    description = "Reruns the published studies of corrected, grouped and block likelihood.")
public final class EngineCoverage implements Runnable {
  enum Part {
    CORRECTIONS,
    GROUPED,
    BLOCKS,
    SPEED
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  @Option(
      names = "--runs",
      description =
          "Runs a setting (default ${DEFAULT-VALUE}); costly ones get the share they print.")
  int runs = 1000;

  @Option(names = "--seed", description = "The seed (default ${DEFAULT-VALUE}).")
  long seed = Seeds.DEFAULT;

  @Override
  public void run() {
    Simulation simulation = new Simulation(Checks.atLeast("--runs", runs, 1), seed);
    for (Part part : parts) {
      switch (part) {
        case CORRECTIONS -> CorrectionTargets.print(simulation);
        case GROUPED -> GroupedTargets.print(simulation);
        case BLOCKS -> BlockTargets.print(simulation);
        case SPEED -> MeanSpeed.print(seed);
      }
    }
  }
}
