package org.jelboost.internal.kinds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.Explanation;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.internal.Checks;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Model;

/**
 * One score of a row in parts, whatever the kind of boosted model.
 *
 * @param output the class or the quantile's level that the score belongs to; empty for the mean
 */
public record Explained(String output, Explanation explanation) {
  /** Refuses a model that has no explanations, before any row is read. */
  public static void check(Model model) {
    usual(model, feature -> Double.NaN);
  }

  /**
   * The score that a reader wants first: that of the positive one of two classes, the predicted one
   * of more, the central quantile, or the mean.
   */
  public static Explained usual(Model model, Row row) {
    return ModelCases.match(
        model,
        classifier -> ofUsualClass(boosted(classifier), row),
        quantiles -> ofLevel(quantiles, row, quantiles.centralLevel()),
        mean -> new Explained("", mean.explain(row)),
        sphere -> {
          throw unexplained();
        });
  }

  /** Every score: of each class that had training rows, of each quantile, or the mean. */
  public static List<Explained> all(Model model, Row row) {
    if (model instanceof BoostedClassifier classifier) {
      return fittedClasses(classifier, row).stream()
          .map(label -> ofClass(classifier, row, label))
          .toList();
    }
    return model instanceof QuantileModel quantiles
        ? quantiles.quantileLevels().stream().map(level -> ofLevel(quantiles, row, level)).toList()
        : List.of(usual(model, row));
  }

  /** A name for the part of each feature, and last for the baseline, which no feature can take. */
  public static List<String> names(Schema schema) {
    String base = "base";
    Stream<String> features =
        schema.features().stream()
            .map(Column::name)
            .map(name -> name.matches(base + "'*") ? name + "'" : name);
    return Stream.concat(features, Stream.of(base)).toList();
  }

  /** The part of each feature, and last the baseline. */
  public double[] parts(Schema schema) {
    double[] parts = new double[schema.features().size() + 1];
    explanation.contributions().forEach((name, part) -> parts[schema.indexOf(name)] = part);
    parts[parts.length - 1] = explanation.baseline();
    return parts;
  }

  /** A model does not keep its classes' sizes, so the baseline tells which of two is the rarer. */
  private static Explained ofUsualClass(BoostedClassifier model, Row row) {
    List<String> labels = fittedClasses(model, row);
    if (labels.size() != 2) {
      return ofClass(model, row, model.predict(row));
    }
    Explained second = ofClass(model, row, labels.get(1));
    double[] sizes = {2, 2 + Math.signum(second.explanation.baseline())};
    if (PositiveLabel.of(labels, sizes).equals(second.output)) {
      return second;
    }
    Map<String, Double> negated = new LinkedHashMap<>(second.explanation.contributions());
    negated.replaceAll((feature, part) -> -part);
    return new Explained(labels.get(0), new Explanation(-second.explanation.baseline(), negated));
  }

  private static List<String> fittedClasses(BoostedClassifier model, Row row) {
    double[] logOdds = model.logOdds(row);
    return IntStream.range(0, logOdds.length)
        .filter(label -> logOdds[label] > Double.NEGATIVE_INFINITY)
        .mapToObj(model.classes()::get)
        .toList();
  }

  private static Explained ofClass(BoostedClassifier model, Row row, String label) {
    return new Explained(label, model.explain(row, label));
  }

  private static Explained ofLevel(QuantileModel model, Row row, double level) {
    return new Explained(Checks.plain(level), model.explain(row, level));
  }

  private static BoostedClassifier boosted(ClassificationModel model) {
    if (model instanceof BoostedClassifier boosted) {
      return boosted;
    }
    throw unexplained();
  }

  private static InvalidInputException unexplained() {
    return new InvalidInputException(
        "only the boosted models have explanations; L-SVDD and the density-ratio model have none");
  }
}
