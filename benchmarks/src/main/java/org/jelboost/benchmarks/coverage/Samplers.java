package org.jelboost.benchmarks.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.data.StudyDesign;
import org.jelboost.stats.internal.Vectors;

/** Ways in which the rows of a study come about. Each gives every row standard normal latents. */
final class Samplers {
  private Samplers() {}

  /**
   * The rows of one study.
   *
   * @param label decides a row's class
   * @param badness how badly a model scores the row
   * @param rival the part of a second model's badness that is its own
   * @param weights sampling weights
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier, which is never compared.
  record Latents(
      double[] label, double[] badness, double[] rival, double[] weights, StudyDesign design) {}

  record Sampler(String name, Function<UniformRandomProvider, Latents> draw) {}

  static Latents independent(UniformRandomProvider random, int rows) {
    return of(() -> Law.STANDARD.sample(random, rows), StudyDesign.INDEPENDENT);
  }

  private static Latents of(Supplier<double[]> column, StudyDesign design) {
    double[] label = column.get();
    return new Latents(label, column.get(), column.get(), Vectors.filled(label.length, 1), design);
  }

  static List<Sampler> rows() {
    return IntStream.of(60, 150, 600)
        .mapToObj(rows -> new Sampler(rows + " rows", random -> independent(random, rows)))
        .toList();
  }

  /** Groups of 5 rows or of 1 to 15, whose rows share a class or only lean to one. */
  static List<Sampler> groups() {
    List<Sampler> all = new ArrayList<>();
    for (int count : new int[] {40, 150}) {
      for (boolean even : new boolean[] {true, false}) {
        for (double correlation : new double[] {0.4, 0.9}) {
          for (double ofLabels : new double[] {1, 0.5}) {
            all.add(
                new Sampler(
                    "%d %s groups, correlation %s, of labels %s"
                        .formatted(count, even ? "even" : "uneven", correlation, ofLabels),
                    random -> {
                      int[] groups =
                          IntStream.range(0, count)
                              .flatMap(
                                  group ->
                                      IntStream.generate(() -> group)
                                          .limit(even ? 5 : 1 + random.nextInt(15)))
                              .toArray();
                      Latents rows =
                          of(
                              () -> grouped(random, groups, correlation),
                              StudyDesign.ofGroups(groups));
                      return new Latents(
                          grouped(random, groups, ofLabels),
                          rows.badness,
                          rows.rival,
                          rows.weights,
                          rows.design);
                    }));
          }
        }
      }
    }
    return all;
  }

  static double[] grouped(UniformRandomProvider random, int[] groups, double correlation) {
    double[] shared = Law.STANDARD.sample(random, Arrays.stream(groups).max().orElseThrow() + 1);
    return Vectors.of(
        groups.length,
        row ->
            Math.sqrt(correlation) * shared[groups[row]]
                + Math.sqrt(1 - correlation) * Law.STANDARD.draw(random));
  }

  /**
   * Log-normal weights. Badly scored rows are sampled less, and weigh more, as {@code tie} nears 1.
   */
  static List<Sampler> weights(double tie) {
    List<Sampler> all = new ArrayList<>();
    for (int rows : new int[] {80, 600}) {
      for (double spread : new double[] {0.5, 1}) {
        all.add(
            new Sampler(
                "%d rows, weights of spread %s, tie %s".formatted(rows, spread, tie),
                random -> {
                  Latents plain = independent(random, rows);
                  double[] weights =
                      Vectors.of(
                          rows,
                          row ->
                              Math.exp(
                                  spread
                                      * (tie * plain.badness[row]
                                          + Math.sqrt(1 - tie * tie) * Law.STANDARD.draw(random))));
                  return new Latents(
                      plain.label,
                      Vectors.of(rows, row -> plain.badness[row] - spread * tie),
                      plain.rival,
                      weights,
                      plain.design);
                }));
      }
    }
    return all;
  }

  static List<Sampler> series() {
    List<Sampler> all = new ArrayList<>();
    for (int rows : new int[] {200, 1500}) {
      for (double memory : new double[] {0, 0.6, 0.9}) {
        all.add(
            new Sampler(
                "%d rows, autocorrelation %s".formatted(rows, memory),
                random ->
                    of(
                        () -> series(random, rows, memory),
                        StudyDesign.ofTimes(Vectors.of(rows, row -> row)))));
      }
    }
    return all;
  }

  static double[] series(UniformRandomProvider random, int rows, double memory) {
    double[] values = Law.STANDARD.sample(random, rows);
    for (int row = 1; row < rows; row++) {
      values[row] = memory * values[row - 1] + Math.sqrt(1 - memory * memory) * values[row];
    }
    return values;
  }

  /** 30 groups seen at each of 30 times, with a share of the variance in each. */
  static List<Sampler> panels() {
    int side = 30;
    int[] groups = IntStream.range(0, side * side).map(row -> row % side).toArray();
    int[] times = IntStream.range(0, side * side).map(row -> row / side).toArray();
    StudyDesign design =
        StudyDesign.ofGroups(groups).withTimes(Arrays.stream(times).asDoubleStream().toArray());
    return Stream.of(new double[] {0.8, 0}, new double[] {0, 0.8}, new double[] {0.6, 0.6})
        .map(
            shares ->
                new Sampler(
                    "panel, correlation %s in groups and %s in times"
                        .formatted(shares[0], shares[1]),
                    random ->
                        of(
                            () -> {
                              double[] byGroup = grouped(random, groups, shares[0]);
                              double[] byTime = grouped(random, times, shares[1]);
                              return Vectors.of(
                                  groups.length,
                                  row -> (byGroup[row] + byTime[row]) / Math.sqrt(2));
                            },
                            design)))
        .toList();
  }
}
