package org.jelboost.roc;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jelboost.data.StudyDesign;
import org.jelboost.internal.RowWeights;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.Cases.Meaning;
import org.jelboost.roc.internal.ScoreShard;

/**
 * Scores that are spread over shards, with their weights on one scale, and a census of them all.
 */
final class ShardedScores {
  private final Shards<ScoreShard<Scores>> given;
  private final Shards<List<Scores>> weighted;
  private final Survey survey;

  /**
   * A scored and an unscored case for each label, which stand for all such cases. It decides
   * whatever depends on the classes alone, by the same code as for cases in memory.
   */
  private final Scores census;

  private record Survey(RowWeights.Extent weights, boolean areSampling, boolean hasGroups)
      implements Serializable {
    static Survey of(ScoreShard<Scores> shard) {
      return new Survey(
          RowWeights.Extent.of(weightsOf(shard)), shard.areSampling(), shard.groups() != null);
    }

    Survey plus(Survey other) {
      return new Survey(weights.plus(other.weights), areSampling, hasGroups);
    }

    Meaning meaning() {
      return Meaning.of(weights.areWhole(), areSampling);
    }

    List<Scores> weigh(ScoreShard<Scores> shard) {
      if (shard.weights() == null && meaning() == Meaning.COUNTS) {
        return shard.models();
      }
      Cases cases = shard.models().get(0).cases().withWeights(weightsOf(shard), meaning(), weights);
      return shard.models().stream().map(each -> each.with(cases, List.of(each.run()))).toList();
    }
  }

  /** {@code naming} has no cases; it declares the shards' labels, positive label and order. */
  ShardedScores(Scores naming, Shards<ScoreShard<Scores>> shards) {
    Survey all = shards.fold(Survey::of, Survey::plus);
    given = shards;
    survey = all;
    weighted = shards.map((i, shard) -> all.weigh(shard));
    int labels = naming.labels().size();
    int[] entries = IntStream.range(0, 2 * labels).toArray();
    double[] sums = weighted.fold(ShardedScores::count, RankEstimator::sum);
    Scores listed =
        Scores.of(
            naming.labels(),
            Arrays.stream(entries).map(i -> i % labels).toArray(),
            Arrays.stream(entries).mapToDouble(i -> i < labels ? 0 : Double.NaN).toArray());
    Cases cases =
        listed
            .cases()
            .withDesign(all.hasGroups ? StudyDesign.ofGroups(entries) : StudyDesign.INDEPENDENT)
            .standingFor(
                Arrays.copyOfRange(sums, entries.length, sums.length),
                Arrays.copyOf(sums, entries.length),
                all.meaning());
    census = naming.with(cases, List.of(listed.run())).withOrder(naming.order());
  }

  private static double[] weightsOf(ScoreShard<Scores> shard) {
    double[] weights = shard.weights();
    if (weights == null) {
      weights = new double[shard.models().get(0).cases().count()];
      Arrays.fill(weights, 1);
    }
    return weights;
  }

  /** The weight of each entry of the census, and then its rows. */
  private static double[] count(List<Scores> models) {
    Cases cases = models.get(0).cases();
    BitSet unscored = unscored(models);
    int labels = cases.labels().size();
    double[] sums = new double[4 * labels];
    for (int i = 0; i < cases.count(); i++) {
      if (cases.takesPart(i)) {
        int entry = cases.classOf(i) + (unscored.get(i) ? labels : 0);
        sums[entry] += cases.weight(i);
        sums[2 * labels + entry]++;
      }
    }
    return sums;
  }

  private static BitSet unscored(List<Scores> models) {
    BitSet unscored = new BitSet();
    models.forEach(model -> unscored.or(model.unscored()));
    return unscored;
  }

  Scores census() {
    return census;
  }

  boolean hasGroups() {
    return survey.hasGroups;
  }

  /** As {@link Cases#areExchangeable}, of all the cases. */
  boolean areExchangeable() {
    return !hasGroups() && (survey.meaning() == Meaning.COUNTS || survey.weights.areEqual());
  }

  /** Each case's group, if there are groups. */
  Shards<double[]> groups() {
    return given.map((i, shard) -> Objects.requireNonNull(shard.groups()));
  }

  /** One model's strata, of the cases that every model scored. */
  Shards<Strata> strata(RankEstimator measure, int model) {
    String positive = census.positive();
    List<String> order = census.order();
    return weighted.map(
        (i, models) ->
            measure.strata(
                models
                    .get(model)
                    .withPositive(positive)
                    .withOrder(order)
                    .without(unscored(models))));
  }
}
