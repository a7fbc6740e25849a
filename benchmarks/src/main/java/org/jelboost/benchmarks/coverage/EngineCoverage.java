package org.jelboost.benchmarks.coverage;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reruns rows from the tables of the papers behind the empirical-likelihood engine. */
@Command(
    name = "engine-coverage",
    description = "Reruns the published studies of corrected, grouped and block likelihood.")
public final class EngineCoverage extends CoverageStudy {
  enum Part {
    CORRECTIONS,
    GROUPED,
    BLOCKS
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  public EngineCoverage() {
    super(4000);
  }

  @Override
  void print(Simulation simulation) {
    for (Part part : parts) {
      switch (part) {
        case CORRECTIONS -> CorrectionTargets.print(simulation);
        case GROUPED -> GroupedTargets.print(simulation);
        case BLOCKS -> BlockTargets.print(simulation);
      }
    }
  }
}
