package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Metric;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.internal.Checks;

/**
 * The ROC measures of the scores in a file.
 *
 * @param groups one for each value of {@code --by}, or a single one without a name
 */
public record RocAnalysis(ClassRoles roles, List<ScoreGroup> groups, Report report) {
  /** Answers {@code questions} for the classes that were {@code asked} for. */
  public static RocAnalysis of(ScoreFile file, ClassRoles asked, RocQuestions questions) {
    ClassRoles roles = file.settle(asked);
    List<String> classes = file.columns().classScores().isEmpty() ? List.of() : file.labels();
    if (classes.isEmpty()
        && roles.positive().isEmpty()
        && (!roles.hasSurface() || questions.needsPositive())) {
      throw file.input()
          .error(
              "column '%s' has more than two classes (%s); name one with --positive%s"
                  .formatted(
                      file.columns().label(),
                      Checks.listed(file.labels()),
                      questions.needsPositive() ? "" : ", or rank them with --order"));
    }
    List<ScoreGroup> groups = file.groups(roles);
    List<Result> results =
        groups.stream()
            .flatMap(group -> results(group, roles, classes, questions))
            .map(result -> warnedIfReversed(result, file.labels()))
            .toList();
    List<String> headings = Stream.concat(file.headings(), roles.headings()).toList();
    return new RocAnalysis(roles, groups, new Report(headings, results, file.input().warnings()));
  }

  private static Stream<Result> results(
      ScoreGroup group, ClassRoles roles, List<String> classes, RocQuestions questions) {
    return Stream.concat(
            group.models().stream()
                .flatMap(model -> questions.estimates(model, roles, classes).stream()),
            questions.differences(group.models(), roles, classes).stream())
        .map(result -> group.name().map(name -> result.with(Key.GROUP, name)).orElse(result));
  }

  /** Scores are never flipped, but those of the wrong class are the likeliest cause. */
  private static Result warnedIfReversed(Result result, List<String> labels) {
    if (result.metric() != Metric.AUC
        || result.has(Key.VERSUS)
        || !(result.number(Key.UPPER) < 0.5)) {
      return result;
    }
    String positive = result.text(Key.POSITIVE);
    String warning = "the AUC is below 0.5, so high scores speak against '" + positive + "'";
    if (labels.size() == 2) {
      String other = labels.get(1 - labels.indexOf(positive));
      warning += "; if they are scores for '%s', name that class with --positive".formatted(other);
    }
    return result.withWarnings(List.of(warning));
  }
}
