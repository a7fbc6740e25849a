package org.jelboost.roc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.internal.Contributions;
import org.jelboost.el.internal.ShardedSample;
import org.jelboost.el.internal.ShardedUnits;
import org.jelboost.el.internal.UnitLikelihood;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.PseudoValues.Centre;
import org.jelboost.roc.PseudoValues.OfClass;
import org.jelboost.roc.ShardedRanking.Jackknife;
import org.jelboost.roc.internal.ScoreShard;

/** The {@link Analysis} of cases that are spread over shards. */
final class ShardedAnalysis implements AutoCloseable {
  private final RankEstimator estimator;
  private final ShardedScores scores;
  private final BitSet unscored;

  /** The strata of the census. */
  private final Strata whole;

  private final List<Runnable> releases = new ArrayList<>();

  /** {@link PseudoValues} that stay on the shards. */
  private record Values(
      double estimate, Shards<List<OfClass>> classes, List<Range> phantoms, List<String> warnings) {
    Values minus(Values other) {
      return new Values(
          estimate - other.estimate,
          classes.zip(
              other.classes,
              (a, b) ->
                  IntStream.range(0, a.size()).mapToObj(t -> a.get(t).minus(b.get(t))).toList()),
          IntStream.range(0, phantoms.size())
              .mapToObj(t -> phantoms.get(t).minus(other.phantoms.get(t)))
              .toList(),
          Stream.concat(warnings.stream(), other.warnings.stream()).toList());
    }
  }

  /** {@code naming} has no cases; it declares the shards' labels, positive label and order. */
  ShardedAnalysis(Estimator estimator, Scores naming, Shards<ScoreShard<Scores>> shards) {
    if (!(estimator instanceof RankEstimator ranks)) {
      throw new InvalidInputException(
          "the macro AUC and average precision need all cases on one machine; take each class's AUC instead");
    }
    this.estimator = ranks;
    scores = new ShardedScores(naming, shards);
    unscored = scores.census().unscored();
    whole = ranks.strataOfRepeats(scores.census(), unscored).get(0);
  }

  /** The measure of the only model. */
  Analysis single() {
    return analyse(() -> values(0, scores.areExchangeable()), estimator.range());
  }

  /** The first model's measure minus the second's. */
  Analysis paired() {
    return analyse(
        () -> values(0, false).minus(values(1, false)), estimator.range().minus(estimator.range()));
  }

  private Analysis analyse(Supplier<Values> values, Range range) {
    return Analysis.unlessRefused(List.of(whole), () -> analyse(values.get(), range))
        .noting(scores.census().cases(), unscored);
  }

  private Analysis analyse(Values values, Range range) {
    return scores.areExchangeable()
        ? Analysis.ofSamples(estimator, List.of(whole), samples(values), range, 1)
        : Analysis.ofUnits(estimator, List.of(whole), units(values), values.warnings, range, 1);
  }

  /** One model's pseudo-values: merged where they are equal, or else back beside their cases. */
  private Values values(int model, boolean merged) {
    Shards<Strata> strata = scores.strata(estimator, model);
    ShardedRanking ranking = new ShardedRanking(estimator.suiting(whole.cases()), strata);
    releases.add(ranking::close);
    Jackknife jackknife = ranking.jackknife();
    return new Values(
        jackknife.whole().estimate(),
        merged ? ShardedRanking.merged(jackknife) : ranking.caseByCase(jackknife, strata),
        jackknife.whole().phantoms(),
        ranking.warnings());
  }

  private PseudoSamples samples(Values values) {
    Shards<List<OfClass>> kept = keptUntilClosed(values.classes);
    return new PseudoSamples(
        values.estimate,
        t ->
            ShardedSample.of(
                kept.map((i, all) -> new ShardedSample.Part(all.get(t).values, all.get(t).counts))),
        values.phantoms,
        Centre.BY_METHOD,
        values.warnings);
  }

  private UnitLikelihood units(Values values) {
    double estimate = values.estimate;
    double[] sizes = whole.cases().sizes();
    Shards<Contributions> cases =
        keptUntilClosed(
            scores
                .strata(estimator, 0)
                .zip(
                    values.classes,
                    (strata, classes) ->
                        strata.contributions(
                            new PseudoValues(estimate, classes, Centre.BY_METHOD, List.of()),
                            i -> strata.cases().weight(i) / sizes[strata.cases().classOf(i)])));
    return scores.hasGroups()
        ? ShardedUnits.ofGroups(cases, scores.groups())
        : ShardedUnits.ofRows(cases);
  }

  private <T> Shards<T> keptUntilClosed(Shards<T> shards) {
    Shards<T> kept = shards.keep();
    releases.add(kept::release);
    return kept;
  }

  @Override
  public void close() {
    releases.forEach(Runnable::run);
  }
}
