package org.jelboost.cli;

import java.io.IOException;
import java.util.List;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.datasets.BundledSet;
import org.jelboost.datasets.Datasets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code jelboost datasets}. */
@Command(
    name = "datasets",
    description = "List the bundled data sets.",
    footer = {"", "Example:", "  jelboost datasets --credits"})
final class DatasetsCommand extends Subcommand {
  @Option(names = "--credits", description = "Say who made each set, and how it was changed.")
  private boolean credits;

  DatasetsCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    if (credits && !json) {
      terminal.out().write(Datasets.credits());
    } else {
      print(
          new Report(
              List.of(),
              Datasets.catalogue().stream().map(DatasetsCommand::entry).toList(),
              List.of()));
    }
  }

  private static Result entry(BundledSet set) {
    return Result.EMPTY
        .with(Key.NAME, set.name())
        .with(Key.ROWS, set.rows())
        .with(Key.COLUMNS, set.features())
        .with(Key.CLASSES, set.classes())
        .with(Key.TASK, set.task())
        .with(Key.LICENCE, set.licence())
        .with(Key.DESCRIPTION, set.description())
        .with(Key.CREDIT, set.credit());
  }
}
