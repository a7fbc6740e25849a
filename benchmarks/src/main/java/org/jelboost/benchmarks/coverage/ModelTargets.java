package org.jelboost.benchmarks.coverage;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jelboost.stats.casecontrol.CaseControlTest;
import org.jelboost.stats.critical.CriticalTable;
import org.jelboost.stats.critical.CriticalValue;
import org.jelboost.stats.functional.DistributionFunctional;
import org.jelboost.stats.functional.WeightedMoment;
import org.jelboost.stats.inequality.GiniIndex;
import org.jelboost.stats.rate.CompoundPoisson;

/**
 * The studies of functionals, the compound Poisson rate, the case-control test and critical values.
 */
final class ModelTargets {
  private static final Law EXPONENTIAL = Law.exponential(1);
  private static final String COVERAGE = "coverage (length)";

  private ModelTargets() {}

  static void functionals(Simulation simulation) {
    TargetTable table = new TargetTable("Shen; Vexler, Zou and Hutson: functionals");
    DistributionFunctional functional = DistributionFunctional.withDefaults();
    table.intervals(
        simulation,
        "Shen, Tables 6.4-6.5: half the mean difference, Exp(1), n = 50",
        COVERAGE + ": published F, default, jackknife",
        "91.4 (0.319)",
        random -> {
          double[] halves = Law.exponential(2).sample(random, 50);
          return TargetTable.unclipped(
              0.5,
              DistributionFunctional.asPublished().meanDifference(halves),
              functional.meanDifference(halves),
              GiniIndex.withDefaults().meanDifference(halves));
        });
    WeightedMoment moment = WeightedMoment.withDefaults();
    table.means(
        simulation.withRuns(20 * simulation.runs()),
        "Vexler, Table 1: β₁, Exp(1), n = 15",
        "n × variance: plain, integrated, unbiased",
        "0.608, 0.558, 0.586",
        3,
        ModelTargets::squaredErrors);
    table.intervals(
        simulation,
        "Vexler, Tables 2 and 4: β₁, N(0, 1), n = 50",
        COVERAGE,
        "94.2 (0.29)",
        random ->
            TargetTable.unclipped(
                0.5 / Math.sqrt(Math.PI), moment.of(Law.STANDARD.sample(random, 50), 1)));
    table.intervals(
        simulation,
        "β₁, Exp(1), n = 50",
        COVERAGE + ": EL, plain EL, normal",
        "92.4 (0.41)",
        random -> {
          double[] x = EXPONENTIAL.sample(random, 50);
          return Arrays.stream(WeightedMoment.Method.values())
              .map(method -> Trial.of(moment.withMethod(method).of(x, 1), 0.75))
              .toList();
        });
    table.intervals(
        simulation,
        "β₂, Exp(1), n = 25",
        COVERAGE,
        "95.0 in Table 2, 86 in Table 4",
        random -> TargetTable.unclipped(11.0 / 18, moment.of(EXPONENTIAL.sample(random, 25), 2)));
    table.intervals(
        simulation,
        "Supplement, Table 2: Gini index, Exp(1), n = 50",
        COVERAGE,
        "94.1",
        random -> TargetTable.unclipped(0.5, moment.giniIndex(EXPONENTIAL.sample(random, 50))));
  }

  /** Each estimator's squared distance from its own mean, times n = 15. */
  private static double[] squaredErrors(UniformRandomProvider random) {
    double[] x = EXPONENTIAL.sample(random, 15);
    return DoubleStream.of(
            WeightedMoment.Estimator.PLAIN.of(x, 1) - (0.75 + 0.25 / 15),
            WeightedMoment.Estimator.INTEGRATED.of(x, 1) - (0.75 - 0.25 / 15),
            WeightedMoment.Estimator.UNBIASED.of(x, 1) - 0.75)
        .map(error -> 15 * error * error)
        .toArray();
  }

  static void rate(Simulation simulation) {
    TargetTable table = new TargetTable("Wang: the compound Poisson rate");
    table.intervals(
        simulation,
        "Table 4.1: exponential sizes, t = 35",
        COVERAGE,
        "91.3 (1.277)",
        random -> rates(random, Law.exponential(0.5), 0.5, 35, 1));
    table.intervals(
        simulation,
        "Table 4.3: uniform sizes, t = 15",
        COVERAGE,
        "95.0 (2.246)",
        random -> rates(random, UniformRandomProvider::nextDouble, 15, 15, 7.5));
    table.intervals(
        simulation,
        "Table 4.4: binomial sizes, t = 15",
        COVERAGE,
        "95.0 (6.243)",
        random ->
            rates(random, source -> source.doubles(20).filter(u -> u < 0.05).count(), 20, 15, 20));
    table.intervals(
        simulation,
        "Sizes U(0.9, 1.1), 200 events expected",
        COVERAGE,
        "not studied",
        random -> rates(random, source -> source.nextDouble(0.9, 1.1), 1, 200, 1));
  }

  private static List<Trial> rates(
      UniformRandomProvider random, Law size, double rate, double time, double truth) {
    double[] sizes = size.sample(random, PoissonSampler.of(random, rate * time).sample());
    return TargetTable.unclipped(truth, CompoundPoisson.withDefaults().of(sizes, time));
  }

  static void caseControl(Simulation simulation) {
    TargetTable table = new TargetTable("Jing, Li, Qin and Zhou: the case-control test");
    String levels = "true β accepted at 90%, 95%";
    table.means(
        simulation,
        "Table 1: 20 and 20 rows, ρ = 0.2",
        levels,
        "86.3, 92.7",
        1,
        random -> accepts(random, 20, 0.2));
    table.means(
        simulation,
        "Table 1: 70 and 70 rows, ρ = 0.2",
        levels,
        "88.2, 93.8",
        1,
        random -> accepts(random, 70, 0.2));
    table.means(
        simulation,
        "Table 1: 70 and 70 rows, ρ = 0.5",
        levels,
        "90.1, 95.2",
        1,
        random -> accepts(random, 70, 0.5));
  }

  private static double[] accepts(UniformRandomProvider random, int count, double rho) {
    double[] means = {1, 0.5};
    double slope = rho / (1 - rho * rho);
    double pValue =
        CaseControlTest.withDefaults()
            .of(
                rows(Law.pairs(random, count, means, Math.sqrt(1 - rho * rho), 0)),
                rows(Law.pairs(random, count, means, 1, rho)),
                new double[] {-0.5 * slope, -slope, slope})
            .pValue();
    return new double[] {pValue > 0.1 ? 100 : 0, 100 - TargetTable.rejects(pValue)};
  }

  private static double[][] rows(double[][] pairs) {
    return IntStream.range(0, pairs[0].length)
        .mapToObj(i -> new double[] {pairs[0][i], pairs[1][i]})
        .toArray(double[][]::new);
  }

  static void criticalValues(Simulation simulation) {
    TargetTable table =
        new TargetTable("Vexler and others: the upper 5% point of χ²₃₅ from 200 draws");
    CriticalTable printed =
        CriticalTable.empty()
            .with(0.05, 42.56, 29)
            .with(0.05, 43.77, 30)
            .with(0.05, 55.76, 40)
            .with(0.05, 67.50, 50);
    CriticalValue alone = CriticalValue.withDefaults();
    CriticalValue prior = alone.withPrior(0.05, 50.3, 1);
    Map<String, CriticalValue> methods = new LinkedHashMap<>();
    methods.put("Draws alone", alone);
    methods.put(
        "Prior N(50.3, 1), closed form", prior.withMethod(CriticalValue.Method.CLOSED_FORM));
    methods.put("Prior N(50.3, 1), posterior mean", prior);
    methods.put("Table for 29, 30, 40 and 50 degrees", alone.withTable(printed, 35));
    ChiSquaredDistribution law = ChiSquaredDistribution.of(35);
    double truth = law.inverseSurvivalProbability(0.05);
    methods.forEach(
        (name, method) ->
            table.means(
                simulation.withRuns(simulation.runs() / 2),
                name,
                "squared error, true level in %, its estimate",
                "no table",
                3,
                random -> {
                  double[] draws = law.createSampler(random).samples(200).toArray();
                  double value = method.of(draws, 0.05).value();
                  return new double[] {
                    Math.pow(value - truth, 2),
                    100 * law.survivalProbability(value),
                    100 * method.attainedAlpha(draws, 0.05).value()
                  };
                }));
  }
}
