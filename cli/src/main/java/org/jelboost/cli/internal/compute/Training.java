package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jelboost.cli.internal.input.DesignHeadings;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Measurements;
import org.jelboost.evaluation.UndeclaredDesign;
import org.jelboost.model.Model;
import org.jelboost.svdd.SvddModel;

/** One of jelboost's models, fitted to all the rows of a table. */
public record Training(Model model, Report report) {
  public static Training of(Candidate named, Input input) {
    Table table = input.table();
    Candidate candidate = named.settledOn(table, Optional.empty());
    long start = System.nanoTime();
    Model model =
        input
            .fitting(candidate.name(), () -> candidate.fitterFor(table).fit(table))
            .model()
            .orElseThrow();
    Measurements facts =
        Measurements.ofFits(candidate.name(), List.of(model), (System.nanoTime() - start) / 1e9);
    List<String> headings = new ArrayList<>(List.of(input.summary()));
    DesignHeadings.targetAndWeights(table).forEach(headings::add);
    candidate.heading().ifPresent(headings::add);
    if (model instanceof SvddModel sphere) {
      sphere.normalLabel().ifPresent(label -> headings.add("normal label: " + label));
    }
    List<String> warnings = new ArrayList<>(input.warnings());
    warnings.addAll(UndeclaredDesign.in(table));
    return new Training(model, Report.of(headings, facts, warnings));
  }
}
