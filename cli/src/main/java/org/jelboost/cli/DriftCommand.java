package org.jelboost.cli;

import java.io.IOException;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.compute.DriftAnalysis;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.cli.internal.page.ColumnPages;
import org.jelboost.internal.Workers;
import org.jelboost.stats.drift.Drift;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jelboost drift}. */
@Command(
    name = "drift",
    description = "Find which columns changed between two tables, by how much, and in what way.",
    footer = {"", "Example:", "  jelboost drift last-year.csv this-year.csv"})
final class DriftCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "BEFORE", description = DataOptions.DATA)
  private String before = "";

  @Parameters(
      index = "1",
      paramLabel = "AFTER",
      description = "The same; its columns and labels are matched by name.")
  private String after = "";

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "The shuffles behind the p-values, the least of which is 1/(N + 1).")
  private @Nullable Integer permutations;

  @Mixin private LevelOption level = new LevelOption();
  @Mixin private RunOptions run = new RunOptions();
  @Mixin private ColumnOptions columns = new ColumnOptions();
  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private PageOption page = new PageOption();

  DriftCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    Drift usual =
        Drift.withDefaults().withLevel(level.value()).withSeed(run.seed).withThreads(run.threads);
    Drift drift = permutations == null ? usual : usual.withPermutations(permutations);
    if (before.equals("-") && after.equals("-")) {
      throw new InvalidInputException("only one of the two tables can come from standard input");
    }
    page.check(List.of(before, after));
    Input first = columns.read(before, null, design, terminal);
    Input second = columns.read(after, null, design, terminal);
    terminal.progress("comparing");
    DriftAnalysis analysis = DriftAnalysis.of(first, second, drift, Workers.of(run.threads));
    print(analysis.report());
    page.write(() -> ColumnPages.of(analysis));
  }
}
