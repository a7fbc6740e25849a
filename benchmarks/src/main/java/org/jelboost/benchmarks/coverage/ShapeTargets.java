package org.jelboost.benchmarks.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.jelboost.el.Estimate;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.twosample.LocationScale;
import org.jelboost.stats.twosample.ShiftFunction;
import org.jelboost.stats.twosample.TwoSamples;

/** Pahirko's tables for location-scale models, and the size and power of their tests. */
final class ShapeTargets {
  private static final Law UNIT = Law.exponential(1);
  private static final Law HEAVY = random -> TSampler.of(random, 3).sample();
  private static final LocationScale MOMENTS = LocationScale.withDefaults().withResamples(199);
  private static final LocationScale MALLOWS =
      MOMENTS.withEstimator(LocationScale.Estimator.MALLOWS);

  private final TargetTable table = new TargetTable("Location-scale models (Pahirko 2024)");

  private ShapeTargets() {}

  static void print(Simulation simulation) {
    ShapeTargets targets = new ShapeTargets();
    targets.estimators(simulation.withRuns(10 * simulation.runs()));
    targets.alignedStatistic(simulation.withRuns(5 * simulation.runs()));
    targets.likelihoodTests(simulation);
    targets.otherTests(simulation);
    targets.shiftBand(simulation);
  }

  private void estimators(Simulation simulation) {
    table.means(
        simulation,
        "Table 3.1, t with 3 df, n = 100",
        "mean squared error of shift and scale: moments, Mallows, untrimmed Mallows",
        "0.061, 0.133, 0.039, 0.024",
        3,
        random -> {
          double[] x = HEAVY.sample(random, 100);
          double[] y = HEAVY.sample(random, 100);
          return Stream.of(MOMENTS, MALLOWS, MALLOWS.withTrim(0))
              .map(model -> model.fit(x, y))
              .flatMapToDouble(fit -> DoubleStream.of(fit.location(), fit.scale() - 1))
              .map(error -> error * error)
              .toArray();
        });
  }

  private void alignedStatistic(Simulation simulation) {
    table.means(
        simulation,
        "Table 3.2, normal, n = 1000",
        "% above the printed 95% points at t = 0.3, 0.5; above that of χ²",
        "5, 5, none",
        1,
        random -> {
          double[] x = Law.STANDARD.sample(random, 1000);
          double[] y = Law.STANDARD.sample(random, 1000);
          double[] aligned = Arrays.stream(y).map(MOMENTS.fit(x, y)::apply).toArray();
          DoubleFunction<Estimate> at =
              t ->
                  TwoSamples.withDefaults()
                      .distributionDifference(x, aligned, Law.PHI.inverseCumulativeProbability(t));
          Estimate middle = at.apply(0.5);
          return new double[] {
            at.apply(0.3).statistic(0) > 1.30 ? 100 : 0,
            middle.statistic(0) > 1.45 ? 100 : 0,
            TargetTable.rejects(middle.pValue(0))
          };
        });
  }

  private void likelihoodTests(Simulation simulation) {
    List<LocationScale> both = List.of(MOMENTS, MALLOWS);
    String names = "moments, Mallows";
    Law rounded = random -> Math.rint(10 * Law.STANDARD.draw(random));
    rejections(simulation, "one shape: normal", Law.normal(3, 2), Law.STANDARD, 100, names, both);
    rejections(simulation, "one shape: normal", Law.normal(3, 2), Law.STANDARD, 1000, names, both);
    rejections(simulation, "one shape: exponential", Law.exponential(3), UNIT, 100, names, both);
    rejections(simulation, "one shape: t with 3 df", HEAVY, HEAVY, 100, names, both);
    rejections(simulation, "one shape: N(0, 10) rounded", rounded, rounded, 500, names, both);
    rejections(simulation, "two shapes: normal, exponential", Law.STANDARD, UNIT, 100, names, both);
  }

  private void otherTests(Simulation simulation) {
    LocationScale quick = MOMENTS.withResamples(CurveTargets.RESAMPLES);
    LocationScale smoothed =
        quick.withMethod(LocationScale.Method.SMOOTHED_EL).withQuantiles(CurveTargets.QUARTILES);
    rejections(
        simulation.withRuns(simulation.runs() / 2),
        "one shape: normal",
        Law.STANDARD,
        Law.STANDARD,
        50,
        "smoothed, at the quartiles",
        List.of(smoothed));
    List<LocationScale> waves =
        List.of(
            quick.withMethod(LocationScale.Method.CHARACTERISTIC),
            quick.withMethod(LocationScale.Method.SYMMETRIC_CHARACTERISTIC));
    String names = "characteristic function, its symmetric form";
    rejections(simulation, "one shape: normal", Law.STANDARD, Law.STANDARD, 50, names, waves);
    rejections(
        simulation,
        "two shapes: uniform, t with 3 df",
        UniformRandomProvider::nextDouble,
        HEAVY,
        50,
        names,
        waves);
  }

  private void rejections(
      Simulation simulation,
      String setUp,
      Law first,
      Law second,
      int size,
      String names,
      List<LocationScale> tests) {
    table.means(
        simulation,
        setUp + ", n = " + size,
        "% rejected: " + names,
        "none",
        1,
        random -> {
          double[] x = first.sample(random, size);
          double[] y = second.sample(random, size);
          long seed = random.nextLong();
          return tests.stream()
              .mapToDouble(test -> TargetTable.rejects(test.withSeed(seed).test(x, y).pValue()))
              .toArray();
        });
  }

  private void shiftBand(Simulation simulation) {
    double[] points = Vectors.of(81, k -> (k - 40) / 20.0);
    table.means(
        simulation,
        "normal, 1 apart, n = 100",
        "coverage of the Doksum–Sievers band at 81 points",
        "none",
        1,
        random -> {
          List<Estimate> band =
              ShiftFunction.withDefaults()
                  .band(
                      Law.STANDARD.sample(random, 100),
                      Law.normal(1, 1).sample(random, 100),
                      points);
          return new double[] {band.stream().allMatch(point -> point.contains(1)) ? 100 : 0};
        });
  }
}
