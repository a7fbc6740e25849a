package org.jelboost.stats.drift;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What changed between two tables.
 *
 * @param columns the columns that were compared, the largest change first
 * @param onlyBefore the columns that only the first table has
 * @param onlyAfter the columns that only the second table has
 * @param changedType the columns that are numeric in one table and nominal in the other
 */
public record DriftReport(
    List<ColumnDrift> columns,
    List<String> onlyBefore,
    List<String> onlyAfter,
    List<String> changedType) {
  /** Copies the lists. */
  public DriftReport {
    columns = List.copyOf(columns);
    onlyBefore = List.copyOf(onlyBefore);
    onlyAfter = List.copyOf(onlyAfter);
    changedType = List.copyOf(changedType);
  }

  /** One line for each column. */
  @Override
  public String toString() {
    return Stream.of(
            columns.stream().map(ColumnDrift::toString),
            onlyBefore.stream().map(name -> name + ": only in the first table"),
            onlyAfter.stream().map(name -> name + ": only in the second table"),
            changedType.stream().map(name -> name + ": numeric in one table, nominal in the other"))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }
}
