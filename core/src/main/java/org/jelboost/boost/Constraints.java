package org.jelboost.boost;

import static org.jelboost.internal.setting.BoostSettings.DECREASING;
import static org.jelboost.internal.setting.BoostSettings.INCREASING;
import static org.jelboost.internal.setting.BoostSettings.POSITIVE_LABEL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.internal.Checks;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.internal.tree.Monotone;
import org.jelboost.stats.internal.Vectors;

/** Turns the features that a user named as increasing or decreasing into constraints on trees. */
final class Constraints {
  /** Above this share, a sample of the rows could easily find the other class the rarer one. */
  private static final double LARGEST_CLEAR_MINORITY = 0.45;

  private Constraints() {}

  /** {@code values} with more columns in one of the two lists. */
  static SettingValues adding(SettingValues values, Setting<List<String>> list, String... columns) {
    List<String> earlier = values.find(list).orElse(List.of());
    SettingValues more =
        values.with(list, Stream.concat(earlier.stream(), Stream.of(columns)).toList());
    for (String column : columns) {
      if (Stream.of(INCREASING, DECREASING)
          .allMatch(each -> more.find(each).orElse(List.of()).contains(column))) {
        throw new InvalidInputException(
            "'%s' cannot be both increasing and decreasing".formatted(column));
      }
    }
    return more;
  }

  static boolean any(SettingValues values) {
    return !values.get(INCREASING).isEmpty() || !values.get(DECREASING).isEmpty();
  }

  /** Such as {@code increasing=age}, once for each column, and then any positive class. */
  static List<String> describe(SettingValues values) {
    List<String> pairs = new ArrayList<>();
    for (Setting<List<String>> list : List.of(INCREASING, DECREASING)) {
      values.find(list).orElse(List.of()).forEach(column -> pairs.add(list.name() + "=" + column));
    }
    values.find(POSITIVE_LABEL).ifPresent(label -> pairs.add(values.pair(POSITIVE_LABEL)));
    return pairs;
  }

  /** The values of a classifier, with the class that its constraints refer to if it has any. */
  static SettingValues withPositive(SettingValues values, TrainingData data) {
    Column target = data.table.schema().target();
    Optional<String> named = values.find(POSITIVE_LABEL);
    if (named.isPresent() && target.indexOf(named.get()) < 0) {
      throw new InvalidInputException(
          "positive must be a class of '%s' (%s), but is '%s'"
              .formatted(target.name(), Checks.listed(target.levels()), named.get()));
    }
    return named.isPresent() || !any(values) || data.classLevels.size() < 2
        ? values
        : values.with(POSITIVE_LABEL, usualPositive(data));
  }

  private static String usualPositive(TrainingData data) {
    Column target = data.table.schema().target();
    List<String> labels = data.classLevels.stream().map(target.levels()::get).toList();
    String unclear =
        "increasing and decreasing refer to the probability of one class, and '%s' has %s (%s); name it with the setting positive";
    if (labels.size() > 2) {
      throw new InvalidInputException(
          unclear.formatted(target.name(), "more than two", Checks.listed(labels)));
    }
    double[] classes = TrainingData.targets(data.table, data.classLevels);
    double second =
        Vectors.sum(classes.length, row -> classes[row] * data.weight(row)) / classes.length;
    double margin = 0.5 - LARGEST_CLEAR_MINORITY;
    String positive =
        PositiveLabel.of(labels, new double[] {2 - second + margin, 1 + second - margin});
    if (!positive.equals(
        PositiveLabel.of(labels, new double[] {2 - second - margin, 1 + second + margin}))) {
      throw new InvalidInputException(
          unclear.formatted(target.name(), "two of nearly the same size", Checks.listed(labels)));
    }
    return positive;
  }

  /**
   * The constraints of each output. The probability F(f_j) / Σ F(f_k) of the positive class rises
   * if its own score does and every other one falls.
   */
  static List<Monotone> byOutput(
      SettingValues values, TrainingData data, WeakChoice weak, int outputs) {
    if (!any(values)) {
      return Collections.nCopies(outputs, Monotone.NONE);
    }
    if (!(weak instanceof WeakChoice.Trees)) {
      throw new InvalidInputException("increasing and decreasing need weak-learner=tree");
    }
    Monotone asNamed = asNamed(values, data.expansion);
    Optional<Integer> positive =
        values
            .find(POSITIVE_LABEL)
            .map(data.table.schema().target()::indexOf)
            .map(data.classLevels::indexOf);
    return IntStream.range(0, outputs)
        .map(output -> outputs == 1 ? 1 : output)
        .mapToObj(label -> positive.orElse(label) == label ? asNamed : asNamed.reversed())
        .toList();
  }

  private static Monotone asNamed(SettingValues values, DateExpansion expansion) {
    Map<Integer, Integer> signs = new HashMap<>();
    values
        .get(INCREASING)
        .forEach(name -> signs.put(feature(INCREASING, name, expansion.given()), 1));
    values
        .get(DECREASING)
        .forEach(name -> signs.put(feature(DECREASING, name, expansion.given()), -1));
    return new Monotone(
        signs, signs.keySet().stream().flatMap(expansion::partsOf).collect(Collectors.toSet()));
  }

  private static int feature(Setting<?> list, String name, Schema schema) {
    int feature = schema.indexOf(name);
    if (feature < 0) {
      throw new InvalidInputException(
          "%s must name a feature, but '%s' is none; the features are %s"
              .formatted(
                  list.name(),
                  name,
                  Checks.listed(schema.features().stream().map(Column::name).toList())));
    }
    if (schema.features().get(feature).isNominal()) {
      throw new InvalidInputException(
          "%s needs numbers or dates, but '%s' is nominal, so its values have no order"
              .formatted(list.name(), name));
    }
    return feature;
  }
}
