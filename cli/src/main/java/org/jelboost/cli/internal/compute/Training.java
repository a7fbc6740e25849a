package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.data.Table;
import org.jelboost.model.Model;
import org.jelboost.svdd.SvddModel;

/** One of jelboost's models, fitted to all the rows of a table. */
public record Training(Model model, Report report) {
  public static Training of(Candidate candidate, Input input) {
    Table table = input.table();
    FitSummary fit =
        input.fitting(
            candidate.name(), () -> TimedFit.of(candidate.trainerFor(table), table).summary());
    Model model = fit.model().orElseThrow();
    List<String> headings = new ArrayList<>(List.of(input.summary()));
    headings.add(
        table.schema().hasTarget() ? TargetType.describe(table) : "no target: every row is normal");
    if (model instanceof SvddModel sphere) {
      sphere.normalLabel().ifPresent(label -> headings.add("normal label: " + label));
    }
    List<String> warnings =
        Stream.concat(
                input.warnings().stream(), FitSummary.warnings(candidate.name(), List.of(fit)))
            .toList();
    return new Training(
        model, new Report(headings, FitSummary.results(candidate.name(), List.of(fit)), warnings));
  }
}
