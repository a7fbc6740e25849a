package org.jelboost.cli;

import java.util.Optional;
import org.jelboost.cli.internal.input.DesignColumns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which rows belong together. */
final class DesignOptions {
  @Option(
      names = "--group",
      paramLabel = "COL",
      description =
          "A column that names the rows that belong together, such as one patient's. Splits keep them together, and intervals count groups.")
  private @Nullable String group;

  @Option(
      names = "--time",
      paramLabel = "COL",
      description =
          "A column of dates or numbers that puts the rows in time order. Splits go forward, and intervals count blocks of time.")
  private @Nullable String time;

  boolean namesTime() {
    return time != null;
  }

  /** These columns, beside that of the weights. */
  DesignColumns columns(WeightOptions weights, FileOptions file) {
    return new DesignColumns(
        Optional.ofNullable(group),
        Optional.ofNullable(time),
        weights.column(),
        weights.areSampling(),
        file.missingWords());
  }
}
