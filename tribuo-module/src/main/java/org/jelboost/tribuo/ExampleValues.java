package org.jelboost.tribuo;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.internal.Checks;
import org.tribuo.Example;
import org.tribuo.Feature;

/** Reads each example's group or time from the metadata key, or else the feature, of one name. */
final class ExampleValues {
  private static final DateTimeFormatter ISO =
      new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .optionalStart()
          .appendLiteral('T')
          .append(DateTimeFormatter.ISO_TIME)
          .toFormatter(Locale.ROOT);

  private ExampleValues() {}

  static StudyDesign groups(String name, List<? extends Example<?>> examples) {
    return StudyDesign.ofGroups(
        values(name, "group", examples).stream()
            .map(value -> value instanceof Double number ? Checks.plain(number) : value)
            .toList());
  }

  static double[] times(String name, List<? extends Example<?>> examples) {
    List<Object> values = values(name, "time", examples);
    double[] times = new double[values.size()];
    for (int row = 0; row < times.length; row++) {
      try {
        times[row] = timeOf(values.get(row));
      } catch (DateTimeException e) {
        throw new InvalidInputException(
            "the time of example %d in '%s' must be a number or a date such as 2024-12-31, but is '%s'"
                .formatted(row + 1, name, values.get(row)),
            e);
      }
    }
    return times;
  }

  /** Whether a feature is the number {@code name}, or the indicator of one of its levels. */
  static boolean isPartOf(String name, String feature) {
    return feature.equals(name) || feature.startsWith(name + "@");
  }

  private static List<Object> values(
      String name, String role, List<? extends Example<?>> examples) {
    Function<Example<?>, Optional<Object>> reader =
        DesignMarks.isHeld(name, examples)
            ? example -> example.getMetadataValue(name)
            : featureReader(name, role, examples);
    List<Object> values = new ArrayList<>();
    for (Example<?> example : examples) {
      Optional<Object> value = reader.apply(example).filter(ExampleValues::isKnown);
      if (value.isEmpty()) {
        throw new InvalidInputException(
            "the %s of example %d is missing in '%s'".formatted(role, values.size() + 1, name));
      }
      values.add(value.get());
    }
    return values;
  }

  /** An absent number is 0, but an example without an indicator has no level. */
  private static Function<Example<?>, Optional<Object>> featureReader(
      String name, String role, List<? extends Example<?>> examples) {
    List<Feature> found = examples.stream().flatMap(each -> partOf(name, each).stream()).toList();
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "no example has the metadata key or the feature '%s', which should hold its %s"
              .formatted(name, role));
    }
    boolean areNumbers = found.stream().anyMatch(part -> isNumber(name, part));
    return example ->
        partOf(name, example)
            .<Object>map(
                part ->
                    isNumber(name, part)
                        ? (Object) part.getValue()
                        : part.getName().substring(name.length() + 1))
            .or(() -> areNumbers ? Optional.of(0.0) : Optional.empty());
  }

  private static Optional<Feature> partOf(String name, Example<?> example) {
    Optional<Feature> part = Optional.empty();
    for (Feature feature : example) {
      if (isPartOf(name, feature.getName())
          && (part.isEmpty() || claim(name, feature) > claim(name, part.get()))) {
        // An example's iterator reuses its feature.
        part = Optional.of(new Feature(feature.getName(), feature.getValue()));
      }
    }
    return part;
  }

  /** The largest indicator is the one that is set, even after a scaler has moved the zeros. */
  private static double claim(String name, Feature part) {
    return isNumber(name, part) ? Double.MIN_VALUE : part.getValue();
  }

  /** Tribuo's own processor of numbers adds @value to the name. */
  private static boolean isNumber(String name, Feature part) {
    return part.getName().equals(name) || part.getName().equals(name + "@value");
  }

  private static boolean isKnown(Object value) {
    return value instanceof Number number
        ? !Double.isNaN(number.doubleValue())
        : !value.toString().isBlank() && !value.equals("?");
  }

  private static double timeOf(Object value) {
    String text =
        value instanceof ZonedDateTime zoned
            ? zoned.toInstant().toString()
            : value.toString().strip();
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException notANumber) {
      TemporalAccessor parsed = ISO.parse(text.replace(' ', 'T'));
      LocalTime time =
          Objects.requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
      ZoneOffset zone =
          Objects.requireNonNullElse(parsed.query(TemporalQueries.offset()), ZoneOffset.UTC);
      return (double) LocalDate.from(parsed).atTime(time).toInstant(zone).toEpochMilli();
    }
  }
}
