package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.roc.Examples.normal;
import static org.jelboost.roc.Examples.tied;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.internal.RadixSort;
import org.junit.jupiter.api.Test;

/** The fast pseudo-values against the definitions, on random samples with ties. */
class BruteForceTest {
  private final Random random = new Random(1);

  @Test
  void auc() {
    for (int run = 0; run < 100; run++) {
      check(Auc.withDefaults(), sample(2, 20), classes -> inOrder(classes, new double[0]));
    }
  }

  @Test
  void vusOfTwoToFiveClasses() {
    for (int run = 0; run < 100; run++) {
      check(Vus.withDefaults(), sample(2 + run % 4, 4), classes -> inOrder(classes, new double[0]));
    }
  }

  @Test
  void partialAucOfAnyBand() {
    for (int run = 0; run < 200; run++) {
      double high = run % 5 == 0 ? 1 : random.nextDouble();
      double low = run % 2 == 0 ? 0 : high * random.nextDouble();
      check(
          PartialAuc.between(low, high),
          sample(2, 40),
          classes ->
              meanCredit(
                  classes,
                  u -> Math.max(high - u, 0) - Math.max(low - u, 0),
                  u ->
                      (Math.pow(Math.max(low - u, 0), 2) - Math.pow(Math.max(high - u, 0), 2))
                          / 2));
    }
  }

  @Test
  void sensitivityAtAnyRate() {
    for (int run = 0; run < 200; run++) {
      double p = 0.02 + 0.96 * random.nextDouble();
      double[][] sample = sample(2, 40);
      double published = Math.pow(sample[0].length, -1.0 / 3);
      double h = run % 2 == 0 ? published : Math.min(published, Math.min(p, 1 - p) / 2);
      DoubleUnaryOperator z = u -> Math.max(-1, Math.min(1, (p - u) / h));
      DoubleUnaryOperator integral =
          z.andThen(x -> 3.0 / 16 + x / 2 + 3 * x * x / 8 - Math.pow(x, 4) / 16);
      check(
          run % 2 == 0 ? Sensitivity.asPublished(p) : Sensitivity.at(p),
          sample,
          classes ->
              meanCredit(
                  classes,
                  z.andThen(x -> 0.5 + 0.75 * x - 0.25 * x * x * x),
                  u -> -h * integral.applyAsDouble(u) - Math.max(p - u - h, 0)));
    }
  }

  @Test
  void theRadixSortAgreesWithTheLibrary() {
    List<DoubleStream> inputs =
        List.of(
            Arrays.stream(normal(random, 20_000, 0)),
            Arrays.stream(tied(random, 20_000, 0, 3)),
            random
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(x -> !Double.isNaN(x)),
            DoubleStream.concat(
                random.doubles(20_000).map(u -> 1 + u * 1e-4),
                DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
    for (DoubleStream input : inputs) {
      double[] scores = input.map(x -> x + 0.0).toArray();
      double[] expected = Arrays.stream(scores).sorted().toArray();
      assertThat(RadixSort.sorted(scores)).isEqualTo(expected);
    }
  }

  private double[][] sample(int k, int largest) {
    double fineness = new double[] {0.5, 2, 1000}[random.nextInt(3)];
    double[][] classes = new double[k][];
    Arrays.setAll(classes, t -> tied(random, 2 + random.nextInt(largest), 0.5 * t, fineness));
    return classes;
  }

  private static void check(
      RocMeasure<?> measure, double[][] classes, ToDoubleFunction<double[][]> definition) {
    Estimator estimator = measure.estimator();
    PseudoValues fast = estimator.caseByCase(estimator.strata(Scores.ofClasses(classes)));
    double whole = definition.applyAsDouble(classes);
    assertThat(fast.estimate()).isCloseTo(whole, within(1e-12));
    for (int t = 0; t < classes.length; t++) {
      double[] own = classes[t];
      double[][] changed = classes.clone();
      int n = own.length;
      for (int i = 0; i < n; i++) {
        int left = i;
        changed[t] =
            IntStream.range(0, n).filter(j -> j != left).mapToDouble(j -> own[j]).toArray();
        assertThat(fast.classes().get(t).values[i])
            .isCloseTo(n * whole - (n - 1) * definition.applyAsDouble(changed), within(1e-11));
      }
      if (classes.length == 2) {
        changed[t] = Arrays.copyOf(own, n + 1);
        changed[t][n] = t == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        double worst = (n + 1) * definition.applyAsDouble(changed) - n * whole;
        changed[t][n] *= -1;
        double best = (n + 1) * definition.applyAsDouble(changed) - n * whole;
        assertThat(fast.classes().get(t).phantoms.low()).isCloseTo(worst, within(1e-11));
        assertThat(fast.classes().get(t).phantoms.high()).isCloseTo(best, within(1e-11));
      }
    }
  }

  /** The mean over all tuples that start with {@code chosen} of the chance of being in order. */
  private static double inOrder(double[][] classes, double[] chosen) {
    if (chosen.length < classes.length) {
      double sum = 0;
      for (double score : classes[chosen.length]) {
        double[] longer = Arrays.copyOf(chosen, chosen.length + 1);
        longer[chosen.length] = score;
        sum += inOrder(classes, longer);
      }
      return sum / classes[chosen.length].length;
    }
    double chance = 1;
    int tie = 1;
    for (int t = 1; t < chosen.length; t++) {
      tie = chosen[t] == chosen[t - 1] ? tie + 1 : 1;
      chance *= chosen[t] < chosen[t - 1] ? 0 : 1.0 / tie;
    }
    return chance;
  }

  private static double meanCredit(
      double[][] classes, DoubleUnaryOperator credit, DoubleUnaryOperator antiderivative) {
    double n = classes[0].length;
    double sum = 0;
    for (double positive : classes[1]) {
      double from = Arrays.stream(classes[0]).filter(y -> y > positive).count() / n;
      double to = Arrays.stream(classes[0]).filter(y -> y >= positive).count() / n;
      sum +=
          from == to
              ? credit.applyAsDouble(from)
              : (antiderivative.applyAsDouble(to) - antiderivative.applyAsDouble(from))
                  / (to - from);
    }
    return sum / classes[1].length;
  }
}
