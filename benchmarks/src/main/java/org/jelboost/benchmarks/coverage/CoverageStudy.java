package org.jelboost.benchmarks.coverage;

import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import picocli.CommandLine.Option;

/** A command that prints the tables of a simulation. */
abstract class CoverageStudy implements Runnable {
  @Option(
      names = "--runs",
      description =
          "Runs a setting (default ${DEFAULT-VALUE}); costly ones get the share they print.")
  int runs;

  @Option(names = "--seed", description = "The seed (default ${DEFAULT-VALUE}).")
  long seed = Seeds.DEFAULT;

  CoverageStudy(int defaultRuns) {
    runs = defaultRuns;
  }

  abstract void print(Simulation simulation);

  @Override
  public final void run() {
    print(new Simulation(Checks.atLeast("--runs", runs, 1), seed));
  }
}
