package savedmodels;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * What an object says of itself, as named values. A later version may add facts, such as a new
 * option, but it may not lose or change one.
 */
final class Facts {
  /** Leaves room for a sum in another order, and for nothing more. */
  private static final double ROUNDING = 1e-12;

  private final Properties values;
  private final String prefix;

  Facts() {
    this(new Properties(), "");
  }

  private Facts(Properties values, String prefix) {
    this.values = values;
    this.prefix = prefix;
  }

  /** A view that puts its facts below a name. */
  Facts below(Object name) {
    return new Facts(values, prefix + name + "/");
  }

  /** Adds a value. A list or array may not grow later, whereas a map may gain keys. */
  void put(Object name, Object value) {
    if (value instanceof double[] numbers) {
      put(name, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Object[] items) {
      put(name, Arrays.asList(items));
    } else if (value instanceof Collection<?> items) {
      below(name).put("size", items.size());
      int index = 0;
      for (Object item : items) {
        below(name).put(index++, item);
      }
    } else if (value instanceof Map<?, ?> entries) {
      entries.forEach(below(name)::put);
    } else if (values.setProperty(prefix + name, String.valueOf(value)) != null) {
      throw new IllegalStateException("two facts are named " + prefix + name);
    }
  }

  int count() {
    return values.size();
  }

  /** A line for each of these facts that is absent from the later ones, or differs there. */
  List<String> lostIn(Facts later) {
    return values.stringPropertyNames().stream()
        .sorted()
        .filter(name -> !same(values.getProperty(name), later.values.getProperty(name)))
        .map(
            name ->
                "%s was %s, and is %s"
                    .formatted(name, values.get(name), later.values.getProperty(name, "absent")))
        .toList();
  }

  private static boolean same(String before, String after) {
    if (after == null || before.equals(after)) {
      return after != null;
    }
    try {
      double number = Double.parseDouble(before);
      // A whole number, such as a seed, has no rounding error.
      return before.contains(".")
          && Math.abs(Double.parseDouble(after) - number)
              <= ROUNDING * Math.max(1, Math.abs(number));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  void write(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      values.store(out, null);
    }
  }

  static Facts read(Path file) throws IOException {
    Facts facts = new Facts();
    try (InputStream in = Files.newInputStream(file)) {
      facts.values.load(in);
    }
    return facts;
  }
}
