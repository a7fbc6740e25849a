package org.jelboost.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.model.FitListener;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.PermutationTest;
import org.jelboost.roc.Scores;

/** Takes every measurement of the trials of one plan, once. */
final class TrialMeasurer {
  private final List<Trial> trials;
  private final SplitPlan plan;
  private final Measures measures;
  private final int permutations;
  private final FitListener listener;
  private final List<Measurement> all = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** A trial's scores, with the measures that suit the classes that they rank. */
  private record Ranked(NamedScores named, Measures measures, RocMeasurer measurer) {}

  TrialMeasurer(Measures asked, List<Trial> trials, int permutations, FitListener listener) {
    this.trials = trials;
    this.plan = trials.get(0).plan;
    this.measures = hasClasses() ? asked.settledOn(plan.scored(), plan.training()) : asked;
    this.permutations = permutations;
    this.listener = listener;
    if (trials.stream().anyMatch(trial -> trial.plan != plan)) {
      throw new InvalidInputException("trials can be compared only if one plan ran them all");
    }
  }

  private boolean hasClasses() {
    return plan.training().schema().target().isNominal();
  }

  Measurements measure() {
    LossMeasurer losses = new LossMeasurer(plan.scored(), measures.level());
    List<Ranked> ranked = new ArrayList<>();
    warnings.addAll(plan.warnings());
    for (Trial trial : trials) {
      if (hasClasses()) {
        Ranked model = rank(trial);
        ranked.add(model);
        all.addAll(model.measurer.estimates(model.named));
        if (permutations > 0) {
          all.add(permutationTest(trial, model));
        }
      }
      all.addAll(losses.estimates(trial));
      Measurements fits = Measurements.ofFits(trial.name(), trial.models(), trial.secondsPerFit());
      all.addAll(fits.all());
      warnings.addAll(fits.warnings());
    }
    if (hasClasses()) {
      compare(ranked);
    }
    all.addAll(losses.differences(trials));
    return new Measurements(all, warnings);
  }

  /** A detector ranks its normal label against all the others, whatever was asked. */
  private Ranked rank(Trial trial) {
    Scores scores = trial.scores();
    Measures own =
        trial.first().normalLabel().isPresent()
            ? measures.withOrder(List.of()).withPositive(scores.labels().get(1))
            : measures;
    return new Ranked(new NamedScores(trial.name(), scores), own, new RocMeasurer(own, scores));
  }

  private void compare(List<Ranked> ranked) {
    Ranked first = ranked.get(0);
    Set<String> classes = Set.copyOf(first.named.scores().labels());
    List<NamedScores> comparable = new ArrayList<>();
    for (Ranked other : ranked) {
      if (other.measures.positive().equals(first.measures.positive())
          && Set.copyOf(other.named.scores().labels()).equals(classes)) {
        comparable.add(other.named);
      } else {
        warnings.add(
            "%s is not compared with %s, because their positive classes differ"
                .formatted(other.named.model(), first.named.model()));
      }
    }
    all.addAll(first.measurer.differences(comparable));
  }

  private Measurement permutationTest(Trial trial, Ranked model) {
    CrossValidation validation =
        plan.validation()
            .orElseThrow(
                () -> new InvalidInputException("a permutation test needs a cross-validation"));
    Estimate outcome =
        PermutationTest.withDefaults()
            .withPermutations(permutations)
            .withCrossValidation(validation)
            .run(
                trial.first().truthOf(plan.training()),
                (training, test) ->
                    model.measures.applyTo(trial.fitter.fit(training).predict(test).scores(test)),
                model.measurer.headline(),
                listener);
    return Measurement.ofNumber(trial.name(), Metric.PERMUTATION_P_VALUE, outcome.pValue(), "");
  }
}
