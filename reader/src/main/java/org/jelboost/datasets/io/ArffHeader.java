package org.jelboost.datasets.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Levels;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.column.ColumnType;
import org.jelboost.datasets.internal.column.Field;

/** Reads the declarations of an ARFF file, up to and including {@code @data}. */
final class ArffHeader {
  private static final String USUAL_DATE_PATTERN = "yyyy-MM-dd'T'HH:mm:ss";

  private final ArffLines lines;
  private final Source source;

  ArffHeader(ArffLines lines, Source source) {
    this.lines = lines;
    this.source = source;
  }

  List<Field> read() throws IOException {
    List<Field> fields = new ArrayList<>();
    while (lines.nextLine()) {
      String keyword = lines.next("@relation, @attribute or @data").toString();
      switch (keyword.toLowerCase(Locale.ROOT)) {
        case "@relation" -> {}
        case "@attribute" -> fields.add(attribute());
        case "@data" -> {
          checkEnd("@data");
          return fields;
        }
        default ->
            throw lines.error(
                "expected @relation, @attribute or @data, but found " + CellText.quoted(keyword));
      }
      if (fields.size() > Limits.COLUMNS) {
        throw lines.error(Limits.exceeded(Limits.COLUMNS, "columns"));
      }
    }
    throw source.error("the file ends before its @data line");
  }

  private Field attribute() {
    String name = lines.next("the attribute's name").toString();
    Field field = lines.skip('{') ? nominal(name) : typed(name);
    checkEnd("the type of " + CellText.quoted(name));
    return field;
  }

  private Field typed(String name) {
    String type = lines.next("the type of " + CellText.quoted(name)).toString();
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "numeric", "real", "integer" -> numeric(name);
      case "string" -> Field.of(name, ColumnType.NOMINAL);
      case "date" -> date(name);
      case "relational" -> throw lines.error("relational attributes are not supported");
      default ->
          throw lines.error(
              "%s is not a type (numeric, string, date or {values}); quote a name that has spaces"
                  .formatted(CellText.quoted(type)));
    };
  }

  /** Old files give a range, such as [0, 1], which Weka ignores too. */
  private Field numeric(String name) {
    while (!lines.atEnd() && !lines.sees('{')) {
      lines.next("a range");
    }
    return Field.of(name, ColumnType.NUMERIC);
  }

  private Field date(String name) {
    boolean isUsual = lines.atEnd() || lines.sees('{');
    String pattern = isUsual ? USUAL_DATE_PATTERN : lines.next("a date pattern").toString();
    return new Field(name, true, ColumnType.DATE, null, pattern);
  }

  private Field nominal(String name) {
    Set<String> levels = new LinkedHashSet<>();
    while (!lines.skip('}')) {
      String level = lines.next("a value or '}'").toString();
      if (!levels.add(level)) {
        throw lines.error(
            "%s declares the value %s twice; quote a value that has spaces"
                .formatted(CellText.quoted(name), CellText.quoted(level)));
      }
      if (levels.size() > Limits.LEVELS) {
        throw lines.error(CellText.quoted(name) + " declares " + Levels.tooMany());
      }
    }
    return new Field(name, true, ColumnType.NOMINAL, List.copyOf(levels), "");
  }

  /** An attribute's weight in braces may follow; no learner here uses it. */
  private void checkEnd(String after) {
    if (!lines.atEnd() && !(lines.sees('{') && !after.equals("@data"))) {
      throw lines.error("unexpected text after " + after);
    }
  }
}
