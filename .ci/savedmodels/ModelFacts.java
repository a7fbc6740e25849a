package savedmodels;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Explanation;
import org.jelboost.boost.LinearEquation;
import org.jelboost.boost.PredictionInterval;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Model;
import org.jelboost.stats.densityratio.DensityRatioModel;
import org.jelboost.svdd.SvddModel;

/** All that core's models tell through their public methods, whichever host holds them. */
final class ModelFacts {
  private static final Pattern SETTING = Pattern.compile("([\\w-]+)=(\\[[^]]*]|[^\\s,)]+)");

  private ModelFacts() {}

  /** The facts that need no rows. */
  static void describe(Model model, Facts facts) {
    facts.put("kind", model.getClass().getName());
    facts.put("columns", model.schema().columns().stream().map(ModelFacts::column).toList());
    facts.put("has target", model.schema().hasTarget());
    if (model instanceof BoostedModel boosted) {
      facts.put("settings", settingsIn(model.toString()));
      facts.put("rounds", boosted.rounds());
      facts.put("held-out losses", boosted.heldOutLosses());
      facts.put("importance", boosted.importance());
    }
    if (model instanceof BoostedClassifier classifier) {
      for (String label : classifier.classes()) {
        ifOffered(facts.below("equation"), label, () -> parts(classifier.equation(label)));
      }
    } else if (model instanceof QuantileModel quantiles) {
      facts.put("levels", quantiles.quantileLevels());
      facts.put("central level", quantiles.centralLevel());
      for (double level : quantiles.quantileLevels()) {
        ifOffered(facts.below("equation"), level, () -> parts(quantiles.equation(level)));
      }
    } else if (model instanceof SvddModel sphere) {
      facts.put("threshold", sphere.threshold());
      facts.put("squared radius", sphere.squaredRadius());
      facts.put("support vectors", sphere.supportVectorCount());
      facts.put("iterations", sphere.iterations());
      facts.put("converged", sphere.converged());
      facts.put("normal label", sphere.normalLabel());
      facts.put("c", sphere.c());
      facts.put("sigma", sphere.sigma().orElse(Double.NaN));
    } else if (model instanceof DensityRatioModel ratio) {
      facts.put("case label", ratio.caseLabel());
      facts.put("index", ratio.index());
      facts.put("bandwidth", ratio.bandwidth());
      facts.put("coefficients", List.of(ratio.coefficients(-1), ratio.coefficients(0.5)));
    }
  }

  /** The same, and what the model makes of each row. */
  static void describe(Model model, Table probes, Facts facts) {
    describe(model, facts);
    for (int index = 0; index < probes.rowCount(); index++) {
      describe(model, probes.row(index), facts.below("row " + index));
    }
  }

  private static void describe(Model model, Row row, Facts facts) {
    if (model instanceof ClassificationModel classifier) {
      facts.put("prediction", classifier.predict(row));
      facts.put("probabilities", classifier.probabilities(row));
      facts.put("log odds", classifier.logOdds(row));
    }
    if (model instanceof BoostedClassifier classifier) {
      String label = classifier.predict(row);
      ifOffered(facts, "explanation", () -> parts(classifier.explain(row, label)));
    } else if (model instanceof QuantileModel quantiles) {
      facts.put("quantiles", quantiles.quantiles(row));
      ifOffered(facts, "50% interval", () -> parts(quantiles.interval(row, 0.5)));
      ifOffered(facts, "95% interval", () -> parts(quantiles.interval(row, 0.95)));
      ifOffered(
          facts, "explanation", () -> parts(quantiles.explain(row, quantiles.centralLevel())));
    } else if (model instanceof SvddModel sphere) {
      facts.put("scores", List.of(sphere.score(row), sphere.gradedScore(row)));
      facts.put("anomaly", sphere.isAnomaly(row));
    } else if (model instanceof DensityRatioModel ratio) {
      facts.put("log ratio", ratio.logRatio(row));
    }
  }

  /** The first value of each {@code name=value} in a printed model, wherever it stands. */
  private static Map<String, String> settingsIn(String printed) {
    return SETTING
        .matcher(printed)
        .results()
        .collect(
            Collectors.toMap(
                each -> each.group(1), each -> each.group(2), (first, later) -> first));
  }

  /** What a release refused is not promised, and what it gave is missed if it is refused later. */
  private static void ifOffered(Facts facts, Object name, Supplier<Object> value) {
    try {
      facts.put(name, value.get());
    } catch (InvalidInputException | UnsupportedOperationException refused) {
      // Trees have no equation, for instance, and hosted parts no explanation.
    }
  }

  private static List<Object> column(Column column) {
    return List.of(column.name(), column.isNominal(), column.levels());
  }

  /** A later release may share the score out better among the features. */
  private static List<Object> parts(Explanation explanation) {
    return List.of(explanation.baseline(), explanation.score());
  }

  private static List<Object> parts(LinearEquation equation) {
    return List.of(equation.intercept(), equation.coefficients());
  }

  static List<Double> parts(PredictionInterval interval) {
    return List.of(interval.lower(), interval.upper());
  }
}
