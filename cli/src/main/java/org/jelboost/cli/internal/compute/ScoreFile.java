package org.jelboost.cli.internal.compute;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.DesignHeadings;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.UserLabels;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.NamedScores;
import org.jelboost.roc.Scores;

/**
 * Turns the rows of a file into each model's {@link Scores}.
 *
 * @param input the rows that have a label and a subgroup
 * @param truth the same rows with their design and weights
 */
public record ScoreFile(Input input, Table truth, ScoreColumns columns) {
  /** Takes a file that {@code columns} has read. */
  public static ScoreFile of(Input file, ScoreColumns columns, Measures asked) {
    Input labelled = withAbsentPositive(file.withoutGapsIn(columns.label()), asked);
    Input input = columns.by().map(labelled::withoutGapsIn).orElse(labelled);
    Input declared = columns.design().declare(input);
    // The column of weights is gone from the declared table, but may hold scores as well.
    Input whole = declared.with(input.table());
    return new ScoreFile(
        columns.fold().map(fold -> withSplitGroups(whole, fold)).orElse(whole),
        declared.table(),
        columns);
  }

  /** Warns of groups whose rows were scored by models that had learnt from their other rows. */
  private static Input withSplitGroups(Input input, String fold) {
    input.requireComplete(fold);
    int[] groups = input.table().design().groups();
    Cells folds = input.table().cells(fold);
    Map<Integer, Double> firstFolds = new HashMap<>();
    BitSet split = new BitSet();
    for (int row = 0; row < groups.length; row++) {
      Double first = firstFolds.putIfAbsent(groups[row], folds.get(row));
      if (first != null && first != folds.get(row)) {
        split.set(groups[row]);
      }
    }
    return split.isEmpty()
        ? input
        : input.withWarning(
            "%s of the %s have rows in more than one fold, so the scores may be too good for new groups; deal whole groups into the folds"
                .formatted(split.cardinality(), Words.count(firstFolds.size(), "group")));
  }

  /** Beside a single class, an unknown positive label is an absent class rather than a slip. */
  private static Input withAbsentPositive(Input input, Measures asked) {
    Column target = input.table().schema().target();
    return asked
        .positive()
        .filter(label -> target.levels().size() == 1 && Labels.indexOf(target, label) < 0)
        .map(label -> Column.nominal(target.name(), List.of(target.levels().get(0), label)))
        .map(both -> input.with(input.table().withTarget(both, input.table().target().toArray())))
        .orElse(input);
  }

  List<String> labels() {
    return truth.schema().target().levels();
  }

  /** The measures that were {@code asked} for, completed from the file. */
  Measures settle(Measures asked) {

    Measures spelt = UserLabels.resolve(asked, input);
    return input.about(columns.label(), () -> spelt.settledOn(truth));
  }

  /** One group for each value of {@code --by}, or a single one. */
  List<ScoreGroup> groups() {
    List<NamedScores> models = models();

    return columns
        .by()
        .map(column -> groupedBy(column, models))
        .orElse(List.of(new ScoreGroup(Optional.empty(), models)));
  }

  Stream<String> headings() {
    Input measured = input.with(truth);
    String source =
        input.name()
            + ": "
            + DesignHeadings.rows(measured)
            + columns.design().weight().map(name -> ", weighted by '" + name + "'").orElse("")
            + columns.fold().map(name -> ", measured within the folds in '" + name + "'").orElse("")
            + columns.by().map(name -> ", for each value of '" + name + "'").orElse("");
    return Stream.concat(
        Stream.of(source, TargetType.describe(truth)), DesignHeadings.intervals(measured));
  }

  private List<NamedScores> models() {
    if (columns.classScores().isEmpty()) {
      return columns.scores().stream()
          .map(name -> model(name, Scores.of(truth, values(name))))
          .toList();
    }
    double[][] rows =
        input.about(columns.label(), () -> byClass(input.table(), columns.classScores()));
    String name = String.join(",", columns.classScores().values());
    return List.of(model(name, Scores.ofProbabilities(truth, rows)));
  }

  private NamedScores model(String name, Scores scores) {

    return new NamedScores(
        name, columns.fold().map(this::folds).map(scores::withFolds).orElse(scores));
  }

  private static double[][] byClass(Table table, Map<String, String> columnOfClass) {
    Column target = table.schema().target();
    Map<String, Cells> scores = new HashMap<>();
    columnOfClass.forEach(
        (label, column) -> scores.put(UserLabels.resolve(target, label), table.cells(column)));
    double[][] rows = new double[table.rowCount()][target.levels().size()];
    for (String label : target.levels()) {
      Cells cells = scores.get(label);
      if (cells == null) {
        throw new InvalidInputException("the class '" + label + "' has no --class-score");
      }
      for (int row = 0; row < rows.length; row++) {
        rows[row][target.indexOf(label)] = cells.get(row);
      }
    }
    return rows;
  }

  private int[] folds(String column) {
    return Arrays.stream(values(column)).mapToInt(fold -> (int) fold).toArray();
  }

  private List<ScoreGroup> groupedBy(String column, List<NamedScores> models) {
    double[] levels = values(column);
    List<String> names = input.table().column(column).levels();
    return IntStream.range(0, levels.length)
        .boxed()
        .collect(Collectors.groupingBy(row -> (int) levels[row], TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(group -> group(names.get(group.getKey()), group.getValue(), models))
        .toList();
  }

  private static ScoreGroup group(String name, List<Integer> members, List<NamedScores> models) {
    int[] rows = members.stream().mapToInt(Integer::intValue).toArray();
    return new ScoreGroup(
        Optional.of(name),
        models.stream()
            .map(model -> new NamedScores(model.model(), model.scores().select(rows)))
            .toList());
  }

  private double[] values(String column) {
    return input.table().cells(column).toArray();
  }
}
