package org.jelboost.benchmarks.coverage;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Seeds;
import org.jelboost.roc.Auc;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.Cutoff;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;
import org.jelboost.roc.Vus;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import org.jelboost.stats.ranking.FeatureRanking;

/**
 * Every measure of two fixed models, on the rows of each sampler. Three rows in ten are positive.
 * The truth is the measure of 400,000 independent rows.
 */
final class FixedModelStudy {
  private static final int POPULATION = 400_000;
  private static final double POSITIVE_FROM = Law.PHI.inverseCumulativeProbability(0.7);
  private static final double RIVAL_CORRELATION = 0.6;
  private static final int SHARES = 20;

  /** How a latent becomes a score's error, and the distance between the classes that suits it. */
  private enum Errors {
    HEAVY_FAIR(1.1),
    HEAVY_GOOD(3.8),
    SKEWED_FAIR(0.7),
    SKEWED_GOOD(2.5),
    STEPPED_GOOD(2.6);

    final double distance;

    Errors(double distance) {
      this.distance = distance;
    }

    double of(double z) {
      return switch (this) {
        case HEAVY_FAIR, HEAVY_GOOD -> Math.sinh(z);
        case SKEWED_FAIR, SKEWED_GOOD -> 2 * Math.expm1(z / 2) - 0.27;
        case STEPPED_GOOD -> Math.rint(z);
      };
    }
  }

  private record Truth(Map<String, Double> values, DoubleUnaryOperator averagePrecisionAt) {}

  private static final Map<Errors, Truth> TRUTHS = new EnumMap<>(Errors.class);

  private final Simulation simulation;
  private final CoverageSummary summary;

  FixedModelStudy(Simulation simulation, CoverageSummary summary) {
    this.simulation = simulation;
    this.summary = summary;
  }

  /** A long list of samplers takes the shapes of score in turn, and a short one takes them all. */
  void run(List<Samplers.Sampler> samplers) {
    Errors[] all = Errors.values();
    int shapes = samplers.size() > 8 ? 2 : all.length;
    int turn = 0;
    for (Samplers.Sampler sampler : samplers) {
      for (int shape = 0; shape < shapes; shape++) {
        Errors errors = all[turn++ % all.length];
        Truth truth = TRUTHS.computeIfAbsent(errors, FixedModelStudy::truth);
        String name = sampler.name() + ", " + errors;
        summary.add(
            name,
            simulation.repeat(
                name, random -> outcomes(sampler.draw().apply(random), errors, truth)));
      }
    }
  }

  private static Map<String, Optional<CoverageSummary.Outcome>> outcomes(
      Samplers.Latents rows, Errors errors, Truth truth) {
    Map<String, Optional<CoverageSummary.Outcome>> outcomes = new LinkedHashMap<>();
    estimates(rows, errors)
        .forEach(
            (measure, estimate) ->
                outcomes.put(
                    measure,
                    CoverageSummary.Outcome.of(
                        estimate, Objects.requireNonNull(truth.values.get(measure)))));
    Scores scores = scores(rows, errors, 0);
    outcomes.put(
        "Average precision",
        CoverageSummary.Outcome.of(
            AveragePrecision.withDefaults().of(scores),
            truth.averagePrecisionAt.applyAsDouble(AveragePrecision.chance(scores))));
    if (!rows.design().isIndependent()) {
      outcomes.put(
          "AUC, rows taken as independent",
          CoverageSummary.Outcome.of(
              Auc.withDefaults().of(scores.withDesign(StudyDesign.INDEPENDENT)),
              Objects.requireNonNull(truth.values.get("AUC"))));
    }
    return outcomes;
  }

  private static Truth truth(Errors errors) {
    Samplers.Latents rows =
        Samplers.independent(Seeds.stream(errors.name().hashCode()), POPULATION);
    Map<String, Double> values = new HashMap<>();
    estimates(rows, errors).forEach((measure, estimate) -> values.put(measure, estimate.value()));
    Scores scores = scores(rows, errors, 0);
    double[] grid = new double[SHARES + 1];
    grid[SHARES] = 1;
    for (int step = 1; step < SHARES; step++) {
      double odds = step / (double) (SHARES - step) * 7 / 3;
      grid[step] =
          area(
              scores.withSamplingWeights(
                  Vectors.of(POPULATION, row -> rows.label()[row] > POSITIVE_FROM ? odds : 1)));
    }
    return new Truth(
        values,
        share -> {
          int below = Math.min(SHARES - 1, (int) (share * SHARES));
          return grid[below] + (share * SHARES - below) * (grid[below + 1] - grid[below]);
        });
  }

  /** The average precision, without the cost of its interval. */
  static double area(Scores scores) {
    List<AveragePrecision.Point> curve = AveragePrecision.curve(scores);
    return Vectors.sum(
        curve.size(),
        i ->
            (curve.get(i).recall() - (i == 0 ? 0 : curve.get(i - 1).recall()))
                * curve.get(i).precision());
  }

  private static Map<String, Estimate> estimates(Samplers.Latents rows, Errors errors) {
    Scores first = scores(rows, errors, 0);
    Scores second = scores(rows, errors, 1);
    Map<String, Estimate> all = new LinkedHashMap<>();
    all.put("AUC", Auc.withDefaults().of(first));
    all.put("Partial AUC", PartialAuc.upTo(0.2).of(first));
    all.put("Sensitivity at an FPR", Sensitivity.at(0.2).of(first));
    all.put("VUS", Vus.withDefaults().of(ordered(rows, errors)));
    all.put(
        "AUC difference", Auc.withDefaults().difference(first, second, Pairing.PAIRED).estimate());
    all.put(
        "Partial AUC difference",
        PartialAuc.upTo(0.2).difference(first, second, Pairing.PAIRED).estimate());
    all.put("Sensitivity at a threshold", Cutoff.at(0).of(Cutoff.Share.SENSITIVITY, first));
    all.put("Precision", Cutoff.at(0).of(Cutoff.Share.PRECISION, first));
    Scorecard card = classes(rows, errors, 0);
    Map<Measure, List<Difference>> gaps = card.compare(List.of(classes(rows, errors, 1)));
    all.put("Error", card.estimate(Measure.ERROR));
    all.put("Error difference", Objects.requireNonNull(gaps.get(Measure.ERROR)).get(0).estimate());
    all.put("Log loss", card.estimate(Measure.LOG_LOSS));
    all.put(
        "Log loss difference",
        Objects.requireNonNull(gaps.get(Measure.LOG_LOSS)).get(0).estimate());
    int size = rows.label().length;
    Scorecard numbers =
        described(
            Scorecard.ofNumbers(
                Vectors.of(size, row -> errors.of(rows.badness()[row])), new double[size]),
            rows);
    all.put("Absolute error", numbers.estimate(Measure.MAE));
    all.put("Squared error", numbers.estimate(Measure.MSE));
    all.put("Gini correlation of a feature", association(rows, errors));
    return all;
  }

  /** How the first model's score, taken as a feature, goes with the class. */
  private static Estimate association(Samplers.Latents rows, Errors errors) {
    Table table =
        Table.ofColumns(
            Schema.of(List.of(Column.numeric("score")), Column.nominal("y", List.of("0", "1"))),
            margins(rows, errors, 0),
            Arrays.stream(rows.label()).map(z -> z > POSITIVE_FROM ? 1 : 0).toArray());
    return FeatureRanking.withDefaults()
        .withThreads(1)
        .of(table.withSamplingWeights(rows.weights()).withDesign(rows.design()))
        .get(0)
        .estimate();
  }

  /** The second model's classes lie closer together. A score of 0 is halfway between them. */
  private static double[] margins(Samplers.Latents rows, Errors errors, int model) {
    double shared = model == 0 ? 1 : RIVAL_CORRELATION;
    double half = errors.distance * (model == 0 ? 0.5 : 0.35);
    return Vectors.of(
        rows.label().length,
        row ->
            (rows.label()[row] > POSITIVE_FROM ? 1 : -1)
                * (half
                    - errors.of(
                        shared * rows.badness()[row]
                            + Math.sqrt(1 - shared * shared) * rows.rival()[row])));
  }

  private static Scores scores(Samplers.Latents rows, Errors errors, int model) {
    int[] classes = Arrays.stream(rows.label()).mapToInt(z -> z > POSITIVE_FROM ? 1 : 0).toArray();
    return Scores.of(List.of("0", "1"), classes, margins(rows, errors, model))
        .withSamplingWeights(rows.weights())
        .withDesign(rows.design());
  }

  private static Scores ordered(Samplers.Latents rows, Errors errors) {
    int[] classes =
        Arrays.stream(rows.label())
            .mapToInt(z -> z > POSITIVE_FROM ? 2 : z > -POSITIVE_FROM ? 1 : 0)
            .toArray();
    double[] scores =
        Vectors.of(
            classes.length,
            row ->
                classes[row] * errors.distance
                    + (classes[row] == 0 ? 1 : -1) * errors.of(rows.badness()[row]));
    return Scores.of(List.of("a", "b", "c"), classes, scores)
        .withSamplingWeights(rows.weights())
        .withDesign(rows.design());
  }

  private static Scorecard classes(Samplers.Latents rows, Errors errors, int model) {
    double[] margins = margins(rows, errors, model);
    double[][] probabilities =
        Arrays.stream(margins)
            .mapToObj(
                margin -> new double[] {1 / (1 + Math.exp(margin)), 1 / (1 + Math.exp(-margin))})
            .toArray(double[][]::new);
    return described(
        Scorecard.ofClasses(
            Arrays.stream(rows.label()).map(z -> z > POSITIVE_FROM ? 1 : 0).toArray(),
            Arrays.stream(margins).map(margin -> margin > 0 ? 1 : 0).toArray(),
            probabilities),
        rows);
  }

  private static Scorecard described(Scorecard card, Samplers.Latents rows) {
    return card.withSamplingWeights(rows.weights()).withDesign(rows.design());
  }
}
