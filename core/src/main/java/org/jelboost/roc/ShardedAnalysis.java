package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.internal.ShardedSample;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.PseudoValues.Centre;
import org.jelboost.roc.PseudoValues.OfClass;
import org.jelboost.roc.ShardedRanking.Jackknife;

/**
 * The {@link Analysis} of cases that are spread over shards. Each shard lists the scores of one
 * model, or of two on the same cases, without folds.
 */
final class ShardedAnalysis implements AutoCloseable {
  private final RankEstimator estimator;
  private final Shards<List<Scores>> shards;

  /**
   * A scored and an unscored case for each label, which weigh as much as all such cases. It decides
   * whatever depends on the classes alone, by the same code as for cases in memory.
   */
  private final Scores census;

  private final List<Runnable> releases = new ArrayList<>();

  /** {@code naming} has no cases; it declares the shards' labels, positive label and order. */
  ShardedAnalysis(Estimator estimator, Scores naming, Shards<List<Scores>> shards) {
    if (!(estimator instanceof RankEstimator ranks)) {
      throw new InvalidInputException(
          "the macro AUC and average precision need all cases on one machine; take each class's AUC instead");
    }
    this.estimator = ranks;
    this.shards = shards;
    int labels = naming.labels().size();
    Scores counted =
        Scores.of(
                naming.labels(),
                IntStream.range(0, 2 * labels).map(i -> i % labels).toArray(),
                IntStream.range(0, 2 * labels)
                    .mapToDouble(i -> i < labels ? 0 : Double.NaN)
                    .toArray())
            .withWeights(shards.reduce(ShardedAnalysis::count, RankEstimator::sum));
    census = naming.with(counted.cases(), List.of(counted.run())).withOrder(naming.order());
  }

  private static double[] count(List<Scores> models) {
    Cases cases = models.get(0).cases();
    int labels = cases.labels().size();
    double[] counts = Arrays.copyOf(cases.without(unscored(models)).sizes(), 2 * labels);
    for (int label = 0; label < labels; label++) {
      counts[labels + label] = cases.size(label) - counts[label];
    }
    return counts;
  }

  private static BitSet unscored(List<Scores> models) {
    BitSet unscored = new BitSet();
    models.forEach(model -> unscored.or(model.unscored()));
    return unscored;
  }

  /** The measure of the only model. */
  Analysis single() {
    return analyse(this::samplesOfOne, estimator.range());
  }

  /** The first model's measure minus the second's. */
  Analysis paired() {
    return analyse(this::samplesOfDifference, estimator.range().minus(estimator.range()));
  }

  private Analysis analyse(Supplier<PseudoSamples> samples, Range range) {
    BitSet unscored = census.unscored();
    return Analysis.ofSamples(
            estimator, estimator.strataOfRepeats(census, unscored), samples, range)
        .noting(census.cases(), unscored);
  }

  private PseudoSamples samplesOfOne() {
    ShardedRanking ranking = rank(strata(0));
    Jackknife jackknife = ranking.jackknife();
    return samples(
        jackknife.whole().estimate(),
        ShardedRanking.merged(jackknife),
        jackknife.whole().phantoms(),
        ranking.warnings());
  }

  private PseudoSamples samplesOfDifference() {
    ShardedRanking first = rank(strata(0));
    ShardedRanking second = rank(strata(1));
    Jackknife one = first.jackknife();
    Jackknife other = second.jackknife();
    List<Range> phantoms = one.whole().phantoms();
    return samples(
        one.whole().estimate() - other.whole().estimate(),
        first
            .caseByCase(one, strata(0))
            .zip(
                second.caseByCase(other, strata(1)),
                (a, b) ->
                    IntStream.range(0, a.size()).mapToObj(t -> a.get(t).minus(b.get(t))).toList()),
        IntStream.range(0, phantoms.size())
            .mapToObj(t -> phantoms.get(t).minus(other.whole().phantoms(t)))
            .toList(),
        Stream.concat(first.warnings().stream(), second.warnings().stream()).toList());
  }

  private PseudoSamples samples(
      double estimate, Shards<List<OfClass>> values, List<Range> phantoms, List<String> warnings) {
    Shards<List<OfClass>> kept = values.keep();
    releases.add(kept::release);
    return new PseudoSamples(
        estimate,
        t ->
            ShardedSample.of(
                kept.map((i, all) -> new ShardedSample.Part(all.get(t).values, all.get(t).counts))),
        phantoms,
        Centre.BY_METHOD,
        warnings);
  }

  private ShardedRanking rank(Shards<Strata> strata) {
    ShardedRanking ranking = new ShardedRanking(estimator, strata);
    releases.add(ranking::close);
    return ranking;
  }

  private Shards<Strata> strata(int model) {
    RankEstimator measure = estimator;
    String positive = census.positive();
    List<String> order = census.order();
    return shards.map(
        (i, models) ->
            measure.strata(
                models
                    .get(model)
                    .withPositive(positive)
                    .withOrder(order)
                    .without(unscored(models))));
  }

  @Override
  public void close() {
    releases.forEach(Runnable::run);
  }
}
