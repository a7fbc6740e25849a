package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.loss.Probit;
import org.jelboost.model.Fit;
import org.junit.jupiter.api.Test;

/** The loop's services: stepping, stopping, and reading a model. */
class BoostingTest {
  @Test
  void theModelAfterSomeStepsIsTheFitOfThatManyRounds() {
    Table table = Samples.mixed(200, 3, 1);
    ProbitBoost learner = ProbitBoost.withDefaults().withEarlyStopping(false);
    List<Integer> heard = new ArrayList<>();
    Fit<BoostedClassifier> fit =
        learner.withRounds(4).withListener((step, most) -> heard.add(step)).start(table);
    assertThat(fit.model().rounds()).isZero();
    assertThat(fit.step()).isTrue();
    assertThat(fit.step()).isTrue();
    BoostedClassifier early = fit.model();
    assertThat(fit.step()).isTrue();
    assertThat(fit.step()).isTrue();
    assertThat(fit.step()).isFalse();
    assertThat(early.probabilities(table))
        .isEqualTo(learner.withRounds(2).fit(table).probabilities(table));
    assertThat(heard).containsExactly(1, 2, 3, 4);
  }

  @Test
  void anInterruptEndsTheFitAndKeepsTheCompletedRounds() {
    Fit<BoostedClassifier> fit = ProbitBoost.asPublished().start(Samples.probit(100, 2));
    assertThat(fit.step()).isTrue();
    Thread.currentThread().interrupt();
    assertThatThrownBy(fit::step).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(fit.model().rounds()).isEqualTo(1);
  }

  @Test
  void earlyStoppingKeepsTheRoundWithTheLeastHeldOutLoss() {
    for (int rows : new int[] {400, 32_000}) {
      BoostedClassifier model =
          ProbitBoost.withDefaults().withShrinkage(0.3).fit(Samples.probit(rows, 3));
      double[] losses = model.heldOutLosses();
      assertThat(losses[model.rounds()]).isEqualTo(Arrays.stream(losses).min().orElseThrow());
      assertThat(model.rounds()).isPositive().isLessThan(losses.length - 1);
      assertThat(losses.length).isLessThan(200);
    }
  }

  @Test
  void defaultsLearnNothingFromNoise() {
    Table noise = Samples.normal(400, 6, Samples.classes(2), 4, (x, random) -> random.nextInt(2));
    assertThat(Arrays.stream(ProbitBoost.withDefaults().fit(noise).probabilities(noise)))
        .allMatch(probabilities -> Math.abs(probabilities[0] - 0.5) < 0.2);
  }

  @Test
  void thePenaltyGivesWayOnCleanData() {
    Table clean =
        Samples.normal(
            1000,
            1,
            Samples.classes(2),
            3,
            (x, random) -> {
              x[0] = Math.signum(x[0]);
              return x[0] > 0 ? 1 : 0;
            });
    // The published preset keeps its penalty, and with these settings differs in nothing else.
    ToDoubleFunction<ProbitBoost> lastLoss =
        preset ->
            preset
                .withMaxDepth(1)
                .withShrinkage(0.1)
                .withL2(5)
                .withEarlyStopping(true)
                .withPatience(200)
                .withRounds(200)
                .fit(clean)
                .heldOutLosses()[200];
    assertThat(lastLoss.applyAsDouble(ProbitBoost.withDefaults()))
        .isLessThan(lastLoss.applyAsDouble(ProbitBoost.asPublished()) / 10);
  }

  @Test
  void defaultProbabilitiesAreCloseToTheTrueOnes() {
    Table test = Samples.probit(2000, 6);
    double[][] probabilities =
        ProbitBoost.withDefaults().fit(Samples.probit(3000, 5)).probabilities(test);
    double distance =
        IntStream.range(0, 2000)
            .mapToDouble(
                i ->
                    Math.abs(
                        probabilities[i][1]
                            - Probit.cdf(0.3 + test.row(i).value(0) - 0.7 * test.row(i).value(1))))
            .average()
            .orElseThrow();
    assertThat(distance).isLessThan(0.05);
  }

  @Test
  void aLargeFitDoesNotDependOnTheThreads() {
    Table table = Samples.mixed(40_000, 0, 7);
    QuantileBoost learner = QuantileBoost.withDefaults().withRounds(3);
    byte[] alone = learner.withThreads(1).fit(table).save().bytes();
    // Three quantiles leave one over on two threads, and have two threads each on seven.
    for (int threads : new int[] {2, 3, 7}) {
      assertThat(learner.withThreads(threads).fit(table).save().bytes()).isEqualTo(alone);
    }
  }

  @Test
  void deepTreesPrintTheirFirstLevelsOnly() {
    String text =
        ProbitBoost.asPublished()
            .withMaxDepth(8)
            .withRounds(5)
            .fit(Samples.probit(2000, 1))
            .toString();
    assertThat(text)
        .contains("(more tests)", " or missing", "+ 2 more")
        .doesNotContain("|   |   |");
  }

  @Test
  void importanceFindsTheFeaturesThatMatter() {
    var importance = ProbitBoost.withDefaults().fit(Samples.probit(2000, 8)).importance();
    assertThat(importance.keySet()).startsWith("x0", "x1");
    assertThat(importance.values().stream().mapToDouble(share -> share).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void theLinearWeakLearnerRecoversProbitCoefficients() {
    BoostedClassifier model =
        ProbitBoost.asPublished()
            .withWeakLearner(WeakLearnerKind.LINEAR)
            .fit(Samples.probit(20_000, 9));
    LinearEquation equation = model.equation("b");
    assertThat(equation.intercept()).isCloseTo(0.3, within(0.04));
    assertThat(equation.coefficients().get("x0")).isCloseTo(1, within(0.04));
    assertThat(equation.coefficients().get("x1")).isCloseTo(-0.7, within(0.04));
    assertThat(model.equation("a").intercept()).isEqualTo(-equation.intercept());
    assertThat(model.toString()).contains("Score of 'b' =").containsPattern("- 0\\.\\d+ \\* x1");
  }

  @Test
  void contributionsAddUpToTheScore() {
    Table table = Samples.mixed(300, 2, 10);
    for (WeakLearnerKind kind : WeakLearnerKind.values()) {
      BoostedClassifier model = ProbitBoost.withDefaults().withWeakLearner(kind).fit(table);
      for (int row = 0; row < 20; row++) {
        assertThat(Probit.cdf(model.explain(table.row(row), "a").score()))
            .isCloseTo(model.probabilities(table.row(row))[0], within(1e-12));
      }
      assertThat(model.explain(Row.of(0, 2.5, 0.5, 0, 0), "b").contributions().keySet())
          .startsWith("size");
    }
  }

  @Test
  void aNominalSplitNeedsNoOrderAmongTheLevels() {
    Column code = Column.nominal("code", IntStream.range(0, 300).mapToObj(i -> "c" + i).toList());
    double[] codes = IntStream.range(0, 2000).mapToDouble(row -> row % 200).toArray();
    Table table =
        Table.ofColumns(
            Schema.of(List.of(code), Samples.classes(2)),
            codes,
            Arrays.stream(codes).map(level -> level % 3 == 0 ? 1 : 0).toArray());
    assertThat(Samples.error(ProbitBoost.asPublished().withRounds(1).fit(table), table)).isZero();
  }

  @Test
  void confidenceMakesBoostingRobustToFlippedLabels() {
    Table noisy =
        Samples.normal(
            600,
            2,
            Samples.classes(2),
            11,
            (x, r) -> (x[0] + x[1] > 0) != (r.nextInt(4) == 0) ? 1 : 0);
    Table clean =
        Samples.normal(4000, 2, Samples.classes(2), 12, (x, r) -> x[0] + x[1] > 0 ? 1 : 0);
    double[] certain = new double[600];
    Arrays.fill(certain, 1);
    double adaBoost =
        Samples.error(CbAdaBoost.asPublished().withConfidences(certain).fit(noisy), clean);
    assertThat(Samples.error(CbAdaBoost.withDefaults().fit(noisy), clean)).isLessThan(adaBoost);
    assertThat(Samples.error(CbAdaBoost.asPublished().withNoiseRate(0.25).fit(noisy), clean))
        .isLessThan(adaBoost);
  }

  @Test
  void defaultConfidencesSpareAClassThatNeighboursMisjudge() {
    // Class b lies outside a slab, which twenty noise columns hide from any distance.
    ToDoubleBiFunction<double[], Random> rule = (x, random) -> Math.abs(x[0]) > 1.3 ? 1 : 0;
    Table training = Samples.normal(400, 21, Samples.classes(2), 13, rule);
    Table test = Samples.normal(2000, 21, Samples.classes(2), 14, rule);
    assertThat(Samples.error(CbAdaBoost.asPublished().fit(training), test)).isGreaterThan(0.12);
    assertThat(Samples.error(CbAdaBoost.withDefaults().fit(training), test)).isLessThan(0.03);
  }

  @Test
  void badSettingsAreRefusedWithNameValueAndRange() {
    ProbitBoost learner = ProbitBoost.withDefaults();
    assertThatThrownBy(() -> learner.withMaxDepth(0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("depth must be from 1 to 15, but is 0");
    assertThatThrownBy(() -> learner.withShrinkage(Double.NaN))
        .hasMessage("shrinkage must be in (0, 1], but is NaN");
    assertThatThrownBy(() -> learner.withRounds(-3))
        .hasMessage("rounds must be at least 1, but is -3");
    assertThatThrownBy(() -> QuantileBoost.withDefaults().withQuantiles(0.5, 1))
        .hasMessage("a quantile must be in (0, 1), but is 1");
    assertThatThrownBy(
            () ->
                CbAdaBoost.withDefaults()
                    .withConfidences(new double[] {1, 2})
                    .fit(Samples.probit(2, 1)))
        .hasMessage("the confidence of row 2 must be in [0, 1], but is 2");
    assertThatThrownBy(
            () ->
                learner
                    .withWeakLearner((table, seed) -> row -> Double.NaN)
                    .fit(Samples.probit(30, 1)))
        .hasMessage("the weak learner must predict a finite number, but predicted NaN");
  }
}
