package org.jelboost.cli.internal.learner;

import static org.jelboost.cli.internal.input.TargetType.CLASSES;
import static org.jelboost.cli.internal.input.TargetType.NUMBERS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.split.ClassSizes;

/** The catalogue of learners. */
public final class Learners {
  private static final List<LearnerKind> KINDS =
      List.of(
          new LearnerKind(
              "probit",
              LearnerType.PROBIT,
              CLASSES,
              "ProbitBoost, a classifier fitted by Newton steps"),
          new LearnerKind(
              "gradient-probit",
              LearnerType.GRADIENT_PROBIT,
              CLASSES,
              "Gradient ProbitBoost, a classifier fitted along the gradient"),
          new LearnerKind(
              "cb-adaboost",
              LearnerType.CB_ADABOOST,
              CLASSES,
              "CB-AdaBoost, a classifier for labels that may be wrong"),
          new LearnerKind(
              "quantile", LearnerType.QUANTILE, NUMBERS, "Boosted quantiles of a numeric target"),
          new LearnerKind(
              "linear-quantile",
              LearnerType.LINEAR_QUANTILE,
              NUMBERS,
              "Linear quantiles of a numeric target"),
          new LearnerKind(
              "mean",
              LearnerType.MEAN,
              NUMBERS,
              "The boosted mean of a numeric target; not from the papers"),
          new LearnerKind(
              "svdd",
              LearnerType.SVDD,
              CLASSES,
              "L-SVDD, which learns the normal rows and flags the rest"),
          new LearnerKind(
              "density-ratio",
              LearnerType.DENSITY_RATIO,
              CLASSES,
              "Two classes, with coefficients that vary with one column"));

  private Learners() {}

  /**
   * The learner that {@code text} names.
   *
   * @param shared settings for every learner that has them, unless its text says otherwise
   */
  public static Candidate parse(String text, Map<String, String> shared) {
    if (namesWeka(text)) {
      WekaRuntime.prepare();
      long seed = Long.parseLong(shared.getOrDefault("seed", Long.toString(Seeds.DEFAULT)));
      int threads = Integer.parseInt(shared.getOrDefault("threads", "0"));
      return Words.prefixed(text, () -> WekaCandidate.of(text, seed, threads));
    }
    String[] parts = text.split(":", 2);
    LearnerKind kind =
        KINDS.stream()
            .filter(known -> known.name().equalsIgnoreCase(parts[0].strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "there is no learner '%s'; the learners are %s, and Weka's by class name"
                            .formatted(
                                parts[0],
                                Checks.listed(KINDS.stream().map(LearnerKind::name).toList()))));
    return Words.prefixed(
        kind.name(), () -> OwnCandidate.of(text, kind, parts.length > 1 ? parts[1] : "", shared));
  }

  /** Whether {@code text} names a Weka classifier rather than one of jelboost's own learners. */
  public static boolean namesWeka(String text) {
    return text.strip().startsWith("weka.");
  }

  /** Whether the learner has a setting of this name. */
  public static boolean takes(Candidate candidate, String setting) {
    return candidate instanceof OwnCandidate own
        && own.kind().type().settings().stream().anyMatch(known -> known.name().equals(setting));
  }

  /** The names of the learners that run when none is named. */
  public static List<String> suiting(Table table) {
    if (!table.schema().target().isNominal()) {
      return List.of("quantile", "linear-quantile");
    }
    boolean oneClass = Arrays.stream(ClassSizes.of(table)).filter(size -> size > 0).count() == 1;
    return oneClass ? List.of("svdd") : List.of("probit", "gradient-probit", "cb-adaboost");
  }

  /** By name, what each learner is and then the settings that it takes. */
  public static Map<String, String> help() {
    Map<String, String> help = new LinkedHashMap<>();
    KINDS.forEach(kind -> help.put(kind.name(), kind.summary() + "\n" + settingsInBrief(kind)));
    return help;
  }

  /** The settings that the boosters share are listed once, under the first. */
  private static String settingsInBrief(LearnerKind kind) {
    LearnerKind first = KINDS.get(0);
    List<String> own = new ArrayList<>(settings(kind));
    List<String> shared = new ArrayList<>(settings(first));
    String positive = SettingText.synopsis(BoostSettings.POSITIVE_LABEL);
    String but = !own.contains(positive) && shared.remove(positive) ? " but positive" : "";
    if (kind.equals(first) || !own.containsAll(shared)) {
      return String.join(" ", own);
    }
    own.removeAll(shared);
    return "those of "
        + first.name()
        + but
        + (own.isEmpty() ? "" : ", and " + String.join(" ", own));
  }

  private static List<String> settings(LearnerKind kind) {
    return kind.type().settings().stream().map(SettingText::synopsis).toList();
  }
}
