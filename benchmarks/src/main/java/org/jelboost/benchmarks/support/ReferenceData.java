package org.jelboost.benchmarks.support;

import java.nio.file.Path;
import java.util.Objects;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --reference} option, as a picocli mixin: the papers' data, which is not bundled. */
public final class ReferenceData {
  @Option(
      names = "--reference",
      paramLabel = "DIR",
      description = "The folder that holds the papers' data sets as ARFF files.")
  private @Nullable Path folder;

  /** Whether the option was given. If not, says that {@code study} is skipped, and why. */
  public boolean isGivenFor(String study) {
    if (folder == null) {
      System.out.printf("%nSkipped %s: give the folder of its data with --reference DIR.%n", study);
    }
    return folder != null;
  }

  /** Reads a file such as {@code usps-train.arff.gz}; its last column is the target. */
  public Table read(String file) {
    Path path = Objects.requireNonNull(folder, "--reference").resolve(file);
    Table table = TableReader.withDefaults().read(path).table();
    var columns = table.schema().columns();
    return table.withTarget(columns.get(columns.size() - 1).name());
  }
}
