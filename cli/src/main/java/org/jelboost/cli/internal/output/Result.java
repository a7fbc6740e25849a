package org.jelboost.cli.internal.output;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.evaluation.Measurement;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.Quantity;
import org.jelboost.internal.Checks;

/** One flat, immutable record of a command's output: an object in JSON, a row or cell in text. */
public final class Result {
  /** A result without fields. */
  public static final Result EMPTY = new Result(new EnumMap<>(Key.class), List.of());

  private final Map<Key, Object> fields;
  private final List<String> warnings;

  private Result(Map<Key, Object> fields, List<String> warnings) {
    this.fields = fields;
    this.warnings = warnings;
  }

  /** A number without an interval. */
  public static Result of(String model, CommandMetric metric, double value) {
    Result result = EMPTY.with(Key.MODEL, model).with(Key.METRIC, metric).with(Key.ESTIMATE, value);
    return Double.isFinite(value)
        ? result.with(Key.STATUS, Status.OK)
        : result
            .with(Key.STATUS, Status.UNDEFINED)
            .with(Key.REASON, "the rows give no finite " + metric.title);
  }

  /** An estimate with its interval. */
  public static Result of(String model, CommandMetric metric, Estimate estimate) {
    return of(model, estimate, true).with(Key.METRIC, metric);
  }

  public static Result of(Measurement measurement) {
    Quantity quantity = measurement.quantity();
    Map<Key, Object> more = new EnumMap<>(Map.of(Key.METRIC, quantity.metric()));
    quantity
        .details()
        .forEach((name, detail) -> more.put(Key.valueOf(name.toUpperCase(Locale.ROOT)), detail));
    measurement.versus().ifPresent(rival -> more.put(Key.VERSUS, rival));
    if (measurement.difference().isPresent()) {
      Difference gap = measurement.difference().get();
      more.put(Key.P_VALUE, gap.pValue());
      more.put(Key.P_ADJUSTED, gap.adjustedPValue());
      gap.bounded().ifPresent(wider -> more.put(Key.BOUNDED_LOWER, wider.lower()));
      gap.bounded().ifPresent(wider -> more.put(Key.BOUNDED_UPPER, wider.upper()));
      if (Double.isNaN(gap.pValue()) && quantity.rocMeasure().isEmpty()) {
        more.put(Key.P_STATUS, gap.estimate().statusAt(0));
      }
    }
    return of(measurement.model(), measurement.estimate(), measurement.hasInterval()).with(more);
  }

  private static Result of(String model, Estimate estimate, boolean hasInterval) {
    Map<Key, Object> fields = new EnumMap<>(Key.class);
    fields.put(Key.MODEL, model);
    fields.put(Key.ESTIMATE, estimate.value());
    fields.put(Key.STATUS, estimate.status());
    if (hasInterval) {
      fields.put(Key.LOWER, estimate.lower());
      fields.put(Key.UPPER, estimate.upper());
      fields.put(Key.METHOD, estimate.method());
      fields.put(Key.LEVEL, estimate.level());
    }
    if (!estimate.reason().isEmpty()) {
      fields.put(Key.REASON, estimate.reason());
    }
    return new Result(fields, estimate.warnings());
  }

  /** A copy with one more field: a number, or anything that prints as text. */
  public Result with(Key key, Object value) {
    return with(Map.of(key, value));
  }

  /** A copy with more fields. */
  public Result with(Map<Key, ?> more) {
    Map<Key, Object> all = new EnumMap<>(fields);
    all.putAll(more);
    return new Result(all, warnings);
  }

  /** A copy with more to warn of. */
  public Result withWarnings(List<String> more) {
    return new Result(fields, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** Why a difference has no p-value, in words; empty if it has one. */
  public String pStatus() {
    return text(Key.P_STATUS).replace('_', ' ');
  }

  public boolean has(Key key) {
    return fields.containsKey(key);
  }

  /** A field as text; empty if it is absent. */
  public String text(Key key) {
    Object value = fields.getOrDefault(key, "");
    return value instanceof Double number ? Checks.plain(number) : value.toString();
  }

  /** A numeric field; NaN if it is absent. */
  public double number(Key key) {
    return fields.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** What is measured, which must be present. For a difference it is the measure compared. */
  public Enum<?> metric() {
    return (Enum<?>) Objects.requireNonNull(fields.get(Key.METRIC));
  }

  String title() {
    return metric() instanceof Metric measured
        ? measured.title()
        : ((CommandMetric) metric()).title;
  }

  /** Whom it is about, such as {@code a minus b in group x}. */
  String subject() {
    return text(Key.MODEL)
        + (has(Key.VERSUS) ? " minus " + text(Key.VERSUS) : "")
        + (has(Key.GROUP) ? " in group " + text(Key.GROUP) : "");
  }

  Map<Key, Object> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** The estimate's warnings, and the reason for its status. */
  Stream<String> remarks() {
    return Stream.concat(warnings.stream(), Stream.of(text(Key.REASON)))
        .filter(remark -> !remark.isEmpty());
  }
}
