package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  private static final String ZONE = "spark.sql.session.timeZone";

  @BeforeEach
  void leaveUtc() {
    Local.SPARK.conf().set(ZONE, "America/New_York");
  }

  @AfterEach
  void restoreZone() {
    Local.SPARK.conf().unset(ZONE);
  }

  /** Times on both sides of 1970, some missing, in multiples of {@code step} milliseconds. */
  private static Table table(long step) {
    Random random = new Random(1);
    TableBuilder table =
        Table.builder(
            Schema.of(List.of(Column.date("when")), Column.nominal("label", List.of("no", "yes"))));
    for (int row = 0; row < 300; row++) {
      long millis = random.nextLong(-50_000_000_000L, 50_000_000_000L) / step * step;
      OffsetDateTime time = Instant.ofEpochMilli(millis).atOffset(ZoneOffset.UTC);
      boolean yes = time.getDayOfWeek().getValue() > 5 || time.getHour() > 17;
      table.addRow(row % 50 == 0 ? Double.NaN : (double) millis, yes ? 1 : 0);
    }
    return table.build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "86400000 | date_from_unix_date(int(`when` / 86400000))",
        "1 | timestamp_millis(bigint(`when`))",
        "1 | convert_timezone('UTC', timestamp_millis(bigint(`when`)))"
      })
  @Tag("slow")
  void datesAndTimestampsGiveCoresModel(long step, String conversion) {
    Table table = table(step);
    Dataset<Row> frame = Local.frame(table, 3).withColumn("when", functions.expr(conversion));
    BoostedClassifier core =
        ProbitBoost.withDefaults()
            .withEarlyStopping(false)
            .withRowShare(1)
            .withRounds(3)
            .fit(table);

    JelboostModel model =
        new ProbitBoostClassifier()
            .setEarlyStopping(false)
            .setRowShare(1)
            .setRounds(3)
            .setFeatureCols("when")
            .fit(frame);
    List<Row> scored = model.transform(frame).select("probability").collectAsList();

    assertThat(model.core().schema()).isEqualTo(table.schema());
    assertThat(model.core().toString()).contains("when (weekday)");
    for (int row = 0; row < table.rowCount(); row++) {
      assertThat(scored.get(row).<Vector>getAs(0).toArray())
          .containsExactly(core.probabilities(table.row(row)), within(1e-6));
    }
  }

  @Test
  void aNumberInPlaceOfADateIsRefusedSinceItsUnitIsUnknown() {
    Table table = table(1);
    JelboostModel model = JelboostModel.of(ProbitBoost.asPublished().withRounds(1).fit(table));
    Dataset<Row> numbers = Local.frame(table, 1);
    Dataset<Row> slots =
        new VectorAssembler()
            .setInputCols(new String[] {"when"})
            .setOutputCol("features")
            .transform(numbers)
            .drop("when");

    assertThatThrownBy(() -> model.transform(numbers))
        .hasMessage("column 'when' must be a date or a timestamp, but is double");
    assertThatThrownBy(() -> model.transform(slots))
        .hasMessageContaining("a slot of 'features' cannot hold a date");
  }
}
