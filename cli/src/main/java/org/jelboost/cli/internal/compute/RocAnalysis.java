package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.UserLabels;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.internal.Checks;
import org.jelboost.roc.Scores;

/**
 * The ROC measures of the scores in a file.
 *
 * @param groups one for each value of {@code --by}, or a single one without a name
 */
public record RocAnalysis(ClassRoles roles, List<Group> groups, Report report) {
  /** The scores of each model on some of the rows. */
  public record Group(Optional<String> name, List<NamedScores> models) {}

  /** Answers {@code questions} for a file that was read as {@code columns} configures. */
  public static RocAnalysis of(
      Input file, ScoreColumns columns, ClassRoles asked, RocQuestions questions) {
    Input labelled = withAbsentPositive(file.withoutGapsIn(columns.label()), asked);
    Input input = columns.by().map(labelled::withoutGapsIn).orElse(labelled);
    Input weighted = columns.weight().map(input::weightedBy).orElse(input);
    Table truth = weighted.table();
    ClassRoles roles =
        input.about(
            columns.label(),
            () ->
                asked
                    .orThoseOf(input)
                    .settledOn(truth.schema().target(), TargetType.classSizes(truth)));
    List<String> classes =
        columns.classScores().isEmpty() ? List.of() : truth.schema().target().levels();
    if (classes.isEmpty()
        && roles.positive().isEmpty()
        && (!roles.hasSurface() || questions.needsPositive())) {
      throw input.error(
          "column '%s' has more than two classes (%s); name one with --positive%s"
              .formatted(
                  columns.label(),
                  Checks.listed(truth.schema().target().levels()),
                  questions.needsPositive() ? "" : ", or rank them with --order"));
    }
    List<Group> groups = groups(models(input, truth, columns, roles), input.table(), columns.by());
    List<Result> results =
        groups.stream().flatMap(group -> results(group, roles, classes, questions)).toList();
    List<String> headings =
        Stream.concat(
                Stream.of(heading(input, columns), TargetType.describe(truth)), roles.headings())
            .toList();
    return new RocAnalysis(roles, groups, new Report(headings, results, input.warnings()));
  }

  /** Beside a single class, an unknown positive label is an absent class rather than a slip. */
  private static Input withAbsentPositive(Input input, ClassRoles asked) {
    Column target = input.table().schema().target();
    return asked
        .positive()
        .filter(label -> target.levels().size() == 1 && Labels.indexOf(target, label) < 0)
        .map(label -> Column.nominal(target.name(), List.of(target.levels().get(0), label)))
        .map(both -> input.with(input.table().withTarget(both, input.table().target().toArray())))
        .orElse(input);
  }

  private static List<NamedScores> models(
      Input input, Table truth, ScoreColumns columns, ClassRoles roles) {
    String blamed = columns.weight().orElse(columns.label());
    List<NamedScores> models = new ArrayList<>();
    for (String name : columns.scores()) {
      models.add(
          new NamedScores(
              name,
              input.about(blamed, () -> Scores.of(truth, input.table().cells(name).toArray()))));
    }
    if (!columns.classScores().isEmpty()) {
      double[][] rows =
          input.about(columns.label(), () -> byClass(input.table(), columns.classScores()));
      models.add(
          new NamedScores(
              String.join(",", columns.classScores().values()),
              input.about(blamed, () -> Scores.ofProbabilities(truth, rows))));
    }
    Optional<int[]> folds = columns.fold().map(name -> folds(input, name));
    return models.stream()
        .map(
            model -> {
              Scores scores = input.about(columns.label(), () -> roles.applyTo(model.scores()));
              return new NamedScores(model.model(), folds.map(scores::withFolds).orElse(scores));
            })
        .toList();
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

  private static int[] folds(Input input, String column) {
    input.requireComplete(column);
    return Arrays.stream(input.table().cells(column).toArray())
        .mapToInt(fold -> (int) fold)
        .toArray();
  }

  private static List<Group> groups(List<NamedScores> models, Table table, Optional<String> by) {
    if (by.isEmpty()) {
      return List.of(new Group(Optional.empty(), models));
    }
    Cells cells = table.cells(by.get());
    Map<Integer, List<Integer>> rowsOfLevel =
        IntStream.range(0, cells.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> (int) cells.get(row), TreeMap::new, Collectors.toList()));
    List<Group> groups = new ArrayList<>();
    rowsOfLevel.forEach(
        (level, members) -> {
          int[] rows = members.stream().mapToInt(Integer::intValue).toArray();
          groups.add(
              new Group(
                  Optional.of(table.column(by.get()).levels().get(level)),
                  models.stream()
                      .map(model -> new NamedScores(model.model(), model.scores().select(rows)))
                      .toList()));
        });
    return groups;
  }

  private static Stream<Result> results(
      Group group, ClassRoles roles, List<String> classes, RocQuestions questions) {
    return Stream.concat(
            group.models().stream()
                .flatMap(model -> questions.estimates(model, roles, classes).stream()),
            questions.differences(group.models(), roles, classes).stream())
        .map(result -> group.name().map(name -> result.with(Key.GROUP, name)).orElse(result));
  }

  private static String heading(Input input, ScoreColumns columns) {
    return input.name()
        + ": "
        + Words.count(input.table().rowCount(), "row")
        + columns.weight().map(name -> ", weighted by '" + name + "'").orElse("")
        + columns.fold().map(name -> ", measured within the folds in '" + name + "'").orElse("")
        + columns.by().map(name -> ", grouped by '" + name + "'").orElse("");
  }
}
