package org.jelboost.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Commands that run a family of studies in turn, each with its default settings. */
final class Suites {
  private Suites() {}

  @Command(name = "papers", description = "All the learners' papers.")
  static final class Papers extends Suite {
    Papers() {
      super("probit-paper", "quantile-paper", "noise-paper", "svdd-paper");
    }
  }

  @Command(name = "coverage", description = "All coverage studies and the statistics' papers.")
  static final class Coverage extends Suite {
    Coverage() {
      super(
          "roc-coverage",
          "design-coverage",
          "engine-coverage",
          "statistics-coverage",
          "two-sample-coverage",
          "model-coverage",
          "weka-coverage",
          "quantile-coverage");
    }
  }

  @Command(name = "peers", description = "All comparisons of speed, memory and accuracy.")
  static final class Peers extends Suite {
    Peers() {
      super(
          "training-speed",
          "weka-speed",
          "weka-metric-cost",
          "prediction-speed",
          "svdd-speed",
          "interval-speed",
          "growth",
          "kernels",
          "accuracy",
          "monotone");
    }
  }

  abstract static class Suite implements Callable<Integer> {
    private static final String REFERENCE = "--reference";

    private final List<String> studies;

    @Option(
        names = REFERENCE,
        paramLabel = "DIR",
        description = "Passed to the studies that take it.")
    List<String> folders = List.of();

    Suite(String... studies) {
      this.studies = List.of(studies);
    }

    @Override
    public Integer call() {

      int status = 0;
      for (String study : studies) {
        CommandLine all = Benchmarks.commandLine();
        boolean takesData =
            Objects.requireNonNull(all.getSubcommands().get(study))
                    .getCommandSpec()
                    .findOption(REFERENCE)
                != null;
        List<String> arguments = new ArrayList<>(List.of(study));
        if (takesData) {
          folders.forEach(folder -> arguments.add(REFERENCE + "=" + folder));
        }
        status = Math.max(status, all.execute(arguments.toArray(String[]::new)));
      }
      return status;
    }
  }
}
