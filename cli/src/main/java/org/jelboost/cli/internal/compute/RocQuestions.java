package org.jelboost.cli.internal.compute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Metric;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.el.Difference;
import org.jelboost.internal.Checks;
import org.jelboost.roc.Auc;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;
import org.jelboost.roc.Vus;

/**
 * The ROC measures that are asked for, beyond those that are always given.
 *
 * @param method empty for the default of each kind of question
 * @param band the false positive rates of a partial AUC
 * @param atFprs the false positive rates at which to give the sensitivity
 */
public record RocQuestions(
    double level, Optional<IntervalMethod> method, Optional<Band> band, List<Double> atFprs) {
  /** A range of false positive rates. */
  public record Band(double minFpr, double maxFpr) {
    public Band {
      Checks.share("--max-fpr", maxFpr);
      Checks.require(
          minFpr >= 0 && minFpr < maxFpr, "--min-fpr", minFpr, "at least 0 and below --max-fpr");
    }
  }

  /** A measure, the class that it takes as positive if any, and the fields that say what it is. */
  private record Question(
      Metric metric, RocMeasure<?> measure, Optional<String> positive, Map<Key, Object> fields) {
    Scores view(Scores scores) {
      return positive.map(scores::withPositive).orElse(scores);
    }

    Result label(Result result) {
      return positive.map(label -> result.with(Key.POSITIVE, label)).orElse(result).with(fields);
    }

    /** A difference for each class, or on a second scale, would only repeat the others. */
    boolean isCompared() {
      return !fields.containsKey(Key.CLASS) && metric != Metric.PAUC_STANDARDIZED;
    }
  }

  public RocQuestions {
    atFprs.forEach(fpr -> Checks.insideUnit("--at-fpr", fpr));
  }

  /** The AUC at this level and by this method, which also draws curves. */
  public Auc auc() {
    return tuned(Auc.withDefaults());
  }

  /** Whether anything is asked that needs a positive class. */
  public boolean needsPositive() {
    return band.isPresent() || !atFprs.isEmpty();
  }

  /** The measures of one model. {@code classes} lists those that have a score of their own. */
  List<Result> estimates(NamedScores model, ClassRoles roles, List<String> classes) {
    return questions(roles, classes).stream()
        .map(
            question ->
                question.label(
                    Result.of(
                        model.model(),
                        question.metric(),
                        question.measure().of(question.view(model.scores())))))
        .toList();
  }

  /** The first model minus each other one, on the same cases. */
  List<Result> differences(List<NamedScores> models, ClassRoles roles, List<String> classes) {
    List<Result> results = new ArrayList<>();
    for (Question question :
        questions(roles, classes).stream().filter(Question::isCompared).toList()) {
      List<Scores> views = models.stream().map(model -> question.view(model.scores())).toList();
      List<Difference> differences = question.measure().compare(views, Pairing.PAIRED);
      for (int other = 1; other < models.size(); other++) {
        results.add(
            question.label(
                Result.of(
                    models.get(0).model(),
                    models.get(other).model(),
                    question.metric(),
                    differences.get(other - 1))));
      }
    }
    return results;
  }

  /** The measure that is listed first. */
  RocMeasure<?> headline(ClassRoles roles, List<String> classes) {
    return questions(roles, classes).get(0).measure();
  }

  private List<Question> questions(ClassRoles roles, List<String> classes) {
    List<Question> questions = new ArrayList<>();
    if (roles.hasSurface()) {
      questions.add(
          new Question(
              Metric.VUS,
              tuned(Vus.withDefaults()),
              Optional.empty(),
              Map.of(Key.ORDER, String.join(",", roles.order()))));
    }
    if (roles.positive().isPresent()) {
      questions.addAll(againstTheRest(roles.positive().get(), Map.of()));
    } else if (!classes.isEmpty()) {
      questions.add(
          new Question(
              Metric.AUC_MACRO, tuned(MacroAuc.withDefaults()), Optional.empty(), Map.of()));
      classes.forEach(label -> questions.addAll(againstTheRest(label, Map.of(Key.CLASS, label))));
    }
    return questions;
  }

  private List<Question> againstTheRest(String label, Map<Key, Object> fields) {
    Optional<String> positive = Optional.of(label);
    List<Question> questions = new ArrayList<>();
    questions.add(new Question(Metric.AUC, auc(), positive, fields));
    band.ifPresent(
        rates -> {
          PartialAuc raw = tuned(PartialAuc.between(rates.minFpr(), rates.maxFpr()));
          Map<Key, Object> limits =
              plus(plus(fields, Key.MIN_FPR, rates.minFpr()), Key.MAX_FPR, rates.maxFpr());
          questions.add(new Question(Metric.PAUC, raw, positive, limits));
          questions.add(
              new Question(
                  Metric.PAUC_STANDARDIZED,
                  raw.withScale(PartialAuc.Scale.STANDARDIZED),
                  positive,
                  limits));
        });
    for (double fpr : atFprs) {
      questions.add(
          new Question(
              Metric.TPR, tuned(Sensitivity.at(fpr)), positive, plus(fields, Key.FPR, fpr)));
    }
    return questions;
  }

  private static Map<Key, Object> plus(Map<Key, Object> fields, Key key, double value) {
    Map<Key, Object> more = new HashMap<>(fields);
    more.put(key, value);
    return more;
  }

  private <M extends RocMeasure<M>> M tuned(M measure) {
    return method.map(measure::withMethod).orElse(measure).withLevel(level);
  }
}
