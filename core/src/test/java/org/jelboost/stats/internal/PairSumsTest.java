package org.jelboost.stats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.Oracles;
import org.junit.jupiter.api.Test;

class PairSumsTest {
  private static final int CASES = 60;

  @Test
  void signSumsAndConcordancesMatchTheDoubleLoop() {
    for (int seed = 0; seed < CASES; seed++) {
      UniformRandomProvider random = Seeds.stream(seed);
      int n = 1 + seed;
      double[] x = tied(random, n, seed % 2 == 0 ? 5 : 100_000);
      double[] y = tied(random, n, 2 + seed);
      double[] counts = scaled(tied(random, n, 4), 4);
      Ranks ranks = Ranks.of(x, counts);
      assertClose(
          ranks.signSums(y),
          Oracles.rowSums(n, (i, j) -> counts[j] * Math.signum(x[i] - x[j]) * y[j]));
      assertClose(
          ranks.concordances(Ranks.of(y, counts)),
          Oracles.rowSums(n, (i, j) -> counts[j] * Math.signum((x[i] - x[j]) * (y[i] - y[j]))));
    }
  }

  @Test
  void distanceSumsMatchTheDoubleLoop() {
    for (int seed = 0; seed < CASES; seed++) {
      UniformRandomProvider random = Seeds.stream(seed);
      int n = 1 + seed;
      double[] x = Arrays.stream(tied(random, n, 12)).map(value -> value + 1e12).toArray();
      double[] y = tied(random, n, 12);
      double[] counts = scaled(tied(random, n, 4), 4);
      int[] classes = random.ints(n, 0, 3).toArray();
      Ranks ranks = Ranks.of(x, counts);
      check(new LineDistances(ranks), (i, j) -> Math.abs(x[i] - x[j]), counts, classes);
      check(new NominalDistances(ranks), (i, j) -> x[i] == x[j] ? 0 : 1, counts, classes);
      check(
          Distances.euclidean(new double[][] {x, y}, counts),
          (i, j) -> Math.hypot(x[i] - x[j], y[i] - y[j]),
          counts,
          classes);
    }
  }

  private static void check(Distances fast, Oracles.Kernel slow, double[] counts, int[] classes) {
    int n = counts.length;
    assertClose(fast.sums(), Oracles.rowSums(n, (i, j) -> counts[j] * slow.of(i, j)));
    assertClose(
        fast.sumsWithin(classes, 3),
        Oracles.rowSums(n, (i, j) -> classes[i] == classes[j] ? counts[j] * slow.of(i, j) : 0));
  }

  @Test
  void aLongColumnIsRankedAsAStableSortRanksIt() {
    // All but the first have long stretches that differ only far below their leading bits.
    List<DoubleUnaryOperator> spreads =
        List.of(
            v -> 1 / (v - 99),
            v -> v < 9 ? -1e300 : 1 + v * 1e-13,
            v -> v % 2 == 0 ? -0.0 : v * Double.MIN_VALUE * (v % 3 - 1),
            v -> Math.rint(v / 9) + v * 1e-12);
    for (DoubleUnaryOperator spread : spreads) {
      double[] x = Arrays.stream(tied(Seeds.stream(1), 20_000, 15_000)).map(spread).toArray();
      Ranks ranks = Ranks.of(x);
      int[] order =
          IntStream.range(0, x.length)
              .boxed()
              .sorted(Comparator.comparingDouble(row -> x[row] + 0.0))
              .mapToInt(row -> row)
              .toArray();
      assertThat(IntStream.range(0, x.length).map(ranks::rowAt).toArray()).isEqualTo(order);
      int[] groups = ranks.groups();
      assertThat(IntStream.range(0, x.length)).allMatch(row -> ranks.level(groups[row]) == x[row]);
    }
  }

  @Test
  void zerosOfBothSignsTie() {
    assertClose(Ranks.of(new double[] {0.0, -0.0, 1}).signSums(), -1, -1, 2);
  }

  @Test
  void depthsMatchTheWorkedExamples() {
    assertClose(
        Points.depths(
            new double[] {1, 2, 3, 4, 6, 9, 12, 20}, new double[] {2, 1, 5, 3, 3, 8, 6, 7}),
        0.22795429,
        0.29175046,
        0.47036075,
        0.76102143,
        0.74971864,
        0.45603810,
        0.42342551,
        0.13248556);
    assertClose(
        scaled(Points.depths(new double[] {1, 2, 4, 7, 3, 6, 8, 9, 13}), 9),
        1,
        3,
        7,
        7,
        5,
        9,
        5,
        3,
        1);
  }

  @Test
  void depthOnALineEqualsDepthInAPlaneThatHoldsIt() {
    double[] x = tied(Seeds.stream(1), 40, 9);
    assertClose(Points.depths(x), Points.depths(x, new double[40]));
  }
}
