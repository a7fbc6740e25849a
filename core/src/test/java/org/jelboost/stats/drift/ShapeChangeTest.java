package org.jelboost.stats.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Draws;
import org.jelboost.stats.drift.ShapeChange.Verdict;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class ShapeChangeTest {
  private final UniformRandomProvider random = Seeds.stream(2);

  private static Optional<ShapeChange> shape(Column column, double[] before, double[] after) {
    Schema schema = Schema.of(List.of(column));
    return Drift.withDefaults()
        .of(Table.ofColumns(schema, before), Table.ofColumns(schema, after))
        .columns()
        .get(0)
        .shape();
  }

  private static ShapeChange shape(double[] before, double[] after) {
    return shape(Column.numeric("x"), before, after).orElseThrow();
  }

  @Test
  void tellsAChangeOfUnitsFromAChangeOfShape() {
    double[] celsius = Draws.normal(random, 800, 10, 5);
    ShapeChange units = shape(celsius, Draws.normal(random, 600, 50, 9));
    assertThat(units.verdict()).hasToString("shifted and rescaled");
    assertThat(units.alignment().orElseThrow().scale()).isCloseTo(1.8, within(0.15));
    assertThat(units.alignment().orElseThrow().location()).isCloseTo(32, within(2.0));
    assertThat(units.curve()).anyMatch(point -> point.first() - point.second() > 0.9);
    assertThat(units.alignedCurve())
        .hasSizeGreaterThan(100)
        .allMatch(point -> Math.abs(point.first() - point.second()) < 0.06);
    assertThat(shape(celsius, Draws.exponential(random, 600, 0.1)).verdict())
        .isEqualTo(Verdict.CHANGED_IN_SHAPE);
    assertThat(shape(celsius, Draws.normal(random, 600, 10, 5)).verdict())
        .isEqualTo(Verdict.UNCHANGED);
  }

  @Test
  void saysWhenItCannotTell() {
    double[] before = Vectors.of(200, i -> i % 2);
    double[] after = Vectors.of(200, i -> i % 5 == 0 ? 0 : 1);
    assertThat(shape(before, after).verdict()).isNotEqualTo(Verdict.SHIFTED_AND_RESCALED);
    ShapeChange gone = shape(before, Vectors.filled(200, Double.NaN));
    assertThat(gone.verdict()).isEqualTo(Verdict.UNCLEAR);
    assertThat(gone.curve()).isEmpty();
    assertThat(shape(before, Vectors.filled(200, 7)).alignment()).isEmpty();
    assertThat(shape(Column.nominal("x", List.of("a", "b")), before, after)).isEmpty();
  }
}
