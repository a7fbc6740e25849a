package org.jelboost.cli;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.datasets.io.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the target, the features and the weights of a table. */
final class DataOptions {
  /** The help for a parameter that names data. */
  static final String DATA =
      "An ARFF or CSV file, gzipped or not; - for standard input; or the name of a bundled set.";

  @Option(
      names = "--target",
      paramLabel = "COL",
      description = "The target; by default the last column.")
  private @Nullable String target;

  @Option(
      names = "--ignore",
      paramLabel = "COL",
      description = "A column to leave out. May be repeated.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--nominal",
      paramLabel = "COL",
      description = "A column whose numbers are labels. May be repeated.")
  private List<String> nominal = new ArrayList<>();

  @Option(names = "--weight", paramLabel = "COL", description = "A column of row weights.")
  private @Nullable String weight;

  @Mixin private FileOptions file = new FileOptions();

  boolean namesTarget() {
    return target != null;
  }

  /** Reads a table to learn from. Its target has the type that the file suggests. */
  Input read(String name, Terminal terminal) {
    TableReader reader =
        file.reader().withoutColumns(ignored).withNominal(nominal.toArray(String[]::new));
    Input input = read(name, target == null ? reader : reader.withTarget(target), terminal);
    List<Column> columns = input.table().schema().columns();
    if (columns.isEmpty()) {
      throw input.error("there is no column besides the weights");
    }
    // If the weights were in the last column, the target is the one before.
    Column last = columns.get(columns.size() - 1);
    Input targeted = input.with(input.table().withTarget(last.name()));
    return target == null && last.levels().size() == 1
        ? targeted.withWarning(
            "the last column, '%s', has only one label; if another is the target, name it with --target"
                .formatted(last.name()))
        : targeted;
  }

  /** Reads a table with the columns of {@code schema}. */
  Input readLike(Schema schema, String name, Terminal terminal) {
    return read(name, file.reader().withSchema(schema), terminal);
  }

  private Input read(String name, TableReader reader, Terminal terminal) {
    terminal.progress("reading " + name);
    if (weight == null) {
      return Input.read(name, reader, terminal.in());
    }
    if (weight.equals(target)) {
      throw new InvalidInputException(
          "the column '" + weight + "' cannot be both target and weight");
    }
    return Input.read(name, reader.withNumeric(weight), terminal.in()).weightedBy(weight);
  }
}
