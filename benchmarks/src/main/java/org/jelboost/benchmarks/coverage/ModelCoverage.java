package org.jelboost.benchmarks.coverage;

import java.util.List;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reruns rows from the tables of the papers on functionals, rates and case-control models. */
@Command(
    name = "model-coverage",
    description =
        "Reruns the published studies of functionals, rates, case-control models and critical values.")
public final class ModelCoverage implements Runnable {
  enum Part {
    FUNCTIONALS,
    RATE,
    CASE_CONTROL,
    DENSITY_RATIO,
    CRITICAL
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
        case FUNCTIONALS -> ModelTargets.functionals(simulation);
        case RATE -> ModelTargets.rate(simulation);
        case CASE_CONTROL -> ModelTargets.caseControl(simulation);
        case DENSITY_RATIO -> DensityRatioTargets.print(simulation);
        case CRITICAL -> ModelTargets.criticalValues(simulation);
      }
    }
  }
}
