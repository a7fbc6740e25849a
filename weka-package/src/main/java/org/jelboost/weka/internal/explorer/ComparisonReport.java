package org.jelboost.weka.internal.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Measurement;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Remedies;

/** A measured comparison, as text to read and as a table for a spreadsheet. */
record ComparisonReport(Comparison comparison, List<Standing> standings) {
  private static final String READING =
      "Holm p allows for the number of classifiers, and the intervals do not. Choose the measure before you look: one of many will differ by chance.";
  private static final String COLUMNS =
      "measure,classifier,minus,estimate,lower,upper,level,method,p,holm_p,remark";

  /**
   * What went wrong or calls for care comes first, then {@code chosen}, then all other measures.
   */
  String text(Optional<Standing> chosen) {
    List<String> parts = new ArrayList<>();
    parts.add(comparison.heading() + "\n");
    comparison.failures().forEach(failure -> parts.add(failure + "\n"));
    parts.add(Findings.notes(comparison.warnings(), Stream.empty()));
    if (chosen.isPresent()) {
      List<Standing> others =
          standings.stream().filter(each -> !each.equals(chosen.get())).toList();
      parts.add(chosen.get().text());
      parts.add(notes(chosen.stream()));
      parts.add(comparison.entries().size() > 1 ? READING + "\n" : "");
      parts.add("=== Other measures ===\n");
      others.forEach(each -> parts.add(each.text()));
      parts.add(notes(others.stream()));
    }
    parts.add("=== Classifiers ===\n");
    parts.add(String.join("\n", comparison.key()) + "\n");
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
  }

  /** The remedy of another method of intervals is left out, since the tab offers none. */
  private static String notes(Stream<Standing> standings) {
    return Findings.notes(standings.flatMap(Standing::all).map(Measurement::estimate))
        .replaceAll(";[^;\n]*" + Pattern.quote(Remedies.DELONG), "");
  }

  /** A line for each estimate and each difference, with every digit. */
  String csv() {
    return Stream.concat(
            Stream.of(COLUMNS),
            standings.stream()
                .flatMap(standing -> standing.all().map(each -> line(standing, each))))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String line(Standing standing, Measurement each) {
    Estimate estimate = each.estimate();
    return String.join(
        ",",
        cell(standing.title()),
        cell(each.model()),
        cell(each.versus().orElse("")),
        cell(estimate.value()),
        cell(estimate.lower()),
        cell(estimate.upper()),
        each.hasInterval() ? cell(estimate.level()) + "," + cell(estimate.method()) : ",",
        each.difference()
            .map(gap -> cell(gap.pValue()) + "," + cell(gap.adjustedPValue()))
            .orElse(","),
        cell(estimate.reason().isEmpty() ? "" : estimate.status() + ": " + estimate.reason()));
  }

  /**
   * Every text starts with words of ours, so none is a formula. A semicolon or a break inside a
   * label could start another cell that is.
   */
  private static String cell(String text) {
    return text.isEmpty()
        ? ""
        : '"' + text.replaceAll("[;\\t\\r\\n]", " ").replace("\"", "\"\"") + '"';
  }

  private static String cell(double number) {
    return Double.isNaN(number) ? "" : Checks.plain(number);
  }
}
