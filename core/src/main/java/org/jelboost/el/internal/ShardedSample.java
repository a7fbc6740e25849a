package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.List;
import org.jelboost.internal.shard.Shards;
import org.jelboost.internal.shard.Shards.Task;
import org.jspecify.annotations.Nullable;

/**
 * A sample that is spread over shards. Two passes reduce it to a {@link SeriesSample}, so only a
 * hypothesis far from the mean reads the shards again.
 *
 * @param shards a shard's terms as a list of one sample, or of none
 */
public record ShardedSample(Shards<List<ArraySample>> shards, Moments moments) implements Sample {
  /** One shard's terms, of which there may be none. */
  public static final class Part {
    private final List<ArraySample> terms;

    /** The weights are positive, or null for all 1. */
    public Part(double[] values, double @Nullable [] weights) {
      terms = values.length == 0 ? List.of() : List.of(ArraySample.of(values, weights));
    }
  }

  private record Size(int terms, Moments moments) implements Serializable {}

  /** All the parts as one sample, which must have a term. A large one keeps its shards stored. */
  public static Sample of(Shards<Part> parts) {
    Shards<List<ArraySample>> shards = parts.map((index, part) -> part.terms).keep();
    return of(shards, shards::release);
  }

  /** As {@link #of(Shards)}, storing nothing: each pass computes the parts again. */
  static Sample unstored(Shards<Part> parts) {
    return of(parts.map((index, part) -> part.terms), () -> {});
  }

  private static Sample of(Shards<List<ArraySample>> shards, Runnable ifGathered) {
    List<Size> sizes = ask(shards, part -> new Size(part.size(), part.moments()));
    Moments moments = pooled(sizes.stream().map(Size::moments).toList());
    boolean few = sizes.stream().mapToLong(Size::terms).sum() < SeriesSample.LEAST_TERMS;
    if (few || moments.spread() == 0) {
      Sample whole =
          few ? ArraySample.joined(ask(shards, part -> part)) : SeriesSample.constant(moments);
      ifGathered.run();
      return whole;
    }
    return SeriesSample.of(
        new ShardedSample(shards, moments),
        ask(shards, part -> SeriesSample.reduce(part, moments)));
  }

  private static Moments pooled(List<Moments> parts) {
    double weight = parts.stream().mapToDouble(Moments::weight).sum();
    double min = parts.stream().mapToDouble(Moments::min).min().orElseThrow();
    double max = parts.stream().mapToDouble(Moments::max).max().orElseThrow();
    double lightest = parts.stream().mapToDouble(Moments::leastWeight).min().orElseThrow();
    double mean =
        min
            + parts.stream()
                .mapToDouble(part -> part.weight() / weight * (part.mean() - min))
                .sum();
    double spread = 0;
    for (Moments part : parts) {
      double offset = Math.sqrt(part.weight()) * (part.mean() - mean);
      spread = Math.hypot(spread, Math.hypot(part.spread(), offset));
    }
    return new Moments(weight, lightest, mean, spread, min, max);
  }

  private static <R> List<R> ask(Shards<List<ArraySample>> shards, Task<ArraySample, R> question) {
    return shards.ask(part -> part.stream().map(question::apply).toList()).stream()
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Sums sums(double origin, double scale, double lambda) {
    return ask(shards, part -> part.sums(origin, scale, lambda)).stream()
        .reduce(Sums.ZERO, Sums::plus);
  }

  @Override
  public double logSum(double origin, double scale, double lambda) {
    return ask(shards, part -> part.logSum(origin, scale, lambda)).stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }
}
