package org.jelboost.roc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.PseudoValues.OfClass;

/**
 * One model's scores, sorted across shards into slices of the ranking. A slice finds its
 * pseudo-values alone once it has a few sums of the slices below and above it.
 */
final class ShardedRanking implements AutoCloseable {
  private static final int LANDMARKS_PER_SLICE = 64;

  private final RankEstimator estimator;
  private final Shards<Tally> tallies;
  private final Shards<List<Tally>> received;
  private final Shards<Ranking> slices;
  private final boolean constant;

  /** Some shard must have a case. */
  ShardedRanking(RankEstimator estimator, Shards<Strata> shards) {
    this.estimator = estimator;
    tallies = shards.map((i, strata) -> Tally.of(strata, estimator.score(strata.scores()))).keep();
    long entries = tallies.reduce(Tally::entries, Long::sum);
    int count = shards.receiversFor(entries);
    long stride = Math.max(1, entries / count / LANDMARKS_PER_SLICE);
    double[] landmarks =
        tallies.ask(tally -> tally.landmarks(stride)).stream()
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .toArray();
    constant = landmarks[0] == landmarks[landmarks.length - 1];
    double[] bounds =
        IntStream.range(1, count)
            .mapToDouble(slice -> landmarks[(int) ((long) slice * landmarks.length / count)])
            .toArray();
    received = tallies.exchange(count, tally -> tally.cutAt(bounds));
    slices = received.map((i, parcels) -> Tally.rank(parcels)).keep();
  }

  List<String> warnings() {
    return RankedFolds.warnings(constant);
  }

  /** The pseudo-values of each slice, and the estimate and phantoms of the whole. */
  record Jackknife(Shards<StepValues> slices, StepValues whole) {}

  Jackknife jackknife() {
    RankEstimator measure = estimator;
    int count = slices.count();
    List<double[]> sizes = slices.ask(Ranking::sizes);
    int classes = sizes.get(0).length;
    double[][] offsets = new double[count + 1][classes];
    for (int i = 0; i < count; i++) {
      for (int t = 0; t < classes; t++) {
        offsets[i + 1][t] = offsets[i][t] + sizes.get(i)[t];
      }
    }
    Shards<Ranking> placed = slices.map((i, slice) -> slice.within(offsets[i], offsets[count]));
    List<double[]> summaries = placed.ask(measure::summary);
    double[][] lower = new double[count + 1][];
    double[][] upper = new double[count + 1][];
    lower[0] = measure.emptySummary(classes);
    upper[count] = lower[0];
    for (int i = 0, j = count - 1; i < count; i++, j--) {
      lower[i + 1] = measure.join(lower[i], summaries.get(i));
      upper[j] = measure.join(summaries.get(j), upper[j + 1]);
    }
    Ranking beyond =
        Ranking.of(new double[classes][0], null).within(offsets[count], offsets[count]);
    return new Jackknife(
        placed.map((i, slice) -> measure.jackknife(slice, lower[i], upper[i + 1])),
        measure.jackknife(beyond, lower[count], upper[count]));
  }

  /** By slice and class, the pseudo-values merged where they are equal. */
  static Shards<List<OfClass>> merged(Jackknife jackknife) {
    return jackknife.slices.map(
        (i, slice) ->
            IntStream.range(0, slice.ranking().classes())
                .mapToObj(t -> RankedFolds.stepByStep(List.of(slice), t))
                .toList());
  }

  /** Sends the pseudo-values back to the shards that hold the cases, to be listed one by one. */
  Shards<List<OfClass>> caseByCase(Jackknife jackknife, Shards<Strata> shards) {
    RankEstimator measure = estimator;
    Range[] phantoms = jackknife.whole.phantoms().toArray(Range[]::new);
    return received
        .zip(
            jackknife.slices,
            (parcels, slice) -> parcels.stream().map(parcel -> valuesOf(parcel, slice)).toList())
        .exchange(tallies.count(), replies -> replies)
        .zip(tallies, (replies, tally) -> lookUp(tally, Tally.joined(replies)))
        .zip(
            shards,
            (values, strata) -> {
              double[] scores = measure.score(strata.scores());
              return strata.caseByCase(
                  i -> values.of(strata.cases().classOf(i), scores[i]), phantoms);
            });
  }

  @FunctionalInterface
  private interface ValueOfScore {
    double of(int t, double score);
  }

  private static ValueOfScore lookUp(Tally tally, double[][] values) {
    return (t, score) -> values[t][tally.entryOf(t, score)];
  }

  private static double[][] valuesOf(Tally parcel, StepValues slice) {
    double[][] values = new double[parcel.scores.length][];
    Arrays.setAll(
        values,
        t ->
            Arrays.stream(parcel.scores[t])
                .map(score -> slice.value(t, slice.ranking().stepOf(score)))
                .toArray());
    return values;
  }

  @Override
  public void close() {
    tallies.release();
    slices.release();
  }
}
