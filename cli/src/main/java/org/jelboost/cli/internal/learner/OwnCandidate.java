package org.jelboost.cli.internal.learner;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Fitter;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;

/** One of jelboost's learners, set up from text such as {@code probit:rounds=100,depth=1}. */
record OwnCandidate<L extends Learner<? extends Model>>(String name, LearnerKind<L> kind, L learner)
    implements Candidate {
  /** A comma that no {@code name=} follows belongs to a value, such as a list of quantiles. */
  private static final String BETWEEN_SETTINGS = ",(?=[^,=]*=)";

  /** Applies the preset, then those {@code shared} settings that it has, then the written ones. */
  static <L extends Learner<? extends Model>> Candidate of(
      String name, LearnerKind<L> kind, String written, Map<String, String> shared) {
    List<Setting<L>> known = settingsOf(kind);
    Map<String, String> values = new HashMap<>(shared);
    values.putAll(parse(written, known.stream().map(Setting::name).toList()));
    L learner = kind.withDefaults();
    for (Setting<L> setting : known) {
      String value = values.get(setting.name());
      learner = value == null ? learner : setting.apply().apply(learner, value);
    }
    return new OwnCandidate<>(name, kind, learner);
  }

  static <L extends Learner<? extends Model>> List<Setting<L>> settingsOf(LearnerKind<L> kind) {
    Setting<L> preset =
        Setting.oneOf(
            "preset",
            List.of("defaults", "published"),
            (learner, name) -> name.equals("published") ? kind.asPublished() : kind.withDefaults());
    return Stream.concat(Stream.of(preset), kind.settings().stream()).toList();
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
    return Fitter.of(kind.settledOn(learner, whole));
  }
}
