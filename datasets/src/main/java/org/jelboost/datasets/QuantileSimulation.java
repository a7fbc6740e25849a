package org.jelboost.datasets;

import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;

/**
 * Regression data y = m(x) + s(x)·ε, whose true conditional quantiles are known.
 *
 * <p>The numbered simulations are those of section 5 of Zheng, <i>Gradient descent algorithms for
 * quantile regression with smooth approximation</i>. Correlated features are standard normal with
 * correlation 0.5<sup>|i − j|</sup>. The paper tests simulations 2 to 4 on 10,000 rows. Laplace
 * noise has the density e<sup>−|ε|</sup>/2.
 */
public final class QuantileSimulation {
  private static final double CORRELATION = 0.5;
  private static final ContinuousDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final ContinuousDistribution LAPLACE = LaplaceDistribution.of(0, 1);

  private final int featureCount;
  private final Schema schema;
  private final BiConsumer<UniformRandomProvider, double[]> features;
  private final ToDoubleFunction<Row> location;
  private final ToDoubleFunction<Row> scale;
  private final ContinuousDistribution noise;

  private QuantileSimulation(
      int featureCount,
      BiConsumer<UniformRandomProvider, double[]> features,
      ToDoubleFunction<Row> location,
      ToDoubleFunction<Row> scale,
      ContinuousDistribution noise) {
    this.featureCount = featureCount;
    this.schema = SimulatedRows.schema(featureCount, Column.numeric("y"));
    this.features = features;
    this.location = location;
    this.scale = scale;
    this.noise = noise;
  }

  /**
   * The sum of 5 correlated features, with Laplace noise. The paper trains on 200 rows and tests on
   * 1,000.
   */
  public static QuantileSimulation simulation1() {
    return new QuantileSimulation(5, correlated(5), linear(1, 1, 1, 1, 1), x -> 1, LAPLACE);
  }

  /** 3x₁ + 1.5x₂ + 2x₅ + 2ε on 8 correlated features, ε normal. The paper trains on 100 rows. */
  public static QuantileSimulation simulation2() {
    return sparseLinear(8);
  }

  /** Simulation 2 with 92 more features of independent noise. The paper trains on 50 rows. */
  public static QuantileSimulation simulation3() {
    return sparseLinear(100);
  }

  /**
   * 1 + x₁ + x₂ + x₃ + (1 + x₃)ε, with x₃ uniform on [0, 1], x₂ = x₁ + x₃ + z, and x₁, z, ε and x₄
   * to x₈ standard normal. The paper trains on 100 rows.
   */
  public static QuantileSimulation simulation4() {
    return new QuantileSimulation(
        8,
        correlated(0)
            .andThen(
                (random, x) -> {
                  x[2] = random.nextDouble();
                  x[1] += x[0] + x[2];
                }),
        x -> 1 + x.value(0) + x.value(1) + x.value(2),
        x -> 1 + x.value(2),
        NORMAL);
  }

  /**
   * 1.5x₁ − x₂ + x₃ on 8 correlated features, with Laplace noise. The paper trains on 300 rows and
   * tests on 3,000.
   */
  public static QuantileSimulation simulation5() {
    return new QuantileSimulation(8, correlated(8), linear(1.5, -1, 1), x -> 1, LAPLACE);
  }

  /**
   * Friedman's first function, 10 sin(πx₁x₂) + 20(x₃ − 0.5)² + 10x₄ + 5x₅, on 10 features uniform
   * on [0, 1]. The noise, (0.5 + 2x₁)ε with ε normal, is jelboost's choice.
   */
  public static QuantileSimulation friedman() {
    return new QuantileSimulation(
        10,
        (random, x) -> IntStream.range(0, 10).forEach(i -> x[i] = random.nextDouble()),
        x ->
            10 * StrictMath.sin(Math.PI * x.value(0) * x.value(1))
                + 20 * (x.value(2) - 0.5) * (x.value(2) - 0.5)
                + 10 * x.value(3)
                + 5 * x.value(4),
        x -> 0.5 + 2 * x.value(0),
        NORMAL);
  }

  /** Independent rows with the features x1, x2 and so on, and the target y. */
  public Table sample(int rows, long seed) {
    return SimulatedRows.sample(
        schema,
        rows,
        seed,
        (random, cells) -> {
          features.accept(random, cells);
          cells[featureCount] = response(i -> cells[i], noise.createSampler(random).sample());
        });
  }

  /** The true quantile of y at level {@code tau}, for each row of a sample. */
  public double[] trueQuantiles(Table sample, double tau) {
    double error = noise.inverseCumulativeProbability(Checks.insideUnit("tau", tau));
    Table x = sample.featuresFor(schema);
    return IntStream.range(0, x.rowCount()).mapToDouble(i -> response(x.row(i), error)).toArray();
  }

  private double response(Row x, double error) {
    return location.applyAsDouble(x) + scale.applyAsDouble(x) * error;
  }

  private static QuantileSimulation sparseLinear(int featureCount) {
    return new QuantileSimulation(
        featureCount, correlated(8), linear(3, 1.5, 0, 0, 2), x -> 2, NORMAL);
  }

  /** Standard normal features, of which the first {@code count} form an autoregressive chain. */
  private static BiConsumer<UniformRandomProvider, double[]> correlated(int count) {
    double innovation = Math.sqrt(1 - CORRELATION * CORRELATION);
    return (random, cells) -> {
      for (int i = 0; i < cells.length - 1; i++) {
        double z = SimulatedRows.normal(random);
        cells[i] = i == 0 || i >= count ? z : CORRELATION * cells[i - 1] + innovation * z;
      }
    };
  }

  private static ToDoubleFunction<Row> linear(double... coefficients) {
    return x ->
        IntStream.range(0, coefficients.length)
            .mapToDouble(i -> coefficients[i] * x.value(i))
            .sum();
  }
}
