package org.jelboost.datasets.io;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelboost.data.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Which columns the caller wants, and as what.
 *
 * @param only the columns to read; empty for all
 * @param target the target's name; null for the last column
 */
record Request(
    List<String> only,
    List<String> ignored,
    Map<String, ColumnType> types,
    @Nullable String target,
    ColumnType targetType,
    @Nullable Schema model) {

  static final Request EVERYTHING =
      new Request(List.of(), List.of(), Map.of(), null, ColumnType.AS_FOUND, null);

  Request withOnly(List<String> names) {
    return new Request(names, ignored, types, target, targetType, model);
  }

  Request withIgnored(List<String> names) {
    return new Request(only, names, types, target, targetType, model);
  }

  Request withType(ColumnType type, String... names) {
    Map<String, ColumnType> more = new LinkedHashMap<>(types);
    for (String name : names) {
      more.put(name, type);
    }
    return new Request(only, ignored, more, target, targetType, model);
  }

  Request withTarget(@Nullable String name, ColumnType type) {
    return new Request(only, ignored, types, name, type, model);
  }

  Request withModel(Schema schema) {
    return new Request(only, ignored, types, target, targetType, schema);
  }

  /** Whether the file decides which columns there are. */
  boolean takesAll() {
    return only.isEmpty() && model == null;
  }

  /** Every name that the caller has given. */
  Set<String> mentioned() {
    Set<String> names = required();
    names.addAll(ignored);
    if (model != null && model.hasTarget()) {
      names.add(model.target().name());
    }
    return names;
  }

  /** The columns that the file must have, in the order of the table where that is prescribed. */
  Set<String> required() {
    Set<String> names = new LinkedHashSet<>();
    if (model != null) {
      model.features().forEach(feature -> names.add(feature.name()));
    }
    names.addAll(only);
    names.addAll(types.keySet());
    if (target != null) {
      names.add(target);
    }
    return names;
  }
}
