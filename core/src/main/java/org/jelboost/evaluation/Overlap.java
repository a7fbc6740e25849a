package org.jelboost.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jelboost.data.StudyDesign;

/** Says where test rows are not as new as their design claims. */
final class Overlap {
  private static final int NAMES_SHOWN = 3;

  private Overlap() {}

  static List<String> between(StudyDesign training, StudyDesign test) {
    List<String> warnings = new ArrayList<>();
    Set<String> seen = Set.copyOf(training.groupNames());
    List<String> shared = test.groupNames().stream().filter(seen::contains).toList();
    if (!shared.isEmpty()) {
      warnings.add(
          "%d of the %d groups that are tested also have training rows (%s%s), so the results may be too good for new groups; keep each group on one side"
              .formatted(
                  shared.size(),
                  test.groupNames().size(),
                  String.join(", ", shared.subList(0, Math.min(NAMES_SHOWN, shared.size()))),
                  shared.size() > NAMES_SHOWN ? ", ..." : ""));
    }
    double last = Arrays.stream(training.times()).max().orElse(Double.NEGATIVE_INFINITY);
    long early = Arrays.stream(test.times()).filter(time -> time < last).count();
    if (early > 0) {
      warnings.add(
          "%d of the %d test rows are earlier than the last training row, so the results may be too good for the future; test on later rows only"
              .formatted(early, test.times().length));
    }
    return warnings;
  }
}
