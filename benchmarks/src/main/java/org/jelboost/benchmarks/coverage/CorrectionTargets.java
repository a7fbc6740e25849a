package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.el.Calibration;
import org.jelboost.el.Discrepancy;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.internal.ChiSquared;
import org.jelboost.el.internal.CressieRead;
import org.jelboost.el.internal.Expansion;
import org.jelboost.el.internal.ExponentialFamily;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Shape;
import org.jelboost.el.internal.Values;

/** Small-sample studies of the discrepancies and their corrections. */
record CorrectionTargets(Simulation simulation) {
  private static final double CRITICAL = ChiSquared.quantile(0.95, 1);
  private static final Law UNIT_EXPONENTIAL = Law.exponential(1);

  /** Draws columns whose true means are 0. */
  private record Setting(String name, Function<UniformRandomProvider, double[][]> draw) {
    static Setting of(String law, Law centred, int size) {
      return new Setting(
          law + ", n = " + size, random -> new double[][] {centred.sample(random, size)});
    }
  }

  static void print(Simulation simulation) {
    CorrectionTargets study = new CorrectionTargets(simulation);
    study.levelSpecific();
    study.bartlettType();
    study.exponentialFamily();
  }

  private void levelSpecific() {
    MarkdownTable table =
        start(
            "Liu, Chen and Li (2014): coverage",
            "Paper: raw / corrected",
            "Raw / as published / level-specific");
    Setting normal = Setting.of("Table 1: normal", Law.STANDARD, 20);
    Setting skewed = Setting.of("Table 1: χ²₃", centredChiSquared(3), 20);
    Setting gammas = new Setting("Table 2(b): two gammas, n = 30", CorrectionTargets::gammas);
    coverage(table, normal, Discrepancy.LIKELIHOOD, "93.5 / 94.4");
    coverage(table, normal, Discrepancy.EUCLIDEAN, "93.2 / 95.1");
    coverage(table, skewed, Discrepancy.EXPONENTIAL_TILTING, "91.3 / 93.5");
    coverage(table, skewed, Discrepancy.EUCLIDEAN, "90.9 / 93.4");
    coverage(table, skewed, Discrepancy.cressieRead(-2), "92.5 / 89.5");
    coverage(table, gammas, Discrepancy.LIKELIHOOD, "90.4 / 92.3");
    coverage(table, gammas, Discrepancy.EUCLIDEAN, "88.6 / 93.2");
  }

  private void coverage(
      MarkdownTable table, Setting setting, Discrepancy discrepancy, String paper) {
    List<Calibration> calibrations =
        List.of(
            Calibration.CHI_SQUARED,
            Calibration.LEVEL_SPECIFIC_AS_PUBLISHED,
            Calibration.LEVEL_SPECIFIC);
    String ours = rates(setting, discrepancy, calibrations, means -> means.contains(zero(means)));
    table.row(setting.name() + ", " + discrepancy, paper, ours);
  }

  private void bartlettType() {
    MarkdownTable table =
        start(
            "Bravo (2004): size of a 5% test",
            "Paper: raw / adjusted", "Raw / adjusted / monotone / Chandra-Mukerjee");
    Setting skewed = Setting.of("Table 3: χ²₄", centredChiSquared(4), 25);
    Setting sums = new Setting("Table 5: sums of exponentials, n = 25", CorrectionTargets::sums);
    size(
        table,
        Setting.of("Table 1: normal", Law.STANDARD, 25),
        Discrepancy.EXPONENTIAL_TILTING,
        "7.0 / 4.9");
    size(table, skewed, Discrepancy.LIKELIHOOD, "7.5 / 6.7");
    size(table, skewed, Discrepancy.EUCLIDEAN, "7.7 / 4.1");
    size(table, sums, Discrepancy.EUCLIDEAN, "8.0 / 3.6");
  }

  private void size(MarkdownTable table, Setting setting, Discrepancy discrepancy, String paper) {
    Calibration adjusted =
        discrepancy.equals(Discrepancy.LIKELIHOOD)
            ? Calibration.CORDEIRO_FERRARI
            : Calibration.EXPONENTIAL;
    List<Calibration> calibrations =
        List.of(
            Calibration.CHI_SQUARED, adjusted, Calibration.MONOTONE, Calibration.CHANDRA_MUKERJEE);
    String ours =
        rates(setting, discrepancy, calibrations, means -> means.pValue(zero(means)) < 0.05);
    table.row(setting.name() + ", " + discrepancy, paper, ours);
  }

  private String rates(
      Setting setting,
      Discrepancy discrepancy,
      List<Calibration> calibrations,
      Predicate<Estimate> event) {
    EmpiricalLikelihood likelihood =
        EmpiricalLikelihood.withDefaults().withDiscrepancy(discrepancy);
    return percentages(
        simulation.means(
            setting.name(),
            random -> {
              double[][] columns = setting.draw().apply(random);
              return calibrations.stream()
                  .mapToDouble(
                      each -> event.test(likelihood.withCalibration(each).means(columns)) ? 1 : 0)
                  .toArray();
            }));
  }

  /** The paper counts statistics below the critical value, which needs no search for limits. */
  private void exponentialFamily() {
    MarkdownTable table =
        start(
            "Corcoran (2000): coverage of EL / W′ / X / Y / Z / C_E / C₁ / C₂",
            "Paper",
            "Measured");
    Law lognormal = random -> Math.exp(Law.STANDARD.draw(random)) - Math.sqrt(Math.E);
    family(
        table,
        Setting.of("Table 1: normal", Law.STANDARD, 8),
        88.14,
        89.74,
        86.70,
        88.05,
        88.14,
        84.22,
        93.91,
        83.00);
    family(
        table,
        Setting.of("Table 1: normal", Law.STANDARD, 15),
        92.20,
        93.17,
        91.17,
        92.13,
        92.20,
        88.32,
        95.39,
        90.49);
    family(
        table,
        Setting.of("Table 2: lognormal", lognormal, 40),
        90.18,
        91.03,
        89.38,
        90.10,
        90.17,
        86.36,
        93.15,
        89.75);
  }

  private void family(MarkdownTable table, Setting setting, double... paper) {
    List<ToDoubleFunction<Values>> statistics =
        List.of(
            CressieRead.LIKELIHOOD::statistic,
            z -> Expansion.of(Shape.plain(z), -1).scaled(CressieRead.LIKELIHOOD.statistic(z)),
            z -> ExponentialFamily.ratio(z, 1),
            z -> ExponentialFamily.ratio(z, 2),
            z -> ExponentialFamily.ratio(z, 3),
            ExponentialFamily::likelihoodSandwich,
            z -> ExponentialFamily.sandwich(z, 1),
            z -> ExponentialFamily.sandwich(z, 2));
    double[] ours =
        simulation.means(
            setting.name(),
            random -> {
              Values z = Values.of(setting.draw().apply(random), null);
              return statistics.stream()
                  .mapToDouble(each -> each.applyAsDouble(z) <= CRITICAL ? 1 : 0)
                  .toArray();
            });
    table.row(
        setting.name(),
        percentages(Arrays.stream(paper).map(p -> p / 100).toArray()),
        percentages(ours));
  }

  private MarkdownTable start(String title, String paper, String ours) {
    return MarkdownTable.start(
        title + "; percent of " + simulation.runs() + " runs", "Set-up", paper, ours);
  }

  private static String percentages(double[] shares) {
    return Arrays.stream(shares)
        .mapToObj(share -> fixed(100 * share, 1))
        .collect(Collectors.joining(" / "));
  }

  private static double[] zero(Estimate means) {
    return new double[means.values().length];
  }

  private static Law centredChiSquared(int degrees) {
    return random -> 2 * gamma(random, degrees / 2.0) - degrees;
  }

  private static double gamma(UniformRandomProvider random, double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
  }

  private static double[][] gammas(UniformRandomProvider random) {
    double[][] columns = new double[2][30];
    for (int i = 0; i < 30; i++) {
      double shape = 1 + random.nextDouble();
      columns[0][i] = gamma(random, shape) - 1.5;
      columns[1][i] = gamma(random, 1 / shape) - Math.log(2);
    }
    return columns;
  }

  private static double[][] sums(UniformRandomProvider random) {
    double[] shared = UNIT_EXPONENTIAL.sample(random, 25);
    return Matrices.of(
        2, j -> Arrays.stream(shared).map(e -> e + UNIT_EXPONENTIAL.draw(random) - 2).toArray());
  }
}
