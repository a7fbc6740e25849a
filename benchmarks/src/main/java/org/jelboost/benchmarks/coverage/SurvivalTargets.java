package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.coverage.TargetTable.unclipped;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.stats.survival.CensoredDifference;
import org.jelboost.stats.survival.ClassicalComparison;
import org.jelboost.stats.survival.HazardLikelihood;
import org.jelboost.stats.survival.Lifetimes;
import org.jelboost.stats.survival.TransformationModel;
import org.jelboost.stats.survival.TransformationModel.Errors;

/** The tables for censored lifetimes, and checks of the methods that have none. */
final class SurvivalTargets {
  private static final Law UNIT = Law.exponential(1);

  private SurvivalTargets() {}

  static void printDifferences(Simulation simulation) {
    TargetTable table = new TargetTable("Censored differences (Pahirko 2024)");
    CensoredDifference paper = CensoredDifference.asPublished();
    CensoredDifference cut = CensoredDifference.withDefaults();
    table.intervals(
        simulation,
        "Tables 2.2 and 2.3, n = 30, censoring rate 0.25",
        "survival at 0.5: published, default; restricted mean to 1: the same",
        "94.6 (0.511), none, 94.5 (0.376), none",
        random -> {
          Lifetimes x = exponential(random, 30, 1, 0.25);
          Lifetimes y = exponential(random, 30, 1, 0.25);
          return unclipped(
              0,
              paper.survival(x, y, 0.5),
              cut.survival(x, y, 0.5),
              paper.restrictedMean(x, y, 1),
              cut.restrictedMean(x, y, 1));
        });
    table.intervals(
        simulation,
        "Table 2.2, n = 20, censoring rate 0.429",
        "survival at 0.7: published, default",
        "94.1 (0.688), none",
        random -> {
          Lifetimes x = exponential(random, 20, 1, 0.429);
          Lifetimes y = exponential(random, 20, 1, 0.429);
          return unclipped(0, paper.survival(x, y, 0.7), cut.survival(x, y, 0.7));
        });
    table.means(
        simulation,
        "Exp(1) twice, n = 50, censoring rate 0.25",
        "% rejected by the log-rank test",
        "none",
        1,
        random -> {
          Lifetimes x = exponential(random, 50, 1, 0.25);
          Lifetimes y = exponential(random, 50, 1, 0.25);
          return new double[] {
            TargetTable.rejects(ClassicalComparison.withDefaults().logRank(x, y).pValue())
          };
        });
    table.intervals(
        simulation,
        "Exp(1) and Exp(1.5), n = 100, censoring rate 0.25",
        "cumulative hazard at 0.5, mean, mean residual life at 0.5",
        "none",
        random -> {
          Lifetimes x = exponential(random, 100, 1, 0.25);
          Lifetimes y = exponential(random, 100, 1.5, 0.25);
          return List.of(
              Trial.of(cut.cumulativeHazard(x, y, 0.5), -0.25),
              Trial.of(cut.moment(x, y, 1), 1 / 3.0),
              Trial.of(cut.meanResidualLife(x, y, 0.5), 1 / 3.0));
        });
    table.intervals(
        simulation,
        "Exp(1) and Exp(1.5), n = 50, censoring rate 0.25",
        "Cox, pseudo-observations of survival at 0.5",
        "none",
        random -> {
          Lifetimes x = exponential(random, 50, 1, 0.25);
          Lifetimes y = exponential(random, 50, 1.5, 0.25);
          ClassicalComparison usual = ClassicalComparison.withDefaults();
          return List.of(
              Trial.of(usual.logHazardRatio(x, y), -Math.log(1.5)),
              Trial.of(usual.survival(x, y, 0.5), Math.exp(-0.5) - Math.exp(-0.75)));
        });
  }

  static void printHazards(Simulation simulation) {
    TargetTable table = new TargetTable("Hazard functionals (Shen 2016)");
    List<HazardLikelihood> forms =
        List.of(HazardLikelihood.asPublished(), HazardLikelihood.withDefaults());
    table.intervals(
        simulation,
        "Tables 6.1 and 6.2, n = 50",
        "F(0.5): published, default, Greenwood",
        "94.1 (0.259), none, 93.9 (0.281)",
        random -> {
          Lifetimes x = exponential(random, 50, 1, 0.35);
          Estimate found = forms.get(1).distribution(x, 0.5);
          Estimate wald =
              EmpiricalLikelihood.withDefaults()
                  .normal("wald", found.value(), found.standardError());
          return unclipped(-Math.expm1(-0.5), forms.get(0).distribution(x, 0.5), found, wald);
        });
    double mean = -Math.expm1(-1.5);
    double gini = 1 + Math.expm1(-3) / 2 / mean;
    for (HazardLikelihood form : forms) {
      table.intervals(
          simulation.withRuns(simulation.runs() / 2),
          "n = 50, horizon 1.5, " + (form == forms.get(0) ? "published" : "default"),
          "restricted mean, Gini, difference of Gini, AUC",
          "none",
          random -> {
            Lifetimes x = exponential(random, 50, 1, 0.35);
            return List.of(
                Trial.of(form.restrictedMean(x, 1.5), mean),
                Trial.of(form.gini(x, 1.5), gini),
                Trial.of(form.giniDifference(x, exponential(random, 50, 1, 0.35), 1.5), 0),
                Trial.of(form.auc(exponential(random, 50, 3, 0.35), x), 0.75));
          });
    }
  }

  static void printRegression(Simulation simulation) {
    TargetTable table = new TargetTable("Linear transformation model (Yang 2012)");
    record Row(String name, Errors errors, int size, double lastCensoring, String printed) {}
    for (Row row :
        List.of(
            new Row("Table 6.1, A, 20% censored", Errors.EXTREME_VALUE, 60, 6, "94.0"),
            new Row("A with proportional odds", Errors.LOGISTIC, 60, 15, "none"))) {
      table.means(
          simulation.withRuns(simulation.runs() / 2),
          row.name() + ", n = " + row.size(),
          "coverage of all parameters: published, default; of the coefficients: the same; no fit",
          row.printed(),
          1,
          random -> regression(random, row.errors(), row.size(), row.lastCensoring()));
    }
  }

  private static double[] regression(
      UniformRandomProvider random, Errors errors, int n, double end) {
    double[] uniform = random.doubles(n).toArray();
    double[] binary = random.doubles(n).map(u -> u < 0.2 ? 1 : 0).toArray();
    Law baseline = errors == Errors.LOGISTIC ? source -> Math.expm1(UNIT.draw(source)) : UNIT;
    double[] lives = new double[n];
    Arrays.setAll(lives, i -> baseline.draw(random) * Math.exp(0.5 * uniform[i] - 0.5 * binary[i]));
    double[] ends = random.doubles(n, 0, end).toArray();
    double horizon =
        IntStream.range(0, n)
            .mapToDouble(i -> Math.min(lives[i], ends[i]))
            .sorted()
            .toArray()[4 * n / 5 - 1];
    Lifetimes sample = censored(lives, ends);
    double[] result = new double[5];
    for (int form = 0; form < 2; form++) {
      TransformationModel model =
          (form == 0 ? TransformationModel.asPublished() : TransformationModel.withDefaults())
              .withErrors(errors)
              .withHorizon(horizon);
      Estimate all = model.of(sample, uniform, binary);
      result[form] = all.contains(Math.log(horizon), -0.5, 0.5) ? 100 : 0;
      result[2 + form] = model.coefficients(sample, uniform, binary).contains(-0.5, 0.5) ? 100 : 0;
      result[4] += all.status() == Status.OK ? 0 : 50;
    }
    return result;
  }

  private static Lifetimes exponential(
      UniformRandomProvider random, int count, double rate, double censoring) {
    return censored(
        Law.exponential(rate).sample(random, count),
        Law.exponential(censoring).sample(random, count));
  }

  private static Lifetimes censored(double[] lives, double[] ends) {
    double[] times = new double[lives.length];
    boolean[] events = new boolean[lives.length];
    for (int i = 0; i < lives.length; i++) {
      times[i] = Math.min(lives[i], ends[i]);
      events[i] = lives[i] <= ends[i];
    }
    return Lifetimes.of(times, events);
  }
}
