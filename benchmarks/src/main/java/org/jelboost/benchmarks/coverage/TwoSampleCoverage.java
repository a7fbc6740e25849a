package org.jelboost.benchmarks.coverage;

import java.util.List;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The simulation tables of the two-sample and censored-data methods, and our own checks. */
@Command(
    name = "two-sample-coverage",
    description = "Reruns the papers' tables for two samples and for censored data.")
public final class TwoSampleCoverage implements Runnable {
  enum Part {
    CURVES,
    SHAPES,
    QUANTILES,
    ROC,
    CENSORED,
    HAZARDS,
    REGRESSION
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  @Option(
      names = "--runs",
      description = "Runs a setting (default ${DEFAULT-VALUE}); slow ones get fewer, as printed.")
  int runs = 200;

  @Option(names = "--seed", description = "The seed (default ${DEFAULT-VALUE}).")
  long seed = Seeds.DEFAULT;

  @Override
  public void run() {
    Simulation simulation = new Simulation(Checks.atLeast("--runs", runs, 1), seed);
    for (Part part : parts) {
      switch (part) {
        case CURVES -> CurveTargets.printCurves(simulation);
        case SHAPES -> CurveTargets.printShapes(simulation);
        case QUANTILES -> QuantileGapTargets.printQuantiles(simulation);
        case ROC -> QuantileGapTargets.printRoc(simulation);
        case CENSORED -> SurvivalTargets.printDifferences(simulation);
        case HAZARDS -> SurvivalTargets.printHazards(simulation);
        case REGRESSION -> SurvivalTargets.printRegression(simulation);
      }
    }
  }
}
