package org.jelboost.benchmarks.coverage;

import java.util.List;
import org.jelboost.benchmarks.support.ReferenceData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The simulation tables of the two-sample and censored-data methods, and our own checks. */
@Command(
    name = "two-sample-coverage",
    description = "Reruns the papers' tables for two samples and for censored data.")
public final class TwoSampleCoverage extends CoverageStudy {
  enum Part {
    CURVES,
    SHAPES,
    QUANTILES,
    ROC,
    CENSORED,
    LUNG,
    HAZARDS,
    REGRESSION
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  @Mixin ReferenceData reference = new ReferenceData();

  public TwoSampleCoverage() {
    super(400);
  }

  @Override
  void print(Simulation simulation) {
    for (Part part : parts) {
      switch (part) {
        case CURVES -> CurveTargets.printCurves(simulation);
        case SHAPES -> ShapeTargets.print(simulation);
        case QUANTILES -> QuantileGapTargets.printQuantiles(simulation);
        case ROC -> QuantileGapTargets.printRoc(simulation);
        case CENSORED -> SurvivalTargets.printDifferences(simulation);
        case LUNG -> RealExamples.printLung(reference);
        case HAZARDS -> SurvivalTargets.printHazards(simulation);
        case REGRESSION -> SurvivalTargets.printRegression(simulation);
      }
    }
  }
}
