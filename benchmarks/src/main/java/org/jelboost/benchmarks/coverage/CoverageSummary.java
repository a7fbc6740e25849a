package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;

/** Gathers each measure's coverage over the settings of a study. */
final class CoverageSummary {
  private static final String SHORT = "too short";

  private final String title;
  private final boolean printsEach;
  private final Map<String, List<Cell>> byMeasure = new LinkedHashMap<>();

  /** One interval. It is left out if it is undefined, since it then claims nothing. */
  record Outcome(boolean covers, double width, boolean warned) {
    static Optional<Outcome> of(Estimate estimate, double truth) {
      return estimate.status() == Status.UNDEFINED
          ? Optional.empty()
          : Optional.of(
              new Outcome(
                  estimate.contains(truth),
                  estimate.upper() - estimate.lower(),
                  estimate.warnings().stream().anyMatch(warning -> warning.contains(SHORT))));
    }
  }

  private record Cell(double coverage, double width, double warned) {}

  CoverageSummary(String title, boolean printsEach) {
    this.title = title;
    this.printsEach = printsEach;
  }

  /** Adds a setting, given the outcomes of each run by measure. */
  void add(String setting, List<Map<String, Optional<Outcome>>> runs) {
    StringBuilder line = new StringBuilder(setting + ":");
    for (String measure : runs.get(0).keySet()) {
      List<Outcome> outcomes =
          runs.stream()
              .flatMap(run -> run.getOrDefault(measure, Optional.empty()).stream())
              .toList();
      Cell cell =
          new Cell(
              mean(outcomes, outcome -> outcome.covers ? 100 : 0),
              mean(outcomes, Outcome::width),
              mean(outcomes, outcome -> outcome.warned ? 100 : 0));
      byMeasure.computeIfAbsent(measure, unseen -> new ArrayList<>()).add(cell);
      line.append(' ').append(fixed(cell.coverage, 1)).append(cell.warned >= 50 ? "w" : "");
    }
    if (printsEach) {
      System.out.println(line);
    }
  }

  void print() {
    MarkdownTable table =
        MarkdownTable.start(
            "Coverage %: " + title,
            "Measure",
            "Settings",
            "Mean",
            "Worst",
            "Settings under 92",
            "Of those, warned",
            "Others warned",
            "Mean width");
    byMeasure.forEach(
        (measure, cells) ->
            table.row(
                measure,
                Integer.toString(cells.size()),
                fixed(mean(cells, Cell::coverage), 1),
                fixed(cells.stream().mapToDouble(Cell::coverage).min().orElseThrow(), 1),
                Long.toString(cells.stream().filter(cell -> cell.coverage < 92).count()),
                Long.toString(
                    cells.stream().filter(cell -> cell.coverage < 92 && cell.warned >= 50).count()),
                Long.toString(
                    cells.stream()
                        .filter(cell -> cell.coverage >= 92 && cell.warned >= 50)
                        .count()),
                fixed(mean(cells, Cell::width), 3)));
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElse(Double.NaN);
  }
}
