package org.jelboost.datasets.internal.column;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.DayOrder;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.NumberParser;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a {@link Column#reading()}. They are stored in model files: add new keys and
 * values, but never change one. An absent key stands for an empty value, which stands for false.
 */
public record Reading(Map<String, String> entries) {
  static final Reading NONE = new Reading(Map.of());
  static final Map<String, String> OF_LABELS = Map.of("type", "label");

  /** That of any column of the model, for what holds for its whole file. */
  public static Reading ofFile(@Nullable Schema model) {
    return model == null || model.features().isEmpty()
        ? NONE
        : new Reading(model.features().get(0).reading());
  }

  static Map<String, String> of(NumberStyle style) {
    return Map.of(
        "type", "number",
        "decimal", style.mark() == NumberParser.EITHER_MARK ? "" : String.valueOf(style.mark()),
        "fractions", flag(style.hasFractions()),
        "thousands", flag(style.hasThousands()),
        "unit", style.unit(),
        "without-unit", flag(style.mayLackUnit()),
        "words", flag(style.hasWords()),
        "other-units", flag(style.hasOtherUnits()));
  }

  static Map<String, String> of(DateStyle style) {
    return Map.of(
        "type", "date",
        "order", style.order().toString(),
        "pattern", style.pattern(),
        "time-only", flag(style.isTimeOnly()),
        "zones", flag(style.hasZones()),
        "words", flag(style.hasWords()));
  }

  static Map<String, String> completed(
      Map<String, String> ofType, MissingWords missing, Given given) {
    Map<String, String> all = new HashMap<>(ofType);
    all.values().removeIf(String::isEmpty);
    all.put("missing", missing.toString());
    if (given.encoding() != null) {
      all.put("encoding", given.encoding().name());
    }
    if (given.delimiter() != null) {
      all.put("delimiter", given.delimiter().toString());
    }
    return all;
  }

  /** What the cells were in the file, which need not be what the column became. */
  ColumnType type() {
    return switch (text("type")) {
      case "number" -> ColumnType.NUMERIC;
      case "date" -> ColumnType.DATE;
      default -> ColumnType.AS_FOUND;
    };
  }

  MissingWords missingWords() {
    return entries.containsKey("missing")
        ? MissingWords.parse(text("missing"))
        : MissingWords.USUAL;
  }

  @Nullable NumberStyle numberStyle() {
    if (type() != ColumnType.NUMERIC) {
      return null;
    }
    return new NumberStyle(
        has("decimal") ? text("decimal").charAt(0) : NumberParser.EITHER_MARK,
        has("fractions"),
        has("thousands"),
        text("unit"),
        has("without-unit"),
        has("words"),
        has("other-units"));
  }

  DateStyle dateStyle() {
    return new DateStyle(
        DayOrder.parse(text("order")),
        text("pattern"),
        has("time-only"),
        has("zones"),
        has("words"));
  }

  /** The encoding that was named in training, if this Java has it. */
  public @Nullable Charset encoding() {
    return has("encoding") ? Charset.availableCharsets().get(text("encoding")) : null;
  }

  /** The delimiter that was named in training. */
  public @Nullable Character delimiter() {
    return has("delimiter") ? Character.valueOf(text("delimiter").charAt(0)) : null;
  }

  private static String flag(boolean value) {
    return value ? "yes" : "";
  }

  private boolean has(String key) {
    return !text(key).isEmpty();
  }

  private String text(String key) {
    return entries.getOrDefault(key, "");
  }
}
