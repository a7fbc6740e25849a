package org.jelboost.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.internal.RowWeights;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.Auc;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;
import org.jelboost.roc.Vus;
import org.jelboost.roc.internal.ScoreShard;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds groups and weights on shards to the results of one machine. */
class ShardedDesignsTest {
  private static final Auc AUC = Auc.withDefaults();

  private static final class Study {
    final Random random;
    final List<String> labels;
    final int[] classes;
    final double[] first;
    final double[] second;
    double[] weights;
    boolean areSampling;
    int[] groups;

    Study(long seed, int rows, int classCount) {
      random = new Random(seed);
      labels = List.of("no", "yes", "very").subList(0, classCount);
      classes = random.ints(rows, 0, classCount).toArray();
      first = Arrays.stream(classes).mapToDouble(t -> 1.5 * t + random.nextGaussian()).toArray();
      second = Arrays.stream(first).map(score -> score + 0.5 * random.nextGaussian()).toArray();
    }

    Study grouped(int count) {
      groups = random.ints(classes.length, 0, count).toArray();
      return this;
    }

    Study weighted(boolean declared, DoubleUnaryOperator ofScore) {
      weights = Arrays.stream(first).map(ofScore).toArray();
      areSampling = declared;
      return this;
    }

    Scores local(double[] scores) {
      Scores all = Scores.of(labels, classes, scores);
      if (weights != null) {
        all = areSampling ? all.withSamplingWeights(weights) : all.withWeights(weights);
      }
      return groups == null ? all : all.withDesign(StudyDesign.ofGroups(groups));
    }

    Shards<ScoreShard<Scores>> spread(int shards, double[]... models) {
      return ListShards.of(
          classes.length,
          shards,
          rows ->
              new ScoreShard<>(
                  Stream.of(models)
                      .map(
                          scores ->
                              Scores.of(
                                  labels,
                                  Arrays.stream(rows).map(i -> classes[i]).toArray(),
                                  at(rows, scores)))
                      .toList(),
                  weights == null ? null : at(rows, weights),
                  areSampling,
                  groups == null
                      ? null
                      : Arrays.stream(rows).mapToDouble(i -> groups[i]).toArray()));
    }

    private static double[] at(int[] rows, double[] values) {
      return Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
    }

    Estimate check(RocMeasure<?> measure, int shards) {
      Estimate found = OnShards.estimate(measure, naming(), spread(shards, first));
      assertSame(found, measure.of(local(first)));
      return found;
    }

    void checkDifference(RocMeasure<?> measure, int shards) {
      Difference found = OnShards.difference(measure, naming(), spread(shards, first, second));
      Difference expected = measure.difference(local(first), local(second), Pairing.PAIRED);
      assertSame(found.estimate(), expected.estimate());
      assertThat(found.pValue()).isCloseTo(expected.pValue(), within(1e-9));
      assertThat(found.bounded().isPresent()).isEqualTo(expected.bounded().isPresent());
      found.bounded().ifPresent(bounded -> assertSame(bounded, expected.bounded().orElseThrow()));
    }

    Scores naming() {
      return Scores.of(labels, new int[0], new double[0]);
    }
  }

  private static void assertSame(Estimate found, Estimate expected) {
    assertThat(numbers(found)).containsExactly(numbers(expected), within(1e-9));
    assertThat(found.status()).isEqualTo(expected.status());
    assertThat(found.reason()).isEqualTo(expected.reason());
    assertThat(found.method()).isEqualTo(expected.method());
    assertThat(found.warnings()).isEqualTo(expected.warnings());
  }

  private static double[] numbers(Estimate estimate) {
    return new double[] {
      estimate.value(), estimate.lower(), estimate.upper(), estimate.standardError()
    };
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 15));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyDesignEqualsOneMachine(int seed) {
    Study study = new Study(seed, 8 + seed * 37 % 300, seed % 7 == 0 ? 3 : 2);
    Random random = study.random;
    switch (seed % 5) {
      case 0 -> study.weighted(true, score -> 1e6 * Math.exp(-score / 2));
      case 1 -> study.weighted(false, score -> 3 * random.nextDouble());
      case 2 -> study.weighted(false, score -> random.nextInt(20));
      case 3 -> study.weighted(true, score -> random.nextInt(3));
      default -> {}
    }
    if (seed % 3 != 0) {
      study.grouped(2 + random.nextInt(60));
    }
    for (int i = 0; seed % 2 == 0 && i < study.classes.length; i++) {
      study.first[i] = i % 11 == 0 ? Double.NaN : Math.rint(3 * study.first[i]);
      study.second[i] = i % 13 == 0 ? Double.NaN : study.second[i];
      study.classes[i] = i % 17 == 0 ? -1 : study.classes[i];
    }
    List<IntervalMethod> methods = List.of(IntervalMethod.values());
    IntervalMethod method = methods.get(random.nextInt(methods.size()));
    for (RocMeasure<?> measure :
        List.of(
            AUC,
            AUC.withMethod(method),
            PartialAuc.upTo(0.3),
            Sensitivity.at(0.2).withLevel(0.9),
            Vus.withDefaults())) {
      study.check(measure, 1 + random.nextInt(9));
      study.checkDifference(measure, 1 + random.nextInt(4));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("slow")
  void unitsTooManyForTheDriverEqualOneMachine(boolean inGroups) {
    Study study = new Study(1, 90_000, 2).weighted(true, score -> Math.exp(score / 3));
    study.groups = inGroups ? study.random.ints(90_000, 0, 400_000).toArray() : null;
    study.checkDifference(AUC, 3);
    assertThat(study.check(AUC, 2).statistic(0.6))
        .isCloseTo(AUC.of(study.local(study.first)).statistic(0.6), within(1e-6));
  }

  @Test
  void oneFractionMakesSamplingWeightsOfEveryShardsWeights() {
    Study study = new Study(2, 100, 2).weighted(false, score -> score > 1 ? 4 : 2);
    study.weights[99] = 0.5;
    assertThat(study.check(AUC, 4).warnings()).contains(RowWeights.FRACTIONAL);
  }

  @Test
  void weightsThatAreEqualWithinEachShardStillDiffer() {
    Study study = new Study(3, 100, 2).weighted(true, score -> 0.25);
    study.check(AUC.withMethod(IntervalMethod.WANG), 2);
    Arrays.fill(study.weights, 50, 100, 8);
    study.check(PartialAuc.upTo(0.5), 2);
    Arrays.fill(study.weights, 0, 50, 0);
    study.check(AUC.withMethod(IntervalMethod.WANG), 2);
    study.weights[0] = 1e-30;
    study.check(AUC, 2);
  }

  @Test
  void plainRowsAreNotMistakenForLargeCounts() {
    assertThat(new Study(4, 500, 2).check(AUC, 3).warnings()).isEmpty();
  }

  @Test
  void perfectAndConstantScores() {
    Study study = new Study(5, 200, 2).grouped(30).weighted(true, Math::exp);
    Arrays.setAll(study.first, i -> 20 * study.classes[i] + study.first[i]);
    Arrays.setAll(study.second, i -> -1 / (100 + study.first[i]));
    for (RocMeasure<?> measure : List.of(AUC, PartialAuc.upTo(0.3), Vus.withDefaults())) {
      study.check(measure, 7);
      study.checkDifference(measure, 7);
    }
    Arrays.setAll(study.first, i -> study.classes[i]);
    Arrays.fill(study.second, 7);
    study.check(AUC, 3);
    study.checkDifference(AUC, 3);
    Arrays.fill(study.first, 1);
    study.check(AUC, 3);
    study.checkDifference(AUC, 3);
  }

  @Test
  void oneGroupGivesAnEstimateAndTheReason() {
    assertThat(new Study(6, 40, 2).grouped(1).check(AUC, 3).reason())
        .contains("only one of the groups");
  }

  @Test
  void aNegativeWeightIsRefused() {
    Study study = new Study(7, 40, 2).weighted(true, score -> score);
    assertThatThrownBy(() -> OnShards.estimate(AUC, study.naming(), study.spread(2, study.first)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the weight of case");
  }
}
