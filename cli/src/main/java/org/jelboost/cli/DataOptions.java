package org.jelboost.cli;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose the target, the features and the weights of a table. */
final class DataOptions {
  /** The help for a parameter that names data. */
  static final String DATA =
      "A CSV, ARFF, xlsx, Parquet or LIBSVM file, gzipped or not; a folder of Parquet files; - for standard input; or the name of a bundled set.";

  @Option(
      names = "--target",
      paramLabel = "COL",
      description = "The target; by default the last column.")
  private @Nullable String target;

  @Mixin private ColumnOptions choice = new ColumnOptions();

  boolean namesTarget() {
    return target != null;
  }

  /** Reads a table to learn from. Its target has the type that the file suggests. */
  Input read(String name, DesignOptions design, Terminal terminal) {
    Input input = choice.read(name, target, design, terminal);
    // If the weights or the times were in the last column, the target is the one before.
    List<Column> columns = new ArrayList<>(input.table().schema().columns());
    input.clock().ifPresent(columns::remove);
    if (columns.isEmpty()) {
      throw input.error("there is no column besides the times");
    }
    Column last = columns.get(columns.size() - 1);
    Input targeted = input.with(input.table().withTarget(last.name()));
    return target == null && last.levels().size() == 1
        ? targeted.withWarning(
            "the last column, '%s', has only one label; if another is the target, name it with --target"
                .formatted(last.name()))
        : targeted;
  }

  /** Reads a table with the columns of {@code schema}. */
  Input readLike(Schema schema, String name, DesignOptions design, Terminal terminal) {
    return choice.readLike(schema, name, design, terminal);
  }
}
