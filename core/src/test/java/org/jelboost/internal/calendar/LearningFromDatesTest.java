package org.jelboost.internal.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.Explanation;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.model.Learner;
import org.jelboost.model.WeakLearner;
import org.jelboost.noise.LabelConfidence;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.stats.densityratio.DensityRatioModel;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LearningFromDatesTest {
  private static final LocalDateTime START = LocalDateTime.of(1968, 1, 1, 0, 0);
  private static final Schema SCHEMA =
      Schema.of(List.of(Column.date("when"), Column.numeric("x")), Column.numeric("y"));

  /** Rows at random hours of {@code days} days, the first of which is {@code firstDay}. */
  private static Table rows(
      int count, int firstDay, int days, ToDoubleFunction<LocalDateTime> mean) {
    Random random = new Random(firstDay);
    TableBuilder table = Table.builder(SCHEMA);
    for (int row = 0; row < count; row++) {
      LocalDateTime time = START.plusDays(firstDay).plusHours(random.nextInt(24 * days));
      table.addRow(
          DateCells.of(time),
          random.nextGaussian(),
          mean.applyAsDouble(time) + 0.1 * random.nextGaussian());
    }
    return table.build();
  }

  private static double weekend(LocalDateTime time) {
    return time.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 ? 1 : 0;
  }

  private static double cycles(LocalDateTime time) {
    return weekend(time)
        + Math.cos(2 * Math.PI * time.getDayOfYear() / 365)
        + Math.sin(2 * Math.PI * time.getHour() / 24);
  }

  private static Table classes(Table numbers) {
    return numbers.withTarget(
        Column.nominal("y", List.of("no", "yes")),
        numbers.target().map(y -> y > 0.5 ? 1 : 0).toArray());
  }

  private static Table asNumber(Table table) {
    return table.withFeature(Column.numeric("when"), table.cells("when"));
  }

  private static double meanError(QuantileModel model, Table table) {
    return IntStream.range(0, table.rowCount())
        .mapToDouble(row -> Math.abs(model.predict(table.row(row)) - table.target().get(row)))
        .average()
        .orElseThrow();
  }

  static List<Learner<QuantileModel>> regressors() {
    return List.of(
        QuantileBoost.withDefaults().withQuantiles(0.5).withRounds(120),
        QuantileBoost.withDefaults()
            .withQuantiles(0.5)
            .withWeakLearner(WeakLearnerKind.LINEAR)
            .withShrinkage(1)
            .withRounds(60),
        LinearQuantile.withDefaults().withQuantiles(0.5).withRounds(60));
  }

  @ParameterizedTest(name = "learner {index}")
  @MethodSource("regressors")
  void cyclesCarryOverToALaterYear(Learner<QuantileModel> learner) {
    Table training = rows(1500, 0, 1096, LearningFromDatesTest::cycles);
    Table later = rows(300, 1096, 365, LearningFromDatesTest::cycles);

    assertThat(meanError(learner.fit(training), later)).isLessThan(0.2);
    assertThat(meanError(learner.fit(asNumber(training)), later)).isGreaterThan(0.7);
  }

  @ParameterizedTest(name = "learner {index}")
  @MethodSource("regressors")
  void aModelSpeaksOfTheUsersColumnsAndIsSavedWhole(Learner<QuantileModel> learner) {
    Table table = rows(200, 0, 800, LearningFromDatesTest::cycles);
    QuantileModel model = learner.fit(table);
    QuantileModel loaded = QuantileModel.load(model.save());

    assertThat(loaded.schema()).isEqualTo(SCHEMA);
    assertThat(loaded).hasToString(model.toString());
    assertThat(loaded.importance().keySet()).isSubsetOf("when", "x");
    assertThat(loaded.importance().get("when")).isGreaterThan(0.8);
    double[][] batch = model.quantiles(table.withTarget("when").withTarget("y"));
    for (int row = 0; row < table.rowCount(); row++) {
      Explanation explanation = loaded.explain(table.row(row), 0.5);
      assertThat(loaded.quantiles(table.row(row))).isEqualTo(batch[row]);
      assertThat(explanation.score()).isCloseTo(batch[row][0], within(1e-9));
      assertThat(explanation.contributions().keySet()).isSubsetOf("when", "x");
    }
    assertThat(loaded.predict(Row.of(Double.NaN, 0))).isFinite();
  }

  static List<Learner<BoostedClassifier>> classifiers() {
    return List.of(
        ProbitBoost.withDefaults().withRounds(30),
        GradientProbitBoost.withDefaults().withRounds(30),
        CbAdaBoost.withDefaults().withRounds(30));
  }

  @ParameterizedTest(name = "learner {index}")
  @MethodSource("classifiers")
  void classifiersFindTheWeekend(Learner<BoostedClassifier> learner) {
    BoostedClassifier model =
        learner.fit(classes(rows(300, 0, 700, LearningFromDatesTest::weekend)));

    assertThat(model.predict(Row.of(DateCells.of(LocalDate.of(2024, 3, 1)), 0))).isEqualTo("no");
    assertThat(model.predict(Row.of(DateCells.of(LocalDate.of(2024, 3, 2)), 0))).isEqualTo("yes");
  }

  @Test
  void thePublishedPresetsSeeANumber() {
    Table table = classes(rows(100, 0, 700, LearningFromDatesTest::weekend));
    for (Learner<BoostedClassifier> learner :
        List.<Learner<BoostedClassifier>>of(
            ProbitBoost.asPublished(),
            GradientProbitBoost.asPublished(),
            CbAdaBoost.asPublished())) {
      assertThat(learner.fit(table).logOdds(table))
          .isDeepEqualTo(learner.fit(asNumber(table)).logOdds(table));
    }
    Svdd sphere = Svdd.asPublished().withScaling(Svdd.Scaling.AUTOMATIC);
    assertThat(sphere.fit(table).scores(table))
        .isEqualTo(sphere.fit(asNumber(table)).scores(table));
  }

  @Test
  void aDateCountsAsOneColumnInTheDefaults() {
    Table table = rows(50, 0, 700, LearningFromDatesTest::weekend);

    assertThat(QuantileBoost.withDefaults().withRounds(1).fit(table).toString())
        .contains("column-share=1,");
  }

  @Test
  void treesPrintDatesAndWeekdays() {
    QuantileBoost stump =
        QuantileBoost.withDefaults()
            .withQuantiles(0.5)
            .withMaxDepth(1)
            .withEarlyStopping(false)
            .withRounds(1);
    Table step = rows(400, 0, 20, time -> time.getDayOfMonth() > 10 ? 1 : 0);
    Table days =
        step.withFeature(
            Column.date("when"), step.cells("when").map(cell -> Math.floor(cell / 864e5) * 864e5));

    assertThat(stump.fit(days).toString()).containsPattern("when <= 1968-01-10[: ]");
    assertThat(stump.fit(step).toString()).containsPattern("when <= 1968-01-1[01]T\\d\\d:");
    assertThat(stump.fit(rows(400, 0, 200, LearningFromDatesTest::weekend)).toString())
        .contains("when (weekday) <= Friday");
  }

  @Test
  void aLinearModelOfTwoMonthsHasNoSeasonAndPrintsItsTrendByTheDay() {
    Table table = rows(400, 0, 60, time -> 0.5 * time.getDayOfYear() + time.getHour() / 48.0);
    QuantileModel model =
        LinearQuantile.withDefaults().withQuantiles(0.5).withRounds(100).fit(table);

    assertThat(model.equation(0.5).coefficients().keySet())
        .contains("when (weekday)=Monday")
        .noneMatch(name -> name.contains("year"));
    assertThat(model.equation(0.5).coefficients().get("when") * 864e5).isCloseTo(0.5, within(0.01));
    assertThat(model.toString()).containsPattern("0\\.(49|5)\\d* \\* when \\(days since 1970\\)");
  }

  @Test
  void aHostedLearnerIsShownNumbersAndAPartGivesWayToAUsersName() {
    Table table = rows(20, 0, 700, LearningFromDatesTest::weekend);
    List<Column> seen = new ArrayList<>();
    WeakLearner weekdays =
        (round, seed) -> {
          seen.addAll(round.schema().features());
          return row -> row.value(3);
        };
    QuantileModel model =
        QuantileBoost.withDefaults()
            .withQuantiles(0.5)
            .withWeakLearner(weekdays)
            .withEarlyStopping(false)
            .withCalibration(false)
            .withRounds(1)
            .fit(table.withFeature(Column.numeric("when (weekday)"), table.cells("x")));

    assertThat(seen)
        .map(Column::toString)
        .containsExactly(
            "when", "x", "when (weekday)", "when (weekday)'", "when (day of year)", "when (hour)");
    assertThat(model.predict(Row.of(0, 0, 0)))
        .isEqualTo(model.predict(Row.of(7 * 864e5, 0, 0)))
        .isNotEqualTo(model.predict(Row.of(864e5, 0, 0)));
  }

  @Test
  void beingLaterIsNoAnomalyButAnUnusualHourIs() {
    SvddModel model =
        SvddModel.load(Svdd.withDefaults().fit(officeHours(rows(600, 0, 90, time -> 0))).save());
    Table later = officeHours(rows(600, 3000, 90, time -> 0));

    assertThat(
            Arrays.stream(model.scores(later)).filter(score -> score > model.threshold()).count())
        .isBetween(10L, 60L);
    assertThat(model.isAnomaly(Row.of(DateCells.of(LocalDateTime.of(2024, 3, 5, 12, 0)), 0)))
        .isFalse();
    assertThat(model.isAnomaly(Row.of(DateCells.of(LocalDateTime.of(2024, 3, 5, 2, 0)), 0)))
        .isTrue();
  }

  private static Table officeHours(Table table) {
    Cells moved =
        table
            .cells("when")
            .map(
                cell -> Math.floor(cell / 864e5) * 864e5 + (9 + DatePart.HOUR.of(cell) / 3) * 36e5);
    return table.withFeature(Column.date("when"), moved).without("y");
  }

  @Test
  void aSphereOnADateThatCoversNoCycleFlagsNothing() {
    Table days =
        Table.ofColumns(
            Schema.of(List.of(Column.date("when"))), new double[] {864e5, 2 * 864e5, 3 * 864e5});

    assertThat(SvddModel.load(Svdd.withDefaults().fit(days).save()).isAnomaly(Row.of(1e12)))
        .isFalse();
  }

  @Test
  void labelsThatFollowTheWeekdayAreNotSuspect() {
    Table table = classes(rows(1000, 0, 700, LearningFromDatesTest::weekend));

    int byInstant = LabelConfidence.withDefaults().of(asNumber(table)).suspects().length;

    assertThat(LabelConfidence.withDefaults().of(table).suspects()).hasSizeLessThan(byInstant / 3);
  }

  @Test
  void aDensityRatioVariesWithTheInstantAndPrintsDates() {
    Table table = classes(rows(300, 0, 700, time -> 0.5));
    DensityRatio learner = DensityRatio.withDefaults().withIndex("when").withBandwidth(200 * 864e5);
    DensityRatioModel model = learner.fit(table);

    assertThat(model.logOdds(table)).isDeepEqualTo(learner.fit(asNumber(table)).logOdds(table));
    assertThat(model.toString())
        .containsPattern("1969-\\d\\d-\\d\\d  at when \\(bandwidth 200 days\\)");
  }
}
