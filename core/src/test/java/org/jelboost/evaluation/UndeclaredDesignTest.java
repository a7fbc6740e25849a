package org.jelboost.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Remedies;
import org.jelboost.internal.copies.NearCopies;
import org.junit.jupiter.api.Test;

class UndeclaredDesignTest {
  private final Random random = new Random(1);

  private static double[] cells(int rows, IntToDoubleFunction cell) {
    return IntStream.range(0, rows).mapToDouble(cell).toArray();
  }

  private static Table where(Table table, IntPredicate kept) {
    return table.select(IntStream.range(0, table.rowCount()).filter(kept).toArray());
  }

  /** Five features and a coin's toss for each patient, and a little noise for each visit. */
  private Table visits(int patients, int each) {
    double[][] columns = new double[6][];
    for (int column = 0; column < 5; column++) {
      double[] own = cells(patients, patient -> random.nextGaussian());
      columns[column] =
          cells(patients * each, row -> own[row / each] + 0.02 * random.nextGaussian());
    }
    double[] labels = cells(patients, patient -> random.nextInt(2));
    columns[5] = cells(patients * each, row -> labels[row / each]);
    List<Column> features = IntStream.range(0, 5).mapToObj(j -> Column.numeric("x" + j)).toList();
    return Table.ofColumns(Schema.of(features, Column.nominal("y", List.of("a", "b"))), columns);
  }

  private static Table pair(Column feature, IntToDoubleFunction x, IntToDoubleFunction y) {
    return Table.ofColumns(
        Schema.of(List.of(feature), Column.numeric("y")), cells(200, x), cells(200, y));
  }

  @Test
  void nearCopiesAreTheRowsOfOnePatient() {
    NearCopies finder = new NearCopies(visits(50, 4));
    assertThat(
            IntStream.range(0, 200)
                .filter(
                    row ->
                        IntStream.of(finder.ofOwnRow(row).copies())
                                .filter(copy -> copy / 4 == row / 4)
                                .count()
                            == 3)
                .count())
        .isGreaterThan(180);
  }

  @Test
  void nearCopiesAreNoticedUntilGroupsAreDeclared() {
    Table table = visits(50, 4);
    assertThat(SplitPlan.crossValidated(table).warnings())
        .singleElement()
        .asString()
        .endsWith(Remedies.GROUPS);
    assertThat(
            UndeclaredDesign.in(
                table.withDesign(
                    StudyDesign.ofGroups(IntStream.range(0, 200).map(row -> row / 4).toArray()))))
        .isEmpty();
    assertThat(
            SplitPlan.tested(where(table, row -> row % 4 > 0), where(table, row -> row % 4 == 0))
                .warnings())
        .singleElement()
        .asString()
        .contains("test rows have near-copies");
    assertThat(SplitPlan.tested(table, visits(50, 4)).warnings()).isEmpty();
  }

  @Test
  void copiesSurviveTheSamplingOfALargeTable() {
    assertThat(UndeclaredDesign.in(visits(50_000, 2))).hasSize(1);
  }

  @Test
  void independentAndDiscreteRowsAreQuiet() {
    for (int rows : new int[] {0, 1, 30, 400}) {
      Table table = visits(rows, 1);
      assertThat(UndeclaredDesign.in(table)).isEmpty();
      assertThat(
              UndeclaredDesign.in(
                  Table.ofRows(
                      table.schema(),
                      rows,
                      row -> column -> table.row(row).value(column % 5) > 0 ? 1 : 0)))
          .isEmpty();
    }
  }

  @Test
  void anIdentifierThatRepeatsIsNamed() {
    IntToDoubleFunction noise = row -> random.nextGaussian();
    IntToDoubleFunction fourEach = row -> row % 50;
    Table table = pair(Column.numeric("patient_id"), fourEach, noise);
    assertThat(UndeclaredDesign.in(table))
        .singleElement()
        .asString()
        .contains("'patient_id'", "50 values in 200 rows");
    assertThat(UndeclaredDesign.in(table.withGroups("patient_id"))).isEmpty();
    assertThat(SplitPlan.tested(table, where(table, row -> row < 20)).warnings())
        .singleElement()
        .asString()
        .contains("20 of the 20 test rows");
    List<String> serials = IntStream.range(0, 50).mapToObj("S%03d"::formatted).toList();
    assertThat(UndeclaredDesign.in(pair(Column.nominal("who", serials), fourEach, noise)))
        .hasSize(1);
    assertThat(UndeclaredDesign.in(pair(Column.numeric("acid"), fourEach, noise))).isEmpty();
    assertThat(UndeclaredDesign.in(pair(Column.numeric("type_id"), row -> row % 4, noise)))
        .isEmpty();
    assertThat(UndeclaredDesign.in(pair(Column.numeric("id"), row -> row, noise))).isEmpty();
  }

  @Test
  void aTargetThatDriftsIsNoticedUntilTheTimeIsDeclared() {
    IntToDoubleFunction trend = row -> row / 50.0 + random.nextGaussian();
    Table table = pair(Column.date("sold"), row -> row, trend);
    assertThat(UndeclaredDesign.in(table))
        .singleElement()
        .asString()
        .contains("'sold'")
        .endsWith(Remedies.TIME_COLUMN);
    assertThat(UndeclaredDesign.in(table.withTime("sold"))).isEmpty();
    assertThat(
            SplitPlan.tested(where(table, row -> row % 2 == 0), where(table, row -> row % 2 == 1))
                .warnings())
        .hasSize(1);
    assertThat(
            SplitPlan.tested(where(table, row -> row < 150), where(table, row -> row >= 150))
                .warnings())
        .isEmpty();
    assertThat(UndeclaredDesign.in(pair(Column.numeric("hours"), row -> row / 2.0, trend)))
        .hasSize(1);

    assertThat(
            UndeclaredDesign.in(
                pair(Column.date("sold"), row -> row, row -> random.nextGaussian())))
        .isEmpty();
    assertThat(UndeclaredDesign.in(pair(Column.date("birth_date"), row -> row, trend))).isEmpty();
    assertThat(UndeclaredDesign.in(pair(Column.numeric("dose"), row -> row, trend))).isEmpty();
    assertThat(UndeclaredDesign.in(pair(Column.numeric("hours"), row -> row * row, trend)))
        .isEmpty();
  }
}
