package org.jelboost.benchmarks.coverage;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The coverage studies of the ROC intervals. */
@Command(
    name = "roc-coverage",
    description = "Simulates how often the 95%% ROC intervals cover the truth.")
public final class RocCoverage extends CoverageStudy {
  enum Part {
    AUC,
    PAPERS,
    MEASURES,
    DIFFERENCES,
    FOLDS
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  public RocCoverage() {
    super(4000);
  }

  @Override
  void print(Simulation simulation) {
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
