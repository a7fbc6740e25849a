package org.jelboost.benchmarks.coverage;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The coverage studies of intervals on real study designs. */
@Command(
    name = "design-coverage",
    description =
        "Simulates the 95%% intervals for groups, time order, sampling weights and cross-validation.")
public final class DesignCoverage extends CoverageStudy {
  enum Part {
    ROWS,
    GROUPS,
    WEIGHTS,
    TIED_WEIGHTS,
    TIME,
    PANELS,
    LEARNERS,
    GROUPED_LEARNERS,
    FORWARD_LEARNERS
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  List<Part> parts = List.of(Part.values());

  @Option(names = "--each", description = "Print every setting as well.")
  boolean each;

  public DesignCoverage() {
    super(1000);
  }

  @Override
  void print(Simulation simulation) {
    for (Part part : parts) {
      CoverageSummary summary =
          new CoverageSummary(part.name().toLowerCase(Locale.ROOT).replace('_', ' '), each);
      FixedModelStudy fixed = new FixedModelStudy(simulation, summary);
      LearnerStudy learners = new LearnerStudy(simulation, summary);
      switch (part) {
        case ROWS -> fixed.run(Samplers.rows());
        case GROUPS -> fixed.run(Samplers.groups());
        case WEIGHTS -> fixed.run(Samplers.weights(0));
        case TIED_WEIGHTS ->
            fixed.run(Stream.of(0.6, 1.0).flatMap(tie -> Samplers.weights(tie).stream()).toList());
        case TIME -> fixed.run(Samplers.series());
        case PANELS -> fixed.run(Samplers.panels());
        case LEARNERS -> learners.run(LearnerStudy.Rows.INDEPENDENT);
        case GROUPED_LEARNERS -> learners.run(LearnerStudy.Rows.GROUPED);
        case FORWARD_LEARNERS -> learners.run(LearnerStudy.Rows.TIMED);
      }
      summary.print();
    }
  }
}
