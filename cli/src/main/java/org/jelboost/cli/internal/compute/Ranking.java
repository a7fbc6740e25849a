package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.cli.internal.input.DesignHeadings;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.CommandMetric;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.stats.ranking.FeatureRanking;
import org.jelboost.stats.ranking.RankedFeature;

/** The features of a table, by their association with its target. */
public final class Ranking {
  private Ranking() {}

  /** A result for each feature, best first. */
  public static Report report(Input input, FeatureRanking ranking) {
    List<RankedFeature> features = input.fitting("rank", () -> ranking.of(input.table()));
    return new Report(
        Stream.concat(Stream.of(input.summary()), DesignHeadings.targetAndWeights(input.table()))
            .toList(),
        IntStream.range(0, features.size())
            .mapToObj(place -> result(features.get(place)).with(Key.RANK, place + 1))
            .toList(),
        input.warnings());
  }

  private static Result result(RankedFeature feature) {
    return Result.of(
            feature.name(), CommandMetric.valueOf(feature.measure().name()), feature.estimate())
        .with(Key.SCORE, feature.score());
  }
}
