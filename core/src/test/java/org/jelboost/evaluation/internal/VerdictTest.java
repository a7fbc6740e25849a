package org.jelboost.evaluation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Measurements;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.NamedScores;
import org.jelboost.evaluation.Predictions;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.evaluation.Trial;
import org.jelboost.model.FitListener;
import org.jelboost.roc.Scores;
import org.junit.jupiter.api.Test;

class VerdictTest {
  private static final Pattern MORE_ROWS = Pattern.compile("roughly ([\\d,]+) more rows");

  /** Alternating classes, and in each column a score whose classes lie that far apart. */
  private static Table scores(int rows, long seed, double... separations) {
    Random random = new Random(seed);
    double[][] columns = new double[separations.length + 1][rows];
    for (int row = 0; row < rows; row++) {
      for (int model = 0; model < separations.length; model++) {
        columns[model][row] = random.nextGaussian() + separations[model] * (row % 2);
      }
      columns[separations.length][row] = row % 2;
    }
    List<Column> names =
        IntStream.range(0, separations.length)
            .mapToObj(model -> Column.numeric(String.valueOf((char) ('A' + model))))
            .toList();
    return Table.ofColumns(Schema.of(names, Column.nominal("y", List.of("no", "yes"))), columns);
  }

  private static Measurements measured(Table table) {
    return Measures.withDefaults()
        .ofScores(
            table.schema().features().stream()
                .map(
                    each ->
                        new NamedScores(
                            each.name(), Scores.of(table, table.cells(each.name()).toArray())))
                .toList());
  }

  private static String verdict(Table table) {
    return Verdict.on(table).of(measured(table)).orElseThrow();
  }

  @Test
  void oneRivalGetsTheMarginAndItsInterval() {
    Table table = scores(400, 1, 0.3, 2);
    Estimate gap = measured(table).difference("B", Metric.AUC).orElseThrow().estimate();

    assertThat(verdict(table))
        .isEqualTo(
            String.format(
                    Locale.ROOT,
                    "By AUC, A loses to B by about %.2f (95%% interval %.2f to %.2f).",
                    -gap.value(),
                    -gap.upper(),
                    -gap.lower())
                .replaceAll("(\\.\\d)0\\b", "$1"));
  }

  @Test
  void aNarrowIntervalGetsMoreDigits() {
    assertThat(verdict(scores(20_000, 1, 3, 0)))
        .matches(".* by about 0\\.\\d{2,3} \\(95% interval (\\S+) to (?!\\1\\))\\S+\\)\\.")
        .containsPattern("0\\.\\d{3}");
  }

  @Test
  void severalRivalsAreSortedByOutcomeAndNotRanked() {
    assertThat(verdict(scores(2000, 2, 1, 0, 1.02, 3, 0.3)))
        .matches(
            "By AUC, A beats B by about 0\\.2\\d? and E by about 0\\.\\d+, loses to D by about 0\\.2\\d?,"
                + " and cannot be told from C on these 2,000 rows; [^;]*gap of 0\\.0\\d+ is [^;]*\\.");
  }

  @Test
  void itFollowsTheAdjustedTestAndNotTheInterval() {
    int overruled = 0;
    for (int seed = 0; seed < 60; seed++) {
      Table table = scores(200, seed, 1, 0.6, 0.7, 1.3);
      Measurements measurements = measured(table);
      String decided = verdict(table).split("cannot be told", -1)[0];
      for (String rival : List.of("B", "C", "D")) {
        Difference test = measurements.difference(rival, Metric.AUC).orElseThrow();
        assertThat(decided.contains(rival + " by about")).isEqualTo(test.adjustedPValue() < 0.05);
        overruled += !test.estimate().contains(0) && test.adjustedPValue() >= 0.05 ? 1 : 0;
      }
    }
    assertThat(overruled).isPositive();
  }

  /** The rows are the population here, so their gap is real. */
  @Test
  void theRowsThatItAsksForShowTheGapAboutFourTimesInFive() {
    Table table =
        IntStream.range(0, 50)
            .mapToObj(seed -> scores(400, seed, 1, 0.8))
            .filter(each -> verdict(each).matches(".*roughly [5-9]00 more.*"))
            .findFirst()
            .orElseThrow();
    int rows =
        400
            + Integer.parseInt(
                MORE_ROWS.matcher(verdict(table)).results().findFirst().orElseThrow().group(1));
    Random random = new Random(1);

    long decided =
        IntStream.range(0, 150)
            .mapToObj(draw -> table.select(random.ints(rows, 0, 400).toArray()))
            .filter(larger -> verdict(larger).contains(" by about "))
            .count();

    assertThat(decided / 150.0).isBetween(0.68, 0.92);
  }

  @Test
  void theSmallerLossWins() {
    Table table = scores(200, 3, 0, 0).without("y").withTarget("B");
    SplitPlan plan = SplitPlan.tested(table, table);
    BiFunction<String, Double, Trial> constant =
        (name, value) ->
            plan.runFitter(
                name,
                seen ->
                    rows ->
                        Predictions.ofQuantiles(
                            List.of(0.5),
                            Collections.nCopies(200, new double[] {value})
                                .toArray(double[][]::new)),
                FitListener.NONE);

    Measurements measurements =
        Measures.withDefaults().of(constant.apply("near", 0.0), constant.apply("far", 1.0));

    assertThat(Verdict.on(table).of(measurements).orElseThrow())
        .startsWith("By mean absolute error, near beats far by about 0.");
  }

  @Test
  void equalScoresAreNoProofAndOneModelHasNoVerdict() {
    Table one = scores(100, 4, 1);
    Table twice = one.withFeature(Column.numeric("B"), one.feature(0));

    assertThat(verdict(twice))
        .isEqualTo("By AUC, A ties with B on these rows, which does not prove them equal.");
    assertThat(Verdict.on(one).of(measured(one))).isEmpty();
  }

  @Test
  void anUndefinedDifferenceGivesItsReason() {
    Table oneClass = scores(20, 5, 1, 1).select(0, 2, 4, 6);

    assertThat(verdict(oneClass))
        .startsWith("By AUC, A cannot be tested against B (")
        .contains("no cases");
  }

  @Test
  void groupsAreWhatIsCounted() {
    Table table = scores(400, 6, 1, 1);
    Table grouped =
        table.withDesign(
            StudyDesign.ofGroups(IntStream.range(0, 400).mapToObj(row -> "g" + row / 4).toList()));

    assertThat(verdict(grouped)).contains("on these 100 groups").doesNotContain("rows");
  }
}
