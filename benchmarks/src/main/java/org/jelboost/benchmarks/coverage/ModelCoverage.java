package org.jelboost.benchmarks.coverage;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reruns rows from the tables of the papers on functionals, rates and case-control models. */
@Command(
    name = "model-coverage",
    description =
        "Reruns the published studies of functionals, rates, case-control models and critical values.")
public final class ModelCoverage extends CoverageStudy {
  enum Part {
    FUNCTIONALS,
    RATE,
    CASE_CONTROL,
    DENSITY_RATIO,
    CRITICAL
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  public ModelCoverage() {
    super(1000);
  }

  @Override
  void print(Simulation simulation) {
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
