package org.jelboost.integration.settings;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jelboost.cli.internal.learner.Learners;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.Setting;

/** The text of {@code --learner}, and what {@code --help} says about it. */
record CommandHost() implements Host {
  private static final Map<LearnerType<?>, String> NAMES =
      Map.of(
          LearnerType.PROBIT, "probit",
          LearnerType.GRADIENT_PROBIT, "gradient-probit",
          LearnerType.CB_ADABOOST, "cb-adaboost",
          LearnerType.QUANTILE, "quantile",
          LearnerType.LINEAR_QUANTILE, "linear-quantile",
          LearnerType.MEAN, "mean",
          LearnerType.SVDD, "svdd",
          LearnerType.DENSITY_RATIO, "density-ratio");

  @Override
  public String nameOf(Setting<?> setting) {
    return setting.name();
  }

  @Override
  public Map<String, String> offered(LearnerType<?> type) {
    Map<String, String> help = Learners.help();
    String text =
        help.get(NAMES.get(type))
            .replace(
                "those of probit but positive", help.get("probit").replace("positive=", "") + " ")
            .replace("those of probit", help.get("probit") + " ");
    return Stream.of(text.split("\\s"))
        .map(word -> word.split("="))
        .filter(sides -> sides.length == 2)
        .collect(toMap(sides -> sides[0], sides -> sides[1]));
  }

  @Override
  public List<String> typesFor(Setting<?> setting) {
    return List.of(
        switch (setting.type()) {
          case WHOLE, SEED -> "N";
          case NUMBER -> "X";
          case NUMBERS -> "X,X,...";
          case FLAG, CHOICE -> String.join("|", setting.choices());
          case COLUMN, COLUMNS -> "COL";
          case LABEL -> "LABEL";
        });
  }

  @Override
  public Object learner(LearnerType<?> type, Map<Setting<?>, Object> values) {
    String settings =
        values.keySet().stream()
            .map(setting -> setting.name() + "=" + Host.text(values.get(setting)))
            .collect(joining(","));
    return Host.call(Learners.parse(NAMES.get(type) + ":" + settings, Map.of()), "learner");
  }
}
