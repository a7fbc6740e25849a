package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.datasets.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

class WekaDataTest {
  @ParameterizedTest
  @ValueSource(strings = {"wdbc", "labor", "vote", "cpu"})
  void convertsBothWaysAsTheTwoArffReadersRead(String name) {
    Instances data = Fixtures.load(name);
    Table expected = Datasets.load(name);

    assertSame(WekaData.toTable(data), expected);
    assertSame(WekaData.toTable(Fixtures.sparse(data)), expected);
    Instances back = WekaData.toInstances(expected);
    assertThat(back.equalHeadersMsg(data)).isNull();
    assertThat(back.stream().map(Instance::toString))
        .isEqualTo(data.stream().map(Instance::toString).toList());
  }

  @Test
  void theClassMayStandAnywhere() throws Exception {
    Instances data = Fixtures.withClassFirst(Fixtures.load("labor"));

    assertThat(data.classIndex()).isZero();
    assertSame(WekaData.toTable(Fixtures.sparse(data)), Datasets.load("labor"));
  }

  @Test
  void wideSparseDataStaysSparseAndKeepsItsWeights() {
    List<Column> columns = IntStream.range(0, 5000).mapToObj(i -> Column.numeric("x" + i)).toList();
    TableBuilder builder = Table.builder(Schema.of(columns));
    for (int row = 0; row < 100; row++) {
      builder.addSparseRow(new int[] {row, 200 + 7 * row}, new double[] {row + 1, Double.NaN}, row);
    }
    Table table = builder.build();

    Instances data = WekaData.toInstances(table);

    assertThat(data.classIndex()).isEqualTo(-1);
    assertThat(data).allMatch(instance -> instance.numValues() == 2);
    assertThat(WekaData.toTable(data).feature(3).storedCount()).isEqualTo(1);
    assertSame(WekaData.toTable(data), table);
  }

  @Test
  void refusesAStringAttributeByName() {
    Instances data = Fixtures.load("iris");
    data.insertAttributeAt(new Attribute("note", (List<String>) null), 0);

    assertThatThrownBy(() -> WekaData.toTable(data))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'note'", "string");
  }

  private static void assertSame(Table actual, Table expected) {
    assertThat(actual.schema()).isEqualTo(expected.schema());
    assertThat(actual.weights()).isEqualTo(expected.weights());
    for (Column column : expected.schema().columns()) {
      assertThat(actual.cells(column.name()).toArray())
          .isEqualTo(expected.cells(column.name()).toArray());
    }
  }
}
