package org.jelboost.datasets.internal.column;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column as the file's header describes it.
 *
 * @param named false if the header leaves the name empty, so that it was made up
 * @param levels the labels, if the header lists them
 * @param datePattern the pattern of a declared date; otherwise empty
 */
public record Field(
    String name,
    boolean named,
    ColumnType declared,
    @Nullable List<String> levels,
    String datePattern) {

  public static Field of(String name, ColumnType declared) {
    return new Field(name, true, declared, null, "");
  }

  /** A column that the header does not name; one that is not {@code used} is a mere margin. */
  public static Field madeUp(int position, boolean used) {
    return new Field("column" + (position + 1), used, ColumnType.AS_FOUND, null, "");
  }

  public static boolean isMadeUp(String name) {
    return name.matches("column\\d+");
  }

  /** The text of a cell that a sparse row leaves out. */
  public String omittedText() {
    if (levels != null) {
      return levels.isEmpty() ? "" : levels.get(0);
    }
    return declared == ColumnType.NUMERIC ? "0" : "";
  }
}
