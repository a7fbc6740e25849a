package org.jelboost.cli;

import java.io.IOException;
import java.util.List;
import org.jelboost.cli.internal.compute.Ranking;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.cli.internal.page.ColumnPages;
import org.jelboost.stats.ranking.Association;
import org.jelboost.stats.ranking.FeatureRanking;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jelboost rank}. */
@Command(
    name = "rank",
    description = "Rank the features by how strongly each goes with the target, with intervals.",
    footer = {"", "Example:", "  jelboost rank cpu --correlation kendall"})
final class RankCommand extends Subcommand {
  private static final List<Association> CORRELATIONS =
      List.of(Association.SPEARMAN, Association.KENDALL, Association.GINI_CORRELATION);

  @Parameters(paramLabel = "DATA", description = DataOptions.DATA)
  private String source = "";

  @Option(
      names = "--correlation",
      paramLabel = "NAME",
      description =
          "Read the target as a number, and measure numeric features by spearman (the default), kendall or gini-correlation.")
  private @Nullable String correlation;

  @Mixin private LevelOption level = new LevelOption();
  @Mixin private RunOptions run = new RunOptions();
  @Mixin private DataOptions data = new DataOptions();
  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private PageOption page = new PageOption();

  RankCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    FeatureRanking ranking =
        FeatureRanking.withDefaults()
            .withCorrelation(
                correlation == null
                    ? FeatureRanking.DEFAULT_CORRELATION
                    : Words.choice("--correlation", CORRELATIONS, correlation))
            .withLevel(level.value())
            .withSeed(run.seed)
            .withThreads(run.threads);
    page.check(List.of(source));
    TargetType type = correlation == null ? TargetType.EITHER : TargetType.NUMBERS;
    Input input =
        type.apply(
                data.read(source, design, terminal).requireFeatures(),
                "to read them as a number, use --correlation spearman")
            .withoutGapsInTarget();
    terminal.progress("ranking");
    Report report = Ranking.report(input, ranking);
    print(report);
    page.write(() -> ColumnPages.ofRanking(report));
  }
}
