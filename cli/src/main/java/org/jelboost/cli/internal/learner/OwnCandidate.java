package org.jelboost.cli.internal.learner;

import static org.jelboost.internal.setting.BoostSettings.DECREASING;
import static org.jelboost.internal.setting.BoostSettings.INCREASING;
import static org.jelboost.internal.setting.BoostSettings.POSITIVE_LABEL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.UserLabels;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Fitter;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.split.ClassSizes;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;
import org.jelboost.svdd.Svdd;

/**
 * One of jelboost's learners, set up from text such as {@code probit:rounds=100,depth=1}.
 *
 * @param given the values that the user gave
 */
record OwnCandidate(String name, LearnerKind kind, Map<Setting<?>, Object> given)
    implements Candidate {
  /** A comma that no {@code name=} follows belongs to a value, such as a list of quantiles. */
  private static final String BETWEEN_SETTINGS = ",(?=[^,=]*=)";

  /** Applies the preset, then those {@code shared} settings that it has, then the written ones. */
  static Candidate of(String name, LearnerKind kind, String written, Map<String, String> shared) {
    Map<Setting<?>, Object> given = parse(written, kind.type().settings());
    for (Setting<?> setting : kind.type().settings()) {
      Optional.ofNullable(shared.get(setting.name()))
          .ifPresent(
              text -> given.computeIfAbsent(setting, absent -> SettingText.read(setting, text)));
    }
    OwnCandidate candidate = new OwnCandidate(name, kind, given);
    candidate.learner();
    return candidate;
  }

  private static Map<Setting<?>, Object> parse(String written, List<Setting<?>> settings) {
    List<String> known = settings.stream().map(Setting::name).toList();
    Map<Setting<?>, Object> values = new HashMap<>();
    for (String pair : written.isBlank() ? new String[0] : written.split(BETWEEN_SETTINGS, -1)) {
      String[] sides = pair.split("=", 2);
      String name = sides[0].strip().toLowerCase(Locale.ROOT);
      if (!known.contains(name)) {
        throw new InvalidInputException(
            "there is no setting '%s'; the settings are %s"
                .formatted(name, String.join(", ", known)));
      }
      if (sides.length < 2) {
        throw new InvalidInputException("%s has no value; write %s=VALUE".formatted(name, name));
      }
      Setting<?> setting = settings.get(known.indexOf(name));
      values.merge(
          setting,
          SettingText.read(setting, sides[1].strip()),
          (earlier, later) -> repeated(setting, earlier, later));
    }
    return values;
  }

  private static Object repeated(Setting<?> setting, Object earlier, Object later) {
    if (setting.type() != Setting.Type.COLUMNS) {
      throw new InvalidInputException(setting.name() + " is set twice");
    }
    return Stream.concat(((List<?>) earlier).stream(), ((List<?>) later).stream()).toList();
  }

  /** Building it is what checks the settings. */
  Learner<? extends Model> learner() {
    return kind.type().configured(setting -> Optional.ofNullable(given.get(setting)));
  }

  @Override
  public Candidate settledOn(Table whole, Optional<String> positive) {
    if (!kind.type().settings().contains(POSITIVE_LABEL)) {
      return this;
    }
    Column target = whole.schema().target();
    double[] sizes = ClassSizes.of(whole);
    Optional<String> label =
        positiveLabel().map(own -> Words.prefixed(name, () -> UserLabels.resolve(target, own)));
    if (given.containsKey(INCREASING) || given.containsKey(DECREASING)) {
      boolean twoClasses = Arrays.stream(sizes).filter(size -> size > 0).count() == 2;
      label =
          label
              .or(() -> positive)
              .or(
                  () ->
                      twoClasses
                          ? Optional.of(PositiveLabel.of(target.levels(), sizes))
                          : Optional.empty());
    }
    Map<Setting<?>, Object> settled = new HashMap<>(given);
    label.ifPresent(chosen -> settled.put(POSITIVE_LABEL, chosen));
    return new OwnCandidate(name, kind, settled);
  }

  @Override
  public Optional<String> heading() {
    return positiveLabel()
        .map(
            label ->
                "%s: increasing and decreasing refer to the probability of '%s'"
                    .formatted(name, label));
  }

  private Optional<String> positiveLabel() {
    return Optional.ofNullable(given.get(POSITIVE_LABEL)).map(Object::toString);
  }

  @Override
  public TargetType needs() {
    return kind.needs();
  }

  @Override
  public Fitter fitterFor(Table whole) {
    Learner<? extends Model> learner = learner();
    return Fitter.of(learner instanceof Svdd svdd ? withNormalLabelOf(whole, svdd) : learner);
  }

  private static Svdd withNormalLabelOf(Table whole, Svdd svdd) {
    if (!whole.schema().hasTarget()) {
      return svdd;
    }
    return svdd.normalLabel()
        .map(label -> UserLabels.resolve(whole.schema().target(), label))
        .or(() -> svdd.normalLabelIn(whole))
        .map(svdd::withNormalLabel)
        .orElse(svdd);
  }
}
