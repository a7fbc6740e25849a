package org.jelboost.cli;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.data.Schema;
import org.jelboost.datasets.io.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the columns and the weights of a table. */
final class ColumnOptions {
  @Option(
      names = "--ignore",
      paramLabel = "COL",
      description = "A column to leave out. May be repeated.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "COL",
      description =
          "A column to keep although it looks like row numbers or an identifier. May be repeated.")
  private List<String> included = new ArrayList<>();

  @Option(
      names = "--nominal",
      paramLabel = "COL",
      description = "A column whose numbers are labels. May be repeated.")
  private List<String> nominal = new ArrayList<>();

  @Option(names = "--weight", paramLabel = "COL", description = "A column of row weights.")
  private @Nullable String weight;

  @Mixin private FileOptions file = new FileOptions();

  /** Reads a table, whose target is the last column unless one is named. */
  Input read(String name, @Nullable String target, Terminal terminal) {
    TableReader reader =
        file.reader()
            .withoutColumns(ignored.toArray(String[]::new))
            .withIncluded(included.toArray(String[]::new))
            .withNominal(nominal.toArray(String[]::new));
    if (weight != null && weight.equals(target)) {
      throw new InvalidInputException(
          "the column '" + weight + "' cannot be both target and weight");
    }
    Input input = weighted(name, target == null ? reader : reader.withTarget(target), terminal);
    if (input.table().schema().columns().isEmpty()) {
      throw input.error("there is no column besides the weights");
    }
    return input;
  }

  /** Reads a table with the columns of {@code schema}. */
  Input readLike(Schema schema, String name, Terminal terminal) {
    return weighted(name, file.reader().withSchema(schema), terminal);
  }

  private Input weighted(String name, TableReader reader, Terminal terminal) {
    terminal.progress("reading " + name);
    return weight == null
        ? Input.read(name, reader, terminal.in())
        : Input.read(name, reader.withNumeric(weight), terminal.in()).weightedBy(weight);
  }
}
