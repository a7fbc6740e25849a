package org.jelboost.cli;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.TableReader;

/** The small simulated files among the tests' resources, and others that are made line by line. */
final class Tables {
  private Tables() {}

  static Path named(String name) {
    return Path.of("src/test/resources/org/jelboost/cli/tables", name + ".csv");
  }

  static Table read(String name) {
    return TableReader.withDefaults().withNominalTarget().read(named(name)).table();
  }

  static String csv(String header, int rows, IntFunction<String> line) {
    return IntStream.range(0, rows)
        .mapToObj(line)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}
