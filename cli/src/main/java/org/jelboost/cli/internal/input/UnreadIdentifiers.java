package org.jelboost.cli.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.evaluation.UndeclaredDesign;
import org.jelboost.internal.IdentifierNames;

/**
 * Looks for repeats in identifiers that are in a file but not in the table that is read from it.
 */
record UnreadIdentifiers(List<String> names) {
  /** Their text is kept while the file is read, which would crowd the heap for a larger one. */
  private static final long MOST_BYTES = 20_000_000;

  /** The words at the start of a file that may name an identifier. Most will be no column. */
  static UnreadIdentifiers in(DataSource data) {
    String head = data.isFileOfAtMost(MOST_BYTES) ? data.head().replace("\357\273\277", "") : "";
    String separators =
        head.toLowerCase(Locale.ROOT).contains("@attribute") ? "[\\s\"']" : "[,;\t|\r\n\"]";
    // The reader refuses to choose between two columns of one name.
    return new UnreadIdentifiers(
        Arrays.stream(head.split(separators, -1))
            .map(String::strip)
            .filter(IdentifierNames::matches)
            .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)))
            .values()
            .stream()
            .filter(same -> same.size() == 1)
            .flatMap(List::stream)
            .sorted()
            .toList());
  }

  TableReader keptBy(TableReader reader) {
    return reader.withTextIfPresent(names.toArray(String[]::new));
  }

  /** Rows that differ in the {@code subgroup} column are never measured together. */
  Optional<String> warning(LoadedTable loaded, Optional<String> subgroup, MissingWords gaps) {
    List<String> read = loaded.table().schema().columns().stream().map(Column::name).toList();
    double[] subgroups =
        subgroup
            .map(name -> loaded.table().cells(name).toArray())
            .orElse(new double[loaded.table().rowCount()]);
    return names.stream()
        .filter(name -> loaded.hasText(name) && !read.contains(name))
        .map(name -> numbered(name, loaded.text(name), subgroups, gaps))
        .flatMap(table -> UndeclaredDesign.inIdentifiers(table).stream())
        .findFirst();
  }

  private static Table numbered(
      String name, List<String> cells, double[] subgroups, MissingWords gaps) {
    int[] numbers =
        StudyDesign.ofGroups(
                IntStream.range(0, cells.size())
                    .mapToObj(row -> subgroups[row] + " " + cells.get(row))
                    .toList())
            .groups();
    return Table.ofColumns(
        Schema.of(List.of(Column.numeric(name))),
        IntStream.range(0, numbers.length)
            .mapToDouble(row -> gaps.has(CellText.of(cells.get(row))) ? Double.NaN : numbers[row])
            .toArray());
  }
}
