package org.jelboost.cli.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** Shows someone who has not named the columns of a score file what they could type. */
public final class ScoreAdvice {
  private ScoreAdvice() {}

  /** Lists the columns. Its example has the first of two values, and the first of more numbers. */
  public static InvalidInputException onUnnamedColumns(Input file, @Nullable String label) {
    Table table = file.table();
    List<Column> columns = table.schema().columns();
    Optional<String> classes =
        Optional.ofNullable(label)
            .or(
                () ->
                    columns.stream()
                        .map(Column::name)
                        .filter(name -> valuesUpToThree(table, name) == 2)
                        .findFirst());
    Optional<String> score =
        columns.stream()
            .filter(column -> !column.isNominal())
            .map(Column::name)
            .filter(name -> !name.equals(label) && valuesUpToThree(table, name) == 3)
            // Of proba_0 and proba_1, the second speaks for the positive class.
            .filter(name -> !name.endsWith("_0"))
            .findFirst();
    String example =
        classes.isPresent() && score.isPresent()
            ? ", as in --label %s --score %s".formatted(typed(classes.get()), typed(score.get()))
            : "";
    return file.error(
        "name the true classes with --label and the scores with --score%s; the columns are %s"
            .formatted(
                example,
                Checks.listed(columns.stream().map(column -> "'" + column.name() + "'").toList())));
  }

  private static long valuesUpToThree(Table table, String column) {
    return Arrays.stream(table.cells(column).toArray())
        .filter(value -> !Double.isNaN(value))
        .distinct()
        .limit(3)
        .count();
  }

  private static String typed(String name) {
    return name.matches("[\\w.-]+") ? name : '"' + name + '"';
  }
}
