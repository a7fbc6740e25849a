package org.jelboost.integration.routes;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The numeric features that the manual says Tribuo gets, worked out apart from the adapter. */
final class Indicators {
  private Indicators() {}

  /** The rows of {@code sheet} in the features that {@code training} gives rise to. */
  static Sheet of(Sheet sheet, Sheet training) {
    Map<String, List<Object>> coded = new LinkedHashMap<>();
    for (String name : training.features()) {
      List<Object> cells = sheet.columns().get(name);
      Class<?> type = training.typeOf(name);
      if (type == String.class) {
        training
            .levels(name)
            .forEach(level -> coded.put(name + "@" + level, flags(cells, level::equals)));
      } else if (type == Double.class) {
        coded.put(name, cells);
      } else {
        coded.put(name, parts(cells, Sheet::millis));
        coded.put(name + " (weekday)", parts(cells, date -> date.getDayOfWeek().getValue()));
        coded.put(name + " (day of year)", parts(cells, LocalDateTime::getDayOfYear));
        if (type == LocalDateTime.class) {
          coded.put(name + " (hour)", parts(cells, LocalDateTime::getHour));
        }
      }
      if (training.columns().get(name).contains(null)) {
        coded.put(name + "@?", flags(cells, Objects::isNull));
      }
    }
    coded.put(Sheet.TARGET, sheet.columns().get(Sheet.TARGET));
    return new Sheet(coded);
  }

  private static List<Object> flags(List<Object> cells, Predicate<Object> isSet) {
    return mapped(cells, cell -> isSet.test(cell) ? 1.0 : 0.0);
  }

  private static List<Object> parts(List<Object> dates, ToDoubleFunction<LocalDateTime> part) {
    return mapped(
        dates, date -> date == null ? null : (Object) part.applyAsDouble(Sheet.moment(date)));
  }

  private static List<Object> mapped(List<Object> cells, Function<Object, Object> change) {
    return cells.stream().map(change).toList();
  }
}
