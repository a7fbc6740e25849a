package org.jelboost.benchmarks.support;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A table printed row by row, so that a long study shows its results as they come. */
public final class MarkdownTable {
  private MarkdownTable() {}

  /** Prints the title and the header. */
  public static MarkdownTable start(String title, String... columns) {
    System.out.printf("%n### %s%n%n", title);
    MarkdownTable table = new MarkdownTable();
    table.row(List.of(columns));
    table.row(Collections.nCopies(columns.length, "---"));
    return table;
  }

  public void row(String... cells) {
    row(List.of(cells));
  }

  public void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** A number with a fixed count of decimals, whatever the locale. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
