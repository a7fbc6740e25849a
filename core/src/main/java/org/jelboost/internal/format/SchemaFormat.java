package org.jelboost.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;

/** The bytes of a schema. Each distinct reading is stored once, since most columns share theirs. */
final class SchemaFormat {
  private static final int NUMERIC = 0;
  private static final int NOMINAL = 1;
  private static final int DATE = 2;

  private SchemaFormat() {}

  static void write(Schema schema, ModelWriter out) {
    Map<Map<String, String>, Integer> readings = new LinkedHashMap<>();
    schema.columns().forEach(column -> readings.putIfAbsent(column.reading(), readings.size()));
    out.writeInt(readings.size());
    readings.keySet().forEach(reading -> writeReading(reading, out));
    out.writeInt(schema.features().size());
    schema.features().forEach(column -> writeColumn(column, readings, out));
    out.writeBoolean(schema.hasTarget());
    if (schema.hasTarget()) {
      writeColumn(schema.target(), readings, out);
    }
  }

  private static void writeReading(Map<String, String> reading, ModelWriter out) {
    out.writeInt(reading.size());
    new TreeMap<>(reading)
        .forEach(
            (key, value) -> {
              out.writeText(key);
              out.writeText(value);
            });
  }

  private static void writeColumn(
      Column column, Map<Map<String, String>, Integer> readings, ModelWriter out) {
    out.writeText(column.name());
    out.writeInt(column.isNominal() ? NOMINAL : column.isDate() ? DATE : NUMERIC);
    if (column.isNominal()) {
      out.writeInt(column.levels().size());
      column.levels().forEach(out::writeText);
    }
    out.writeInt(readings.getOrDefault(column.reading(), -1));
  }

  static Schema read(ModelReader in) {
    List<Map<String, String>> readings = new ArrayList<>();
    for (int left = in.version() == 1 ? 0 : in.readCount(Integer.BYTES); left > 0; left--) {
      readings.add(readReading(in));
    }
    List<Column> features = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      features.add(readColumn(in, readings));
    }
    return in.readBoolean() ? Schema.of(features, readColumn(in, readings)) : Schema.of(features);
  }

  private static Map<String, String> readReading(ModelReader in) {
    Map<String, String> reading = new HashMap<>();
    for (int left = in.readCount(2 * Integer.BYTES); left > 0; left--) {
      reading.put(in.readText(), in.readText());
    }
    return Map.copyOf(reading);
  }

  private static Column readColumn(ModelReader in, List<Map<String, String>> readings) {
    String name = in.readText();
    if (in.version() == 1) {
      return in.readBoolean() ? readNominal(name, in) : Column.numeric(name);
    }
    Column column =
        switch (in.readInt()) {
          case NUMERIC -> Column.numeric(name);
          case NOMINAL -> readNominal(name, in);
          case DATE -> Column.date(name);
          default -> throw Envelope.damaged("a column is of no known type");
        };
    int reading = in.readInt();
    in.check(reading >= 0 && reading < readings.size(), "a column's reading is not in it");
    return column.withReading(readings.get(reading));
  }

  private static Column readNominal(String name, ModelReader in) {
    List<String> levels = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      levels.add(in.readText());
    }
    return Column.nominal(name, levels);
  }
}
