package org.jelboost.cli.internal.learner;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.UserLabels;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Fitter;
import org.jelboost.internal.setting.Setting;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;
import org.jelboost.svdd.Svdd;

/** One of jelboost's learners, set up from text such as {@code probit:rounds=100,depth=1}. */
record OwnCandidate(String name, LearnerKind kind, Learner<? extends Model> learner)
    implements Candidate {
  /** A comma that no {@code name=} follows belongs to a value, such as a list of quantiles. */
  private static final String BETWEEN_SETTINGS = ",(?=[^,=]*=)";

  /** Applies the preset, then those {@code shared} settings that it has, then the written ones. */
  static Candidate of(String name, LearnerKind kind, String written, Map<String, String> shared) {
    Map<String, String> texts = new HashMap<>(shared);
    texts.putAll(parse(written, kind.type().settings().stream().map(Setting::name).toList()));
    Function<Setting<?>, Optional<?>> given =
        setting ->
            Optional.ofNullable(texts.get(setting.name()))
                .map(text -> SettingText.read(setting, text));
    return new OwnCandidate(name, kind, kind.type().configured(given));
  }

  private static Map<String, String> parse(String written, List<String> known) {
    Map<String, String> values = new HashMap<>();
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
      if (values.put(name, sides[1].strip()) != null) {
        throw new InvalidInputException(name + " is set twice");
      }
    }
    return values;
  }

  @Override
  public TargetType needs() {
    return kind.needs();
  }

  @Override
  public Fitter fitterFor(Table whole) {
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
