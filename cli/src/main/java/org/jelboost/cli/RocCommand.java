package org.jelboost.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jelboost.cli.internal.compute.RocAnalysis;
import org.jelboost.cli.internal.compute.ScoreColumns;
import org.jelboost.cli.internal.compute.ScoreFile;
import org.jelboost.cli.internal.compute.WekaScores;
import org.jelboost.cli.internal.input.DataSource;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.ScoreAdvice;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.cli.internal.page.Pages;
import org.jelboost.evaluation.Measures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jelboost roc}. */
@Command(
    name = "roc",
    description =
        "Give AUC, partial AUC or VUS with intervals for any model's scores, and compare models.",
    footer = {
      "",
      "Examples:",
      "  jelboost roc asah --label outcome --score s100b",
      "  jelboost roc asah --label outcome --score s100b --score wfns --report asah.html"
    })
final class RocCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = DataOptions.DATA)
  private String source = "";

  @Option(
      names = "--label",
      paramLabel = "COL",
      description = "The column of true classes. Required, except for Weka's own predictions.")
  private @Nullable String label;

  @Option(
      names = "--score",
      paramLabel = "COL",
      description =
          "A column of scores, higher for the positive class. Repeat the option for each model; the first is compared with each other one.")
  private List<String> scores = new ArrayList<>();

  @Option(
      names = "--class-score",
      paramLabel = "LABEL=COL",
      description =
          "Instead of --score, the column that scores a class. Give one for each class to get per-class and macro AUC.")
  private Map<String, String> classScores = new LinkedHashMap<>();

  @Option(
      names = "--fold",
      paramLabel = "COL",
      description = "The cross-validation fold of each row. Measures are then taken within folds.")
  private @Nullable String fold;

  @Option(
      names = "--by",
      paramLabel = "COL",
      description = "Give results for each value of this column.")
  private @Nullable String by;

  @Mixin private RocOptions roc = new RocOptions();
  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private WeightOptions weights = new WeightOptions();
  @Mixin private FileOptions file = new FileOptions();
  @Mixin private PageOption page = new PageOption();

  RocCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    Measures asked = roc.measures();
    page.check(List.of(source));
    RocAnalysis analysis = RocAnalysis.of(read(asked), asked, roc.needsPositive());
    print(analysis.report());
    page.write(() -> Pages.of(analysis));
  }

  private ScoreFile read(Measures asked) {

    terminal.progress("reading " + source);
    DataSource data = DataSource.named(source, terminal.in()).peekable();
    if (classScores.isEmpty() && WekaScores.mayBeMeantBy(scores) && WekaScores.areIn(data.head())) {
      String truth = label == null ? WekaScores.LABEL : label;
      Input input = columns(truth, List.of(), Map.of()).readAll(data, file.reader());
      return ScoreFile.of(input, columns(truth, List.of(), WekaScores.byClass(input)), asked);
    }
    if (label == null || (scores.isEmpty() && classScores.isEmpty())) {
      throw ScoreAdvice.onUnnamedColumns(Input.of(data, data.read(file.reader())), label);
    }
    ScoreColumns columns = columns(label, scores, classScores);
    return ScoreFile.of(columns.read(data, file.reader()), columns, asked);
  }

  private ScoreColumns columns(String truth, List<String> models, Map<String, String> byClass) {
    return new ScoreColumns(
        truth,
        models,
        byClass,
        Optional.ofNullable(fold),
        Optional.ofNullable(by),
        design.columns(weights, file));
  }
}
