package org.jelboost.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelboost.internal.Checks;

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

  /** The notices, then each remark on the results once, naming whom it concerns unless all. */
  public List<String> warnings() {
    Map<String, Set<String>> concerned = new LinkedHashMap<>();
    Set<String> everyone = new LinkedHashSet<>();
    for (Result result : results) {
      if (result.has(Key.METHOD) && !result.has(Key.VERSUS)) {
        everyone.add(subject(result));
      }
      result
          .remarks()
          .filter(remark -> !result.has(Key.VERSUS) || !concerned.containsKey(remark))
          .forEach(
              remark ->
                  concerned
                      .computeIfAbsent(remark, unseen -> new LinkedHashSet<>())
                      .add(subject(result)));
    }
    List<String> warnings = new ArrayList<>(notices);
    concerned.forEach(
        (remark, subjects) ->
            warnings.add(
                subjects.equals(everyone)
                    ? remark
                    : Checks.listed(List.copyOf(subjects)) + ": " + remark));
    return warnings.stream().distinct().toList();
  }

  private static String subject(Result result) {
    return result.text(Key.MODEL)
        + (result.has(Key.VERSUS) ? " minus " + result.text(Key.VERSUS) : "")
        + (result.has(Key.GROUP) ? " in group " + result.text(Key.GROUP) : "");
  }
}
