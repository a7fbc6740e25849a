package org.jelboost.cli.internal.output;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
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
  public static Result of(String model, Metric metric, double value) {
    Result result = EMPTY.with(Key.MODEL, model).with(Key.METRIC, metric).with(Key.ESTIMATE, value);
    return Double.isFinite(value)
        ? result.with(Key.STATUS, Status.OK)
        : result
            .with(Key.STATUS, Status.UNDEFINED)
            .with(Key.REASON, "the rows give no finite " + metric.title);
  }

  /** An estimate with its interval. */
  public static Result of(String model, Metric metric, Estimate estimate) {
    Result result =
        new Result(EMPTY.fields, estimate.warnings())
            .with(Key.MODEL, model)
            .with(Key.METRIC, metric)
            .with(Key.ESTIMATE, estimate.value())
            .with(Key.LOWER, estimate.lower())
            .with(Key.UPPER, estimate.upper())
            .with(Key.METHOD, estimate.method())
            .with(Key.LEVEL, estimate.level())
            .with(Key.STATUS, estimate.status());
    return estimate.reason().isEmpty() ? result : result.with(Key.REASON, estimate.reason());
  }

  /** The measure of {@code model} minus that of {@code versus}. */
  public static Result of(String model, String versus, Metric metric, Difference difference) {
    Result result =
        of(model, metric, difference.estimate())
            .with(Key.VERSUS, versus)
            .with(Key.P_VALUE, difference.pValue())
            .with(Key.P_ADJUSTED, difference.adjustedPValue());
    return difference
        .bounded()
        .map(
            wider ->
                result
                    .with(Key.BOUNDED_LOWER, wider.lower())
                    .with(Key.BOUNDED_UPPER, wider.upper()))
        .orElse(result);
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
  public Metric metric() {
    return (Metric) Objects.requireNonNull(fields.get(Key.METRIC));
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
