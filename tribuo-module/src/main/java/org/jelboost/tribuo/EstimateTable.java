package org.jelboost.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.el.Estimate;

/** Aligned lines of estimates, followed by their warnings. */
final class EstimateTable {
  private record Line(String title, Estimate estimate, String remark) {}

  private final List<Line> lines = new ArrayList<>();

  void add(String title, Estimate estimate, String remark) {
    lines.add(new Line(title, estimate, remark));
  }

  @Override
  public String toString() {
    int width = lines.stream().mapToInt(line -> line.title.length()).max().orElse(0) + 2;
    Stream<String> estimates =
        lines.stream()
            .map(
                line ->
                    line.title
                        + " ".repeat(width - line.title.length())
                        + line.estimate
                        + line.remark);
    Stream<String> warnings =
        lines.stream()
            .flatMap(line -> line.estimate.warnings().stream())
            .distinct()
            .map("Warning: "::concat);
    return Stream.concat(estimates, warnings).collect(Collectors.joining("\n"));
  }
}
