package org.jelboost.datasets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.refusal;
import static org.jelboost.datasets.io.Reading.show;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.datasets.internal.Labels;
import org.junit.jupiter.api.Test;

class ColumnChoiceTest {
  private static final Schema MODEL =
      Schema.of(
          List.of(Column.numeric("x"), Column.nominal("zip", List.of("20", "010"))),
          Column.nominal("y", List.of("1", "0")));

  @Test
  void faultsInOtherColumnsGoUnnoticed() {
    String text =
        ",id,dup,dup,s,note,y\n"
            + Reading.lines(
                20,
                i -> i + ",p" + i + ",1,x,0." + i + "," + (i == 3 ? "oops" : "1") + "," + i % 2);
    LoadedTable loaded = read(DEFAULTS.withColumns("s", "y").withNominal("y"), text);

    assertThat(loaded.table().schema()).hasToString("[s] -> y [0, 1]");
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void numbersAsLabels() {
    String text = "x,y\n1,1\n2,1.0\n3,10\n4,2.000000000000000000e+00\n5,-1\n6,NA\n";
    Table forced = read(DEFAULTS.withNominalTarget(), text).table();
    Table converted = Labels.withNominalTarget(read(text).table());

    assertThat(forced.schema().target().levels()).containsExactly("-1", "1", "2", "10");
    assertThat(forced.target().toArray()).containsExactly(1, 1, 3, 2, 0, Double.NaN);
    assertThat(converted.schema()).isEqualTo(forced.schema());
    assertThat(converted.target().toArray()).isEqualTo(forced.target().toArray());
    assertThat(
            Stream.of("1", "1.0", "+1", "3")
                .map(label -> Labels.indexOf(forced.schema().target(), label)))
        .containsExactly(1, 1, 1, -1);
  }

  @Test
  void theTargetIsTheLastColumnUnlessNamed() {
    assertThat(read("a,b,c,\n1,2,3,\n").table().schema()).hasToString("[a, b] -> c");
    assertThat(read(DEFAULTS.withTarget("a"), "A,b,c\n1,2,3\n").table().schema())
        .hasToString("[b, c] -> a");
    assertThat(refusal(DEFAULTS.withTarget("z"), "a,b\n1,2\n"))
        .isEqualTo("f: there is no column 'z'; the columns are 'a', 'b'");
    assertThat(refusal(DEFAULTS.withNumericTarget(), "a,b\n1,2\n1,x\n1,3\n"))
        .contains("line 3, column 'b'");
  }

  @Test
  void aModelsSchemaDecidesTypesOrderAndLevels() {
    LoadedTable loaded = read(DEFAULTS.withSchema(MODEL), "y,extra,ZIP,x\n0.0,?,10,5\n1,z,20,6\n");

    assertThat(loaded.table().schema()).isEqualTo(MODEL);
    assertThat(show(loaded)).isEqualTo("x=5,6 zip=<010>,<20> y=<0>,<1>");
    assertThat(loaded.warnings()).isEmpty();
    assertThat(read(DEFAULTS.withSchema(MODEL), "zip,x\n20,\n").table().schema())
        .isEqualTo(Schema.of(MODEL.features()));
  }

  @Test
  void whatAModelHasNotSeenIsReported() {
    TableReader reader = DEFAULTS.withSchema(MODEL);
    LoadedTable loaded = read(reader, "x,zip,y\n1,20,1\n2,30,2\n");

    assertThat(show(loaded)).isEqualTo("x=1,2 zip=<20>,? y=<1>,<2>");
    assertThat(loaded.table().schema().target().levels()).containsExactly("1", "0", "2");
    assertThat(loaded.warnings()).hasSize(2).allMatch(w -> w.startsWith("f, line 3"));
    assertThat(refusal(reader, "y,z\n1,2\n")).contains("no column 'x', 'zip'");
  }
}
