package org.jelboost.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The feature columns of a table and, if it has one, its target. All names are distinct. */
public final class Schema {
  private final List<Column> features;
  private final @Nullable Column target;
  private final Map<String, Integer> featureIndexes = new HashMap<>();

  Schema(List<Column> features, @Nullable Column target) {
    this.features = List.copyOf(features);
    this.target = target;
    for (Column feature : this.features) {
      if (featureIndexes.putIfAbsent(feature.name(), featureIndexes.size()) != null) {
        throw namedTwice(feature);
      }
    }
    if (target != null && featureIndexes.containsKey(target.name())) {
      throw namedTwice(target);
    }
  }

  /** A schema without a target. */
  public static Schema of(List<Column> features) {
    return new Schema(features, null);
  }

  /** A schema with a target: nominal for classification, numeric for regression. */
  public static Schema of(List<Column> features, Column target) {
    return new Schema(features, target);
  }

  public List<Column> features() {
    return features;
  }

  public boolean hasTarget() {
    return target != null;
  }

  /**
   * The target column.
   *
   * @throws InvalidInputException if there is none
   */
  public Column target() {
    if (target == null) {
      throw new InvalidInputException("the table has no target column; choose one with withTarget");
    }
    return target;
  }

  /** The features, then the target if there is one. */
  public List<Column> columns() {
    if (target == null) {
      return features;
    }
    List<Column> all = new ArrayList<>(features);
    all.add(target);
    return List.copyOf(all);
  }

  /** The index of the feature called {@code name}, or −1 if there is none. */
  public int indexOf(String name) {
    return featureIndexes.getOrDefault(name, -1);
  }

  private static InvalidInputException namedTwice(Column column) {
    return new InvalidInputException("two columns are named '" + column.name() + "'");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schema that
        && features.equals(that.features)
        && Objects.equals(target, that.target);
  }

  @Override
  public int hashCode() {
    return Objects.hash(features, target);
  }

  @Override
  public String toString() {
    return target == null ? features.toString() : features + " -> " + target;
  }
}
