package org.jelboost.cli.internal.output;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jelboost.evaluation.Measurements;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Remedies;

/**
 * Everything that a command has to say.
 *
 * @param headings lines that tell a reader what was done to which data; JSON leaves them out
 * @param notices the warnings that belong to no one result
 */
public record Report(List<String> headings, List<Result> results, List<String> notices) {
  public Report {
    headings = List.copyOf(headings);
    results = List.copyOf(results);
    notices = List.copyOf(notices);
  }

  /** The measurements as results, with their warnings after {@code notices}. */
  public static Report of(List<String> headings, Measurements measured, List<String> notices) {
    return new Report(
        headings,
        measured.all().stream().map(Result::of).toList(),
        Stream.concat(notices.stream(), measured.warnings().stream()).toList());
  }

  /** The notices, then each remark on the results once, naming whom it concerns unless all. */
  public List<String> warnings() {
    Map<String, String> byRemark = remarks(result -> !result.has(Key.VERSUS));
    // A difference inherits its models' remarks, which need not be said again.
    remarks(result -> result.has(Key.VERSUS)).forEach(byRemark::putIfAbsent);
    return Stream.concat(notices.stream(), byRemark.values().stream())
        .distinct()
        .map(Remedies::withOptions)
        .toList();
  }

  /** For each remark on the {@code chosen} results, its line. */
  private Map<String, String> remarks(Predicate<Result> chosen) {
    Map<String, Set<String>> concerned = new LinkedHashMap<>();
    Set<String> everyone = new LinkedHashSet<>();
    for (Result result : results.stream().filter(chosen).toList()) {
      if (result.has(Key.METHOD)) {
        everyone.add(result.subject());
      }
      for (String remark : result.remarks().toList()) {
        concerned.computeIfAbsent(remark, unseen -> new LinkedHashSet<>()).add(result.subject());
      }
    }
    Map<String, String> lines = new LinkedHashMap<>();
    concerned.forEach(
        (remark, subjects) ->
            lines.put(
                remark,
                subjects.equals(everyone)
                    ? remark
                    : Checks.listed(List.copyOf(subjects)) + ": " + remark));
    return lines;
  }
}
