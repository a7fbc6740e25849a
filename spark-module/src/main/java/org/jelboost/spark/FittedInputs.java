package org.jelboost.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where an estimator found a model's features and label, which core's model file does not say.
 *
 * @param vectorSize the number of slots in the vector; 0 for plain columns
 * @param slots the slot of each feature; empty for plain columns
 * @param indexed the numbers of the features whose levels came as indexes rather than as text
 * @param indexedLabel the label column if its classes came as indexes with names; else ""
 */
record FittedInputs(
    Place place, int vectorSize, List<Integer> slots, List<Integer> indexed, String indexedLabel)
    implements Serializable {
  enum Place {
    COLUMNS,
    NAMED_SLOTS,
    UNNAMED_SLOTS
  }

  boolean isVector() {
    return place != Place.COLUMNS;
  }

  byte[] bytes() throws IOException {
    Properties saved = new Properties();
    saved.setProperty("place", place.name());
    saved.setProperty("vectorSize", Integer.toString(vectorSize));
    saved.setProperty("slots", text(slots));
    saved.setProperty("indexed", text(indexed));
    saved.setProperty("indexedLabel", indexedLabel);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    saved.store(bytes, null);
    return bytes.toByteArray();
  }

  static FittedInputs of(byte[] bytes) throws IOException {
    Properties saved = new Properties();
    saved.load(new ByteArrayInputStream(bytes));
    return new FittedInputs(
        Place.valueOf(value(saved, "place")),
        Integer.parseInt(value(saved, "vectorSize")),
        numbers(value(saved, "slots")),
        numbers(value(saved, "indexed")),
        value(saved, "indexedLabel"));
  }

  private static String value(Properties saved, String key) throws IOException {
    String value = saved.getProperty(key);
    if (value == null) {
      throw new IOException("it lacks '" + key + "'");
    }
    return value;
  }

  private static String text(List<Integer> numbers) {
    return numbers.stream().map(Object::toString).collect(Collectors.joining(" "));
  }

  private static List<Integer> numbers(String text) {
    return text.isEmpty() ? List.of() : Stream.of(text.split(" ")).map(Integer::valueOf).toList();
  }
}
