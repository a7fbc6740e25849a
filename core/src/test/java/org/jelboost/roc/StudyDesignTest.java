package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class StudyDesignTest {
  private static final List<String> LABELS = List.of("a", "b", "c");
  private static final int CASES = 90;

  private final Random random = new Random(5);
  private final int[] classes = IntStream.range(0, CASES).map(i -> i % 3).toArray();
  private final double[][] rows =
      Arrays.stream(classes)
          .mapToObj(
              label ->
                  IntStream.range(0, 3)
                      .mapToDouble(t -> (t == label ? 1 : 0) + random.nextGaussian())
                      .toArray())
          .toArray(double[][]::new);
  private final Scores scores = Scores.ofLogOdds(LABELS, classes, rows).withPositive("c");

  static Stream<RocMeasure<?>> measures() {
    return Stream.of(
        Auc.withDefaults(),
        PartialAuc.upTo(0.3),
        Sensitivity.at(0.3),
        Vus.withDefaults(),
        MacroAuc.withDefaults(),
        AveragePrecision.withDefaults());
  }

  private static void assertClose(Estimate found, Estimate expected, double tolerance) {
    assertThat(new double[] {found.value(), found.lower(), found.upper(), found.standardError()})
        .containsExactly(
            new double[] {
              expected.value(), expected.lower(), expected.upper(), expected.standardError()
            },
            within(tolerance));
  }

  @ParameterizedTest
  @MethodSource("measures")
  void groupsOfOneRowAreIndependentRows(RocMeasure<?> measure) {
    assertClose(
        measure.of(scores.withDesign(StudyDesign.ofGroups(IntStream.range(0, CASES).toArray()))),
        measure.of(scores),
        1e-9);
  }

  @ParameterizedTest
  @MethodSource("measures")
  void copiesWithinGroupsAddNothing(RocMeasure<?> measure) {
    int[] originals = IntStream.range(0, 5 * CASES).map(i -> i % CASES).toArray();
    Estimate plain = measure.of(scores);
    Estimate copied =
        measure.of(scores.select(originals).withDesign(StudyDesign.ofGroups(originals)));

    // One deleted copy is a smaller step than one deleted case, which only U-statistics ignore.
    assertClose(
        copied,
        plain,
        measure instanceof Auc || measure instanceof Vus || measure instanceof MacroAuc
            ? 1e-9
            : 0.05);
    assertThat(measure.of(scores.select(originals)).standardError())
        .isLessThan(0.55 * copied.standardError());
  }

  @ParameterizedTest
  @MethodSource("measures")
  void theScaleOfSamplingWeightsMeansNothing(RocMeasure<?> measure) {
    double[] weights = random.doubles(CASES, 0.2, 3).toArray();
    Estimate small = measure.of(scores.withSamplingWeights(weights));

    assertClose(
        measure.of(
            scores.withSamplingWeights(Arrays.stream(weights).map(w -> w * 1e250).toArray())),
        small,
        1e-9);
    assertClose(
        measure.of(scores.withSamplingWeights(Arrays.stream(weights).map(w -> 1500).toArray())),
        measure.of(scores),
        1e-9);
  }

  /**
   * Obuchowski (1997), Nonparametric analysis of clustered ROC curve data, for groups that hold
   * both classes alike.
   */
  @Test
  void theStandardErrorOfEvenGroupsIsObuchowskis() {
    int groups = 15;
    double[] shared = random.doubles(groups).toArray();
    double[] y =
        IntStream.range(0, 2 * groups)
            .mapToDouble(i -> 2 * shared[i % groups] + random.nextGaussian())
            .toArray();
    double[] x =
        IntStream.range(0, 3 * groups)
            .mapToDouble(i -> 1 + shared[i % groups] + random.nextGaussian())
            .toArray();
    double[] wins = new double[groups];
    double[] losses = new double[groups];
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < y.length; j++) {
        wins[i % groups] += x[i] > y[j] ? 1.0 / y.length : 0;
        losses[j % groups] += x[i] > y[j] ? 1.0 / x.length : 0;
      }
    }
    double auc = Arrays.stream(wins).sum() / x.length;
    double variance =
        IntStream.range(0, groups)
                .mapToDouble(
                    g ->
                        Math.pow(
                            (wins[g] - 3 * auc) / x.length + (losses[g] - 2 * auc) / y.length, 2))
                .sum()
            * groups
            / (groups - 1);

    Scores grouped =
        Scores.ofClasses(y, x)
            .withDesign(
                StudyDesign.ofGroups(
                    IntStream.range(0, 5 * groups).map(i -> i % groups).toArray()));
    assertThat(Auc.withDefaults().of(grouped).standardError())
        .isCloseTo(Math.sqrt(variance), within(1e-12));
  }

  @Test
  void aClassInOneGroupGetsAnEstimateAndNoInterval() {
    Estimate auc =
        Auc.withDefaults()
            .of(
                scores.withDesign(
                    StudyDesign.ofGroups(
                        IntStream.range(0, CASES).map(i -> classes[i] == 2 ? -1 : i).toArray())));

    assertThat(auc.value()).isCloseTo(Auc.withDefaults().of(scores).value(), within(1e-12));
    assertThat(auc.status()).isEqualTo(Status.UNDEFINED);
    assertThat(auc.reason()).contains("class 'c'", "only one of the groups");
  }

  @Test
  void foldsThatFollowOneAnotherInTimeAreNotWidened() {
    Scores timed =
        scores.withDesign(
            StudyDesign.ofTimes(IntStream.range(0, CASES).asDoubleStream().toArray()));

    assertThat(
            Auc.withDefaults()
                .of(timed.withFolds(IntStream.range(0, CASES).map(i -> i / 30).toArray()))
                .warnings())
        .isEmpty();
    assertThat(
            Auc.withDefaults()
                .of(timed.withFolds(IntStream.range(0, CASES).map(i -> i / 3 % 3).toArray()))
                .warnings())
        .anyMatch(warning -> warning.contains("fixed factor"));
  }

  @Test
  void replicasThatAgreeLeaveTheIntervalAloneAndUnrelatedOnesWidenItMost() {
    int[] thirds = IntStream.range(0, CASES).map(i -> i / 30).toArray();
    Scores folded = scores.withFolds(thirds);
    Scores reversed =
        Scores.ofLogOdds(
            LABELS,
            classes,
            Arrays.stream(rows)
                .map(row -> Arrays.stream(row).map(v -> -v).toArray())
                .toArray(double[][]::new));
    double fixed = Math.pow(Auc.withDefaults().of(folded).standardError(), 2);

    assertThat(
            Math.pow(
                Auc.withDefaults().of(folded.withReplicas(scores, scores, thirds)).standardError(),
                2))
        .isCloseTo(fixed / 2, within(1e-12));
    assertThat(
            Math.pow(
                Auc.withDefaults()
                    .of(folded.withReplicas(scores, reversed, thirds))
                    .standardError(),
                2))
        .isCloseTo(fixed / 2 * 2.5, within(1e-12));
  }

  @Test
  void countsThatLookLikeASurveysWeightsGetAWarning() {
    double[] weights = random.ints(CASES, 900, 2000).asDoubleStream().toArray();

    assertThat(Auc.withDefaults().of(scores.withWeights(weights)).warnings())
        .singleElement()
        .asString()
        .contains("in only 90 rows");
    assertThat(Auc.withDefaults().of(scores.withSamplingWeights(weights)).warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Cutoff.Share.class)
  void aShareAtACutoffHasTheMidPLimitsOfItsCounts(Cutoff.Share share) {
    int trials = 0;
    int hits = 0;
    for (int i = 0; i < CASES; i++) {
      boolean truth = classes[i] == 2;
      boolean called = rows[i][2] >= Math.log(0.6 / 0.4);
      boolean isTrial =
          switch (share) {
            case SENSITIVITY -> truth;
            case SPECIFICITY -> !truth;
            case PRECISION -> called;
            case NPV -> !called;
          };
      if (isTrial) {
        trials++;
        hits += truth == called ? 1 : 0;
      }
    }
    Estimate found = Cutoff.at(0.6).of(share, scores);
    BinomialDistribution low = BinomialDistribution.of(trials, found.lower());
    BinomialDistribution high = BinomialDistribution.of(trials, found.upper());

    assertThat(found.value()).isCloseTo((double) hits / trials, within(1e-15));
    assertThat(low.survivalProbability(hits) + low.probability(hits) / 2)
        .isCloseTo(0.025, within(1e-9));
    assertThat(high.cumulativeProbability(hits) - high.probability(hits) / 2)
        .isCloseTo(0.025, within(1e-9));
  }

  @Test
  void aScoreAtTheCutoffIsPositiveAndAnEmptyShareSaysWhy() {
    Scores two = Scores.ofClasses(new double[] {1, 2}, new double[] {2, 3});

    assertThat(Cutoff.at(2).of(Cutoff.Share.SPECIFICITY, two).value()).isEqualTo(0.5);
    assertThat(Cutoff.at(4).of(Cutoff.Share.PRECISION, two).reason())
        .isEqualTo("no case is at or above the threshold");
  }

  @Test
  @Tag("slow")
  void aPermutationTestOfGroupsHoldsItsLevel() {
    // A fixed score that is the same within a group looks far better than chance if rows are
    // shuffled.
    Schema schema = Schema.of(List.of(Column.numeric("x")), Column.nominal("y", List.of("0", "1")));
    int[] groups = IntStream.range(0, 200).map(row -> row / 10).toArray();
    PermutationTest test =
        PermutationTest.withDefaults()
            .withPermutations(19)
            .withCrossValidation(CrossValidation.withDefaults().withFolds(2));
    Scorer fixed = (training, unseen) -> Scores.of(unseen, unseen.feature(0).toArray());
    int ofGroups = 0;
    int ofRows = 0;
    for (int run = 0; run < 100; run++) {
      double[] x = random.doubles(20).toArray();
      Table table =
          Table.ofColumns(
              schema,
              Arrays.stream(groups).mapToDouble(g -> x[g]).toArray(),
              Arrays.stream(groups).mapToDouble(g -> g % 2).toArray());
      ofGroups +=
          test.run(table.withDesign(StudyDesign.ofGroups(groups)), fixed, Auc.withDefaults())
                      .pValue()
                  <= 0.05
              ? 1
              : 0;
      ofRows += test.run(table, fixed, Auc.withDefaults()).pValue() <= 0.05 ? 1 : 0;
    }

    assertThat(ofGroups).isLessThanOrEqualTo(11);
    assertThat(ofRows).isGreaterThan(18);
  }

  @Test
  void groupsThatAreAllOfOneTimeStillGiveAResult() {
    StudyDesign design =
        StudyDesign.ofGroups(IntStream.range(0, CASES).map(i -> i / 2).toArray())
            .withTimes(new double[CASES]);
    Estimate plain = Auc.withDefaults().of(scores);
    Estimate found = Auc.withDefaults().of(scores.withDesign(design));
    assertThat(found.value()).isCloseTo(plain.value(), within(1e-12));
    assertThat(found.lower()).isLessThan(plain.value());
    assertThat(found.upper()).isGreaterThan(plain.value());
  }
}
