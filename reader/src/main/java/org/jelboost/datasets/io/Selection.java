package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.column.Choice;
import org.jelboost.datasets.internal.column.ColumnType;
import org.jelboost.datasets.internal.column.Field;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** Matches a {@link Request} with a file's header. Columns that are not chosen are never parsed. */
final class Selection {
  private final List<Field> fields;
  private final List<String> allNames;
  private final Request request;
  private final Source source;
  private final Map<String, List<Integer>> positions = new HashMap<>();

  Selection(List<Field> fields, Request request, Source source) {
    this.fields = fields;
    this.request = request;
    this.source = source;
    allNames = namesAsAsked(fields, request.mentioned());
    for (int position = 0; position < fields.size(); position++) {
      positions.computeIfAbsent(allNames.get(position), n -> new ArrayList<>()).add(position);
    }
  }

  /** The file's names, in the caller's spelling where that differs only in case or invisibly. */
  private static List<String> namesAsAsked(List<Field> fields, Set<String> mentioned) {
    List<String> names = fields.stream().map(Field::name).toList();
    Set<String> unmatched = new LinkedHashSet<>(mentioned);
    names.forEach(unmatched::remove);
    Map<String, String> byFolded = new HashMap<>();
    unmatched.forEach(name -> byFolded.put(CellText.folded(name), name));
    return names.stream()
        .map(
            name ->
                mentioned.contains(name)
                    ? name
                    : byFolded.getOrDefault(CellText.folded(name), name))
        .toList();
  }

  /** The columns in the order of the table: the features, then the target if there is one. */
  List<Choice> choices() {
    Set<String> required = request.required();
    checkPresent(required);
    checkPresent(new LinkedHashSet<>(request.ignored()));
    if (request.needsCopied()) {
      checkPresent(new LinkedHashSet<>(request.copied()));
    }
    Set<String> names = new LinkedHashSet<>();
    if (request.takesAll()) {
      names.addAll(allNames);
    }
    names.addAll(required);
    request.ignored().forEach(names::remove);
    String target = target(names);
    if (target != null) {
      names.remove(target);
      names.add(target);
    }
    if (names.isEmpty()) {
      throw source.error("there are no columns to read");
    }
    return names.stream()
        .map(name -> choice(name, required.contains(name), name.equals(target)))
        .toList();
  }

  boolean has(String name) {
    return positions.containsKey(name);
  }

  private void checkPresent(Set<String> names) {
    List<String> absent = names.stream().filter(name -> !positions.containsKey(name)).toList();
    if (!absent.isEmpty()) {
      throw source.error(
          "there is no column %s; the columns are %s"
              .formatted(
                  Checks.listed(absent.stream().map(CellText::quoted).toList()),
                  Checks.listed(fields.stream().map(f -> CellText.quoted(f.name())).toList())));
    }
  }

  private @Nullable String target(Set<String> names) {
    Schema model = request.model();
    if (request.target() != null) {
      return request.target();
    }
    if (model != null) {
      String name = model.hasTarget() ? model.target().name() : null;
      return name != null && positions.containsKey(name) && !request.ignored().contains(name)
          ? name
          : null;
    }
    String last = null;
    for (String name : names) {
      last = !request.takesAll() || fields.get(position(name)).named() ? name : last;
    }
    return last;
  }

  private Choice choice(String name, boolean byName, boolean isTarget) {
    Column expected = expected(name, isTarget);
    ColumnType type =
        request.types().getOrDefault(name, isTarget ? request.targetType() : ColumnType.AS_FOUND);
    int position = position(name);
    return new Choice(
        fields.get(position),
        name,
        position,
        expected == null ? type : ColumnType.of(expected),
        byName,
        isTarget,
        expected);
  }

  private @Nullable Column expected(String name, boolean isTarget) {
    Schema model = request.model();
    if (model == null) {
      return null;
    }
    if (model.indexOf(name) >= 0) {
      return model.features().get(model.indexOf(name));
    }
    return isTarget && model.hasTarget() ? model.target() : null;
  }

  /** The place in the file of a column that {@link #choices} has found to be there. */
  int position(String name) {
    List<Integer> found = positions.getOrDefault(name, List.of());
    if (found.size() > 1) {
      throw source.error(
          "columns %d and %d are both named %s; rename one"
              .formatted(found.get(0) + 1, found.get(1) + 1, CellText.quoted(name)));
    }
    return found.get(0);
  }
}
