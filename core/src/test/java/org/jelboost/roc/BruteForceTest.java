package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.roc.Examples.normal;
import static org.jelboost.roc.Examples.tied;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jelboost.internal.RadixSort;
import org.junit.jupiter.api.Test;

/** The fast pseudo-values against the definitions, on random samples with ties. */
class BruteForceTest {
  private final Random random = new Random(1);

  @Test
  void auc() {
    for (int run = 0; run < 100; run++) {
      check(Auc.withDefaults(), sample(2, 20), Definitions::inOrder);
    }
  }

  @Test
  void vusOfTwoToFiveClasses() {
    for (int run = 0; run < 100; run++) {
      check(Vus.withDefaults(), sample(2 + run % 4, 4), Definitions::inOrder);
    }
  }

  @Test
  void partialAucOfAnyBand() {
    for (int run = 0; run < 200; run++) {
      double high = run % 5 == 0 ? 1 : random.nextDouble();
      double low = run % 2 == 0 ? 0 : high * random.nextDouble();
      check(PartialAuc.between(low, high), sample(2, 40), Definitions.partialAuc(low, high));
    }
  }

  @Test
  void sensitivityAtAnyRate() {
    for (int run = 0; run < 200; run++) {
      double p = 0.02 + 0.96 * random.nextDouble();
      double[][] sample = sample(2, 40);
      double published = Math.pow(sample[0].length, -1.0 / 3);
      double h = run % 2 == 0 ? published : Math.min(published, Math.min(p, 1 - p) / 2);
      check(
          run % 2 == 0 ? Sensitivity.asPublished(p) : Sensitivity.at(p),
          sample,
          Definitions.sensitivity(p, h));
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
    SlowJackknife slow = SlowJackknife.of(definition, classes);
    assertThat(fast.estimate()).isCloseTo(slow.value(), within(1e-12));
    for (int t = 0; t < classes.length; t++) {
      SlowJackknife.OneClass own = slow.classes().get(t);
      assertThat(fast.classes().get(t).values).containsExactly(own.values, within(1e-11));
      if (classes.length == 2) {
        assertThat(fast.classes().get(t).phantoms.low()).isCloseTo(own.worst, within(1e-11));
        assertThat(fast.classes().get(t).phantoms.high()).isCloseTo(own.best, within(1e-11));
      }
    }
  }
}
