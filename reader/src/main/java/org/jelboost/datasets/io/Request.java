package org.jelboost.datasets.io;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.column.ColumnType;
import org.jelboost.datasets.internal.column.Field;
import org.jspecify.annotations.Nullable;

/**
 * Which columns the caller wants, and as what.
 *
 * @param only the columns to read; empty for all
 * @param copied the columns whose text is wanted as it is
 * @param needsCopied whether it is an error if one of those is absent
 * @param target the target's name; null for the last column
 */
record Request(
    List<String> only,
    List<String> ignored,
    List<String> copied,
    boolean needsCopied,
    Map<String, ColumnType> types,
    @Nullable String target,
    ColumnType targetType,
    @Nullable Schema model) {

  static final Request EVERYTHING =
      new Request(List.of(), List.of(), List.of(), true, Map.of(), null, ColumnType.AS_FOUND, null);

  Request withOnly(List<String> names) {
    return new Request(names, ignored, copied, needsCopied, types, target, targetType, model);
  }

  Request withIgnored(List<String> names) {
    return new Request(only, names, copied, needsCopied, types, target, targetType, model);
  }

  Request withCopied(List<String> names, boolean needed) {
    return new Request(only, ignored, names, needed, types, target, targetType, model);
  }

  Request withType(ColumnType type, String... names) {
    Map<String, ColumnType> more = new LinkedHashMap<>(types);
    for (String name : names) {
      more.put(name, type);
    }
    return new Request(only, ignored, copied, needsCopied, more, target, targetType, model);
  }

  Request withTarget(@Nullable String name, ColumnType type) {
    return new Request(only, ignored, copied, needsCopied, types, name, type, model);
  }

  Request withModel(Schema schema) {
    return new Request(only, ignored, copied, needsCopied, types, target, targetType, schema);
  }

  /** Whether the file decides which columns there are. */
  boolean takesAll() {
    return only.isEmpty() && model == null;
  }

  /** The names of the model's features; none if there is no model. */
  List<String> modelFeatures() {
    return model == null ? List.of() : model.features().stream().map(Column::name).toList();
  }

  /** Whether the model was trained on a file that did not name its columns. */
  boolean expectsNoHeader() {
    return !modelFeatures().isEmpty() && modelFeatures().stream().allMatch(Field::isMadeUp);
  }

  /** Whether each of a header's names is also a label of the model's column of that name. */
  boolean hasOnlyLabels(List<String> names) {
    Schema known = model;
    return known != null
        && names.stream()
            .allMatch(
                name ->
                    known.indexOf(name) >= 0
                        && known.features().get(known.indexOf(name)).indexOf(name) >= 0);
  }

  /** Every name that the caller has given. */
  Set<String> mentioned() {
    Set<String> names = required();
    names.addAll(ignored);
    names.addAll(copied);
    if (model != null && model.hasTarget()) {
      names.add(model.target().name());
    }
    return names;
  }

  /** The columns that the file must have, in the order of the table where that is prescribed. */
  Set<String> required() {
    Set<String> names = new LinkedHashSet<>(modelFeatures());
    names.addAll(only);
    names.addAll(types.keySet());
    if (target != null) {
      names.add(target);
    }
    return names;
  }
}
