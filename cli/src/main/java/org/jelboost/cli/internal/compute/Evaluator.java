package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.learner.Predictions;
import org.jelboost.cli.internal.output.Metric;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.roc.PermutationTest;
import org.jelboost.roc.Scores;

/** Runs learners under a {@link Plan} and measures them. It makes one {@link Evaluation}. */
public final class Evaluator {
  private final Plan plan;
  private final RocQuestions questions;
  private final Consumer<String> progress;
  private final List<Result> results = new ArrayList<>();
  private final List<String> warnings;

  /** A learner's scores, with the roles and the names of the classes that they rank. */
  private record Ranked(NamedScores named, ClassRoles roles, List<String> classes) {}

  public Evaluator(Plan plan, RocQuestions questions, Consumer<String> progress) {
    this.plan = plan;
    this.questions = questions;
    this.progress = progress;
    this.warnings = new ArrayList<>(plan.warnings());
  }

  /** Evaluates the learners, with a test of {@code permutations} shuffles unless that is empty. */
  public Evaluation run(
      List<Candidate> candidates, ClassRoles asked, Optional<Integer> permutations) {
    Optional<ClassRoles> roles = roles(asked);
    Losses losses = new Losses(plan.scored().table(), questions.level());
    List<Trial> trials = new ArrayList<>();
    List<Ranked> ranked = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Trial trial = plan.training().fitting(candidate.name(), () -> plan.run(candidate, progress));
      trials.add(trial);
      if (roles.isPresent()) {
        Ranked model = rank(trial, roles.get(), asked);
        ranked.add(model);
        results.addAll(questions.estimates(model.named(), model.roles(), model.classes()));
        permutations.ifPresent(
            count -> results.add(permutationTest(candidate, trial, model, count)));
      }
      results.addAll(losses.estimates(trial));
      results.addAll(FitSummary.results(trial.model(), trial.fits()));
      FitSummary.warnings(trial.model(), trial.fits()).forEach(warnings::add);
    }
    compare(ranked);
    results.addAll(losses.differences(trials));
    if (roles.isEmpty() && plan instanceof Plan.CrossValidated) {
      warnings.add("the folds are pooled, so the intervals are approximate");
    }
    Stream<String> data =
        Stream.of(
            plan.training().summary() + "; " + plan.summary(),
            TargetType.describe(plan.training().table()));
    List<String> headings =
        Stream.concat(
                data, ranked.stream().map(Ranked::roles).flatMap(ClassRoles::headings).distinct())
            .toList();
    return new Evaluation(
        plan,
        trials,
        ranked.stream().map(Ranked::named).toList(),
        new Report(headings, results, warnings));
  }

  /** Empty for a numeric target. Bad labels and weights are refused here, before any fit. */
  private Optional<ClassRoles> roles(ClassRoles asked) {
    Input training = plan.training();
    Column target = training.table().schema().target();
    if (!target.isNominal()) {
      return Optional.empty();
    }
    Table scored = plan.scored().table();
    double[] trained = TargetType.classSizes(training.table());
    double[] sizes = TargetType.classSizes(scored);
    Arrays.setAll(sizes, label -> sizes[label] + trained[label]);
    ClassRoles roles =
        training.about(target.name(), () -> asked.orThoseOf(training).settledOn(target, sizes));
    Words.prefixed(
        plan.scored().name(),
        () -> roles.applyTo(Scores.of(scored, new double[scored.rowCount()])));
    return Optional.of(roles);
  }

  private Ranked rank(Trial trial, ClassRoles shared, ClassRoles asked) {
    Scores scores = trial.scores(plan.scored().table());
    ClassRoles roles = shared;
    if (trial.meaning() instanceof Predictions.Anomalies anomalies) {
      roles = new ClassRoles(Optional.of(scores.labels().get(1)), List.of());
      if (asked.positive().isPresent() && !shared.positive().equals(roles.positive())) {
        warnings.add(
            "%s: every label but '%s' is positive; that is set by --normal, not --positive"
                .formatted(trial.model(), anomalies.normal()));
      }
    }
    return new Ranked(
        new NamedScores(trial.model(), roles.applyTo(scores)), roles, scores.labels());
  }

  private void compare(List<Ranked> ranked) {
    if (ranked.isEmpty()) {
      return;
    }
    Ranked first = ranked.get(0);
    List<NamedScores> comparable = new ArrayList<>();
    for (Ranked other : ranked) {
      if (other.roles().positive().equals(first.roles().positive())
          && Set.copyOf(other.classes()).equals(Set.copyOf(first.classes()))) {
        comparable.add(other.named());
      } else {
        warnings.add(
            "%s is not compared with %s, because their positive classes differ"
                .formatted(other.named().model(), first.named().model()));
      }
    }
    results.addAll(questions.differences(comparable, first.roles(), first.classes()));
  }

  private Result permutationTest(Candidate candidate, Trial trial, Ranked model, int permutations) {
    Table table = trial.truthOf(plan.training().table());
    Candidate.Trainer trainer = candidate.trainerFor(plan.training().table());
    Estimate outcome =
        PermutationTest.withDefaults()
            .withPermutations(permutations)
            .withCrossValidation(((Plan.CrossValidated) plan).validation())
            .run(
                table,
                (training, test) ->
                    model.roles().applyTo(trainer.fit(training).predict(test).scores(test)),
                questions.headline(model.roles(), model.classes()),
                (fit, fits) ->
                    progress.accept(
                        "shuffled fit %s of %s: %s".formatted(fit, fits, trial.model())));
    return Result.of(trial.model(), Metric.PERMUTATION_P_VALUE, outcome.pValue());
  }
}
