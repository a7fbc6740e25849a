package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.UserLabels;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.NamedScores;
import org.jelboost.evaluation.Trial;

/** How well some learners predict rows that they have not seen. */
public record Evaluation(Plan plan, List<Trial> trials, Measures measures, Report report) {
  /** Runs the candidates. Bad labels and weights are refused before any fit. */
  public static Evaluation of(
      Plan plan, List<Candidate> candidates, Measures asked, Consumer<String> progress) {
    Input training = plan.training();
    Measures measures =
        training.table().schema().target().isNominal() ? settle(asked, plan) : asked;
    List<Candidate> settled =
        candidates.stream()
            .map(each -> each.settledOn(training.table(), measures.positive()))
            .toList();
    List<Trial> trials = settled.stream().map(each -> plan.run(each, progress)).toList();

    List<String> warnings = new ArrayList<>(training.warnings());
    warnings.addAll(plan.scored().warnings());
    candidates.forEach(each -> warnings.addAll(each.warningsFor(training.table())));
    if (asked.positive().isPresent()) {
      trials.forEach(trial -> ignoredPositive(trial, measures).ifPresent(warnings::add));
    }
    List<String> headings = new ArrayList<>();
    headings.add(training.summary() + "; " + plan.summary());
    headings.add(TargetType.describe(training.table()));
    plan.counted().forEach(headings::add);
    settled.forEach(each -> each.heading().ifPresent(headings::add));
    if (trials.stream().anyMatch(trial -> normalLabel(trial).isEmpty())) {
      UserLabels.headings(measures).forEach(headings::add);
    }
    return new Evaluation(
        plan, trials, measures, Report.of(headings, measures.of(trials), warnings));
  }

  private static Measures settle(Measures asked, Plan plan) {
    Measures spelt = UserLabels.resolve(asked, plan.training());
    return Words.prefixed(
        plan.scored().name(),
        () -> spelt.settledOn(plan.splits().scored(), plan.splits().training()));
  }

  private static Optional<String> ignoredPositive(Trial trial, Measures measures) {
    return normalLabel(trial)
        .filter(normal -> !measures.positive().equals(Optional.of(trial.scores().labels().get(1))))
        .map(
            normal ->
                "%s: every label but '%s' is positive; that is set by --normal, not --positive"
                    .formatted(trial.name(), normal));
  }

  private static Optional<String> normalLabel(Trial trial) {
    return trial.predictions().get(0).normalLabel();
  }

  /** Each learner's scores; none for a numeric target. */
  public List<NamedScores> scores() {
    return plan.training().table().schema().target().isNominal()
        ? trials.stream().map(trial -> new NamedScores(trial.name(), trial.scores())).toList()
        : List.of();
  }
}
