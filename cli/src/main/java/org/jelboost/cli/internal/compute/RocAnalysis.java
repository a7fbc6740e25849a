package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.cli.internal.input.UserLabels;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.evaluation.Measures;
import org.jelboost.internal.Checks;

/**
 * The ROC measures of the scores in a file.
 *
 * @param groups one for each value of {@code --by}, or a single one without a name
 */
public record RocAnalysis(Measures measures, List<ScoreGroup> groups, Report report) {
  /** Takes the measures that were {@code asked} for, some of which may need a positive class. */
  public static RocAnalysis of(ScoreFile file, Measures asked, boolean needsPositive) {
    Measures measures = file.settle(asked);
    if (file.columns().classScores().isEmpty()
        && measures.positive().isEmpty()
        && (measures.order().size() <= 2 || needsPositive)) {

      throw file.input()
          .error(
              "column '%s' has more than two classes (%s); name one with --positive%s"
                  .formatted(
                      file.columns().label(),
                      Checks.listed(file.labels()),
                      needsPositive ? "" : ", or rank them with --order"));
    }
    List<ScoreGroup> groups = file.groups();
    List<Result> results = groups.stream().flatMap(group -> results(group, measures)).toList();
    List<String> headings = Stream.concat(file.headings(), UserLabels.headings(measures)).toList();
    return new RocAnalysis(
        measures, groups, new Report(headings, results, file.input().warnings()));
  }

  private static Stream<Result> results(ScoreGroup group, Measures measures) {
    return measures.ofScores(group.models()).all().stream()
        .map(Result::of)
        .map(result -> group.name().map(name -> result.with(Key.GROUP, name)).orElse(result));
  }
}
