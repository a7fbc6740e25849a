package org.jelboost.cli;

import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a column of weights, and say what they mean. */
final class WeightOptions {
  @Option(
      names = "--weight",
      paramLabel = "COL",
      description =
          "A column that says how many cases each row stands for. Fractions are taken as sampling weights.")
  private @Nullable String counts;

  @Option(
      names = "--sampling-weight",
      paramLabel = "COL",
      description =
          "A column of weights whose scale means nothing, such as a survey's. Each row stays one observation.")
  private @Nullable String sampling;

  Optional<String> column() {
    if (counts != null && sampling != null) {
      throw new InvalidInputException(
          "weights are either counts or sampling weights, so give --weight or --sampling-weight, not both");
    }
    return Optional.ofNullable(areSampling() ? sampling : counts);
  }

  boolean areSampling() {
    return sampling != null;
  }
}
