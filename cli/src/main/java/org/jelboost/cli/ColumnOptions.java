package org.jelboost.cli;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.cli.internal.input.DataSource;
import org.jelboost.cli.internal.input.DesignColumns;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.data.Column;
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

  @Mixin private WeightOptions weights = new WeightOptions();
  @Mixin private FileOptions file = new FileOptions();

  /** Reads a table, whose target is the last column unless one is named. */
  Input read(String name, @Nullable String target, DesignOptions design, Terminal terminal) {
    DesignColumns roles = design.columns(weights, file);
    TableReader reader =
        file.reader()
            .withIncluded(included.toArray(String[]::new))
            .withNominal(nominal.toArray(String[]::new));
    if (target != null) {
      roles.checkApartFrom(target, "target");
      reader = reader.withTarget(target);
    }
    Input input =
        withoutIgnoredTime(roles.declare(roles.read(open(name, terminal), reader, ignored)));
    if (input.table().schema().columns().isEmpty()) {
      throw input.error("there is no column besides the weights");
    }
    return input;
  }

  /** Reads a table with the columns of {@code schema}. */
  Input readLike(Schema schema, String name, DesignOptions design, Terminal terminal) {
    return withoutIgnoredTime(
        design
            .columns(weights, file)
            .readTest(open(name, terminal), file.reader().withSchema(schema)));
  }

  private static DataSource open(String name, Terminal terminal) {
    terminal.progress("reading " + name);
    return DataSource.named(name, terminal.in());
  }

  /** An ignored time still orders the rows. */
  private Input withoutIgnoredTime(Input input) {
    return input
        .clock()
        .map(Column::name)
        .filter(ignored::contains)
        .map(time -> input.with(input.table().without(time)))
        .orElse(input);
  }
}
