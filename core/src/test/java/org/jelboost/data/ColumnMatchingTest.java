package org.jelboost.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnMatchingTest {
  @Test
  void levelsMatchDespiteTheirSpellingWhereThatIsUnambiguous() {
    assertThat(match(List.of("TRUE", "not  sure."), List.of("Not sure", "True")))
        .containsExactly(1, 0);
    assertThat(match(List.of("YES"), List.of("yes", "Yes"))).containsExactly(Double.NaN);
    assertThat(match(List.of("a", "A"), List.of("a"))).containsExactly(0, Double.NaN);
  }

  @Test
  void datesServeAModelThatKnowsThemAsNumbers() {
    Table dates = Table.ofColumns(Schema.of(List.of(Column.date("x"))), new double[] {1e12});

    assertThat(dates.featuresFor(Schema.of(List.of(Column.numeric("x")))).feature(0).toArray())
        .containsExactly(1e12);
  }

  private static double[] match(List<String> found, List<String> wanted) {
    double[] eachLevel = IntStream.range(0, found.size()).asDoubleStream().toArray();
    return Table.ofColumns(Schema.of(List.of(Column.nominal("x", found))), eachLevel)
        .featuresFor(Schema.of(List.of(Column.nominal("x", wanted))))
        .feature(0)
        .toArray();
  }
}
