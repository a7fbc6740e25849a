package org.jelboost.benchmarks.coverage;

import java.util.List;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The coverage studies of the ROC intervals. */
@Command(
    name = "roc-coverage",
    description = "Simulates how often the 95%% ROC intervals cover the truth.")
public final class RocCoverage implements Runnable {
  enum Part {
    AUC,
    PAPERS,
    MEASURES,
    DIFFERENCES,
    FOLDS
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  @Option(
      names = "--runs",
      description =
          "Runs a setting (default ${DEFAULT-VALUE}); the bootstrap and cross-validation get a quarter.")
  int runs = 4000;

  @Option(names = "--seed", description = "The seed (default ${DEFAULT-VALUE}).")
  long seed = Seeds.DEFAULT;

  @Override
  public void run() {
    Simulation simulation = new Simulation(Checks.atLeast("--runs", runs, 1), seed);
    for (Part part : parts) {
      switch (part) {
        case AUC -> AucStudy.print(simulation);
        case PAPERS -> PaperTargets.print(simulation);
        case MEASURES -> MeasureStudy.print(simulation);
        case DIFFERENCES -> DifferenceStudy.print(simulation);
        case FOLDS -> CrossValidationStudy.print(simulation);
      }
    }
  }
}
