package org.jelboost.cli;

import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import picocli.CommandLine.Option;

/** {@code --level}, for every command that gives intervals. */
final class LevelOption {
  @Option(
      names = "--level",
      paramLabel = "P",
      description = "The confidence level; by default ${DEFAULT-VALUE}.")
  private double level = Estimate.DEFAULT_LEVEL;

  double value() {
    return Checks.insideUnit("--level", level);
  }
}
