package org.jelboost.benchmarks.coverage;

import java.util.List;
import org.jelboost.benchmarks.support.ReferenceData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The simulation tables of the papers behind the statistics, and the size of the drift test. */
@Command(
    name = "statistics-coverage",
    description = "Reruns the papers' tables for the statistics, and the size of the drift test.")
public final class StatisticsCoverage extends CoverageStudy {
  enum Part {
    ASSOCIATION,
    INEQUALITY,
    SYMMETRY,
    DIVERGENCE,
    COPULA,
    EXAMPLES,
    DRIFT
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  @Mixin ReferenceData reference = new ReferenceData();

  public StatisticsCoverage() {
    super(2000);
  }

  @Override
  void print(Simulation simulation) {
    for (Part part : parts) {
      switch (part) {
        case ASSOCIATION -> AssociationTargets.print(simulation);
        case INEQUALITY -> InequalityTargets.print(simulation);
        case SYMMETRY -> SymmetryTargets.print(simulation);
        case DIVERGENCE -> DivergenceTargets.print(simulation);
        case COPULA -> CopulaTargets.print(simulation);
        case EXAMPLES -> RealExamples.printStatistics(reference);
        case DRIFT -> DriftStudy.print(simulation);
      }
    }
  }
}
