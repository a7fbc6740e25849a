package org.jelboost.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.junit.jupiter.api.Test;

class TableTest {
  private static final Column COLOUR = Column.nominal("colour", List.of("red", "green", "blue"));
  private static final Column SIZE = Column.numeric("size");
  private static final Column LABEL = Column.nominal("label", List.of("no", "yes"));
  private static final Schema SCHEMA = Schema.of(List.of(COLOUR, SIZE), LABEL);

  private static Table small() {
    return Table.builder(SCHEMA)
        .addRow(0, 1.5, 1)
        .addRow(new double[] {2, Double.NaN, 0}, 3)
        .addSparseRow(new int[] {1}, new double[] {-4}, 1)
        .build();
  }

  @Test
  void keepsCellsAndWeights() {
    Table table = small();
    assertThat(table.feature(0).toArray()).containsExactly(0, 2, 0);
    assertThat(table.cells("size").toArray()).containsExactly(1.5, Double.NaN, -4);
    assertThat(table.target().toArray()).containsExactly(1, 0, 0);
    assertThat(table.weights()).containsExactly(1, 3, 1);
    assertThat(table.row(2).value(1)).isEqualTo(-4);
  }

  @Test
  void columnsOfAnyDensitySurviveBuildingAndSelection() {
    Random random = new Random(1);
    for (double density : new double[] {0, 0.01, 0.3, 0.4, 1}) {
      double[] values =
          random.doubles(500).map(u -> u < density ? random.nextGaussian() : 0).toArray();
      TableBuilder builder = Table.builder(Schema.of(List.of(SIZE)));
      Arrays.stream(values).forEach(builder::addRow);
      Table table = builder.build();
      int[] chosen = random.ints(700, 0, values.length).toArray();

      assertThat(table.feature(0).toArray()).containsExactly(values);
      assertThat(table.select(chosen).feature(0).toArray())
          .containsExactly(Arrays.stream(chosen).mapToDouble(row -> values[row]).toArray());
    }
  }

  @Test
  void sparseInputStaysSparse() {
    TableBuilder builder = Table.builder(Schema.of(List.of(COLOUR, SIZE)));
    for (int row = 0; row < 10_000; row++) {
      builder.addSparseRow(new int[] {1}, new double[] {row % 100 == 0 ? 7 : 0}, 1);
    }
    Table table = builder.build();
    assertThat(table.feature(0).storedCount()).isZero();
    assertThat(table.feature(1).storedCount()).isEqualTo(100);
    assertThat(table.select(IntStream.range(0, 5000).toArray()).feature(1).storedCount())
        .isEqualTo(50);
  }

  @Test
  void isNotChangedThroughTheArraysItWasGiven() {
    double[] values = {1, 2};
    Table table = Table.ofColumns(Schema.of(List.of(SIZE)), values);
    values[0] = 9;
    assertThat(table.feature(0).get(0)).isEqualTo(1);
  }

  @Test
  void rowsAreCopiedIntoColumnsAndChecked() {
    Schema schema = Schema.of(List.of(SIZE), LABEL);
    double[][] rows = {{1.5, 1}, {Double.NaN, 0}, {-4, 7}};
    Table table = Table.ofRows(schema, 2, row -> Row.of(rows[row]));
    rows[0][0] = 9;

    assertThat(table.feature(0).toArray()).containsExactly(1.5, Double.NaN);
    assertThat(table.target().toArray()).containsExactly(1, 0);
    assertThatThrownBy(() -> Table.ofRows(schema, 3, row -> Row.of(rows[row])))
        .hasMessageContaining("row 3");
  }

  @Test
  void aFormerTargetBecomesAFeature() {
    Table table = small().withTarget("size");
    assertThat(table.schema()).isEqualTo(Schema.of(List.of(COLOUR, LABEL), SIZE));
    assertThat(table.feature(1).toArray()).containsExactly(1, 0, 0);
    assertThat(table.without("colour").schema()).isEqualTo(Schema.of(List.of(LABEL), SIZE));
  }

  @Test
  void matchesColumnsAndLevelsByName() {
    Column other = Column.nominal("colour", List.of("pink", "blue", "red"));
    Table table =
        Table.ofColumns(
            Schema.of(List.of(SIZE, other)), new double[] {1, 2, 3}, new double[] {0, 1, 2});
    Table matched = table.featuresFor(SCHEMA);
    assertThat(matched.feature(0).toArray()).containsExactly(Double.NaN, 2, 0);
    assertThat(matched.feature(1).toArray()).containsExactly(1, 2, 3);
    assertThatThrownBy(() -> table.without("size").featuresFor(SCHEMA))
        .hasMessage("the data lacks the column size");
  }

  @Test
  void refusesBadRowsAndLosesNothing() {
    TableBuilder builder = Table.builder(SCHEMA).addRow(0, 1, 1);
    assertThatThrownBy(() -> builder.addRow(1, 2, 5))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("row 2 of nominal column 'label'");
    assertThatThrownBy(() -> builder.addRow(1, 2)).hasMessage("row 2 has 2 cells for 3 columns");
    assertThatThrownBy(() -> builder.addRow(new double[] {1, 2, 0}, -1))
        .hasMessage("the weight of row 2 must be finite and at least 0, but is -1");
    assertThatThrownBy(() -> builder.addSparseRow(new int[] {1, 0}, new double[] {1, 1}, 1))
        .hasMessageContaining("indexes must rise");
    assertThat(builder.addRow(0, 0, 0).build().cells("size").toArray()).containsExactly(1, 0);
    assertThatThrownBy(() -> Schema.of(List.of(SIZE), SIZE)).hasMessageContaining("'size'");
  }

  @Test
  void foldsAreStratifiedWhateverTheOrderOfTheLevels() {
    double[] labels = IntStream.range(0, 103).mapToDouble(row -> row % 10 == 0 ? 1 : 0).toArray();
    Table table = Table.ofColumns(Schema.of(List.of(), LABEL), labels);
    Table flipped =
        table.withTarget(
            Column.nominal("label", List.of("yes", "no")),
            Arrays.stream(labels).map(label -> 1 - label).toArray());
    Folds folds = Folds.of(table, 5, 7);
    for (int fold = 0; fold < 5; fold++) {
      assertThat(folds.testRows(fold).length).isBetween(20, 21);
      assertThat(Arrays.stream(folds.testRows(fold)).filter(row -> labels[row] == 1).count())
          .isBetween(2L, 3L);
      assertThat(folds.trainingRows(fold)).doesNotContain(folds.testRows(fold));
    }
    assertThat(Folds.of(flipped, 5, 7).assignments()).isEqualTo(folds.assignments());
    assertThat(Folds.of(table, 5, 8).assignments()).isNotEqualTo(folds.assignments());
  }
}
