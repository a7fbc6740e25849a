package org.jelboost.stats.drift;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What changed between two tables. */
public final class DriftReport {

  private final List<ColumnDrift> columns;
  private final List<String> onlyBefore;
  private final List<String> onlyAfter;
  private final List<String> changedType;

  DriftReport(
      List<ColumnDrift> columns,
      List<String> onlyBefore,
      List<String> onlyAfter,
      List<String> changedType) {
    this.columns = List.copyOf(columns);
    this.onlyBefore = List.copyOf(onlyBefore);
    this.onlyAfter = List.copyOf(onlyAfter);
    this.changedType = List.copyOf(changedType);
  }

  /** The columns that were compared, the largest change first. */
  public List<ColumnDrift> columns() {
    return columns;
  }

  /** The columns that only the first table has. */
  public List<String> onlyBefore() {
    return onlyBefore;
  }

  /** The columns that only the second table has. */
  public List<String> onlyAfter() {
    return onlyAfter;
  }

  /** The columns that are numeric in one table and nominal in the other. */
  public List<String> changedType() {
    return changedType;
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
