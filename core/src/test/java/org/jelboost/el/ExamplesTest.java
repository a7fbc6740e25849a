package org.jelboost.el;

import static org.jelboost.el.BruteForce.least;
import static org.jelboost.el.BruteForce.limit;
import static org.jelboost.el.BruteForce.ofFunctional;
import static org.jelboost.el.BruteForce.ofMean;
import static org.jelboost.el.Examples.assertClose;
import static org.jelboost.el.Examples.x;
import static org.jelboost.el.Examples.y;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Derives, without the engine, the figures that many of its tests share. */
class ExamplesTest {
  @Test
  void theMean() {
    DoubleUnaryOperator statistic = mean -> ofMean(x(), mean);
    assertClose(statistic.applyAsDouble(5), 0.87256788);
    assertClose(statistic.applyAsDouble(1.001), 109.69309735);
    assertClose(limit(statistic, 6.875, 1), 3.52716919);
    assertClose(limit(statistic, 6.875, 21), 12.31659148);
  }

  @Test
  void aShareOfThreeInTen() {
    DoubleUnaryOperator statistic = p -> 2 * (3 * Math.log(0.3 / p) + 7 * Math.log(0.7 / (1 - p)));
    assertClose(limit(statistic, 0.3, 0), 0.08455865);
    assertClose(limit(statistic, 0.3, 1), 0.60653903);
  }

  @Test
  void equalMeansOfTwoSamples() {
    assertClose(least(mean -> ofMean(x(), mean) + ofMean(y(), mean), 5, 6.875), 0.60477715);
  }

  @Test
  void theVariance() {
    assertClose(ofFunctional(8, p -> moment(p, 2) - Math.pow(moment(p, 1), 2), 25), 0.84935357);
  }

  /** Two means hold together if and only if every mixture holds, so the worst mixture decides. */
  @Test
  void aPairOfMeans() {
    DoubleUnaryOperator mixture =
        share ->
            BruteForce.statistic(
                IntStream.range(0, 8)
                    .mapToDouble(i -> share * (x()[i] - 5) + (1 - share) * (y()[i] - 4))
                    .toArray());
    assertClose(-least(share -> -mixture.applyAsDouble(share), 0, 1), 0.97198529);
  }

  private static double moment(double[] p, int order) {
    return IntStream.range(0, p.length).mapToDouble(i -> p[i] * Math.pow(x()[i], order)).sum();
  }
}
