package org.jelboost.evaluation;

import java.util.List;
import java.util.Optional;
import org.jelboost.data.Table;
import org.jelboost.model.Model;
import org.jelboost.roc.Scores;

/** One learner's fits and predictions under a {@link SplitPlan}. It can be measured in any way. */
public final class Trial {
  final SplitPlan plan;
  final Fitter fitter;
  private final String name;
  private final List<Part> parts;
  final OutOfFold<Predictions> made;

  /**
   * What is kept of one fit. A model of another library may be as large as its data, so it goes.
   */
  record Part(Optional<Model> model, double seconds, Predictions predictions) {
    static Part of(Fitter fitter, Table training, Table test) {
      long start = System.nanoTime();
      Fitter.Predictor predictor = fitter.fit(training);
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Part(predictor.model(), seconds, predictor.predict(test));
    }
  }

  Trial(String name, SplitPlan plan, Fitter fitter, List<Part> parts, OutOfFold<Predictions> made) {
    this.name = name;
    this.plan = plan;
    this.fitter = fitter;
    this.parts = parts;
    this.made = made;
  }

  public String name() {
    return name;
  }

  /** For the plan's scored rows: one set for a test, or one for each repeat of the folds. */
  public List<Predictions> predictions() {
    return made.repeats();
  }

  /** The models, repeat by repeat and fold by fold; none if they are another library's. */
  public List<Model> models() {
    return parts.stream().flatMap(part -> part.model.stream()).toList();
  }

  /**
   * The class or anomaly scores with their folds, for any ROC measure or curve.
   *
   * @throws org.jelboost.InvalidInputException if the target is numeric
   */
  public Scores scores() {
    return made.scores(each -> each.scores(plan.scored()));
  }

  /** The mean time that a fit took. */
  public double secondsPerFit() {
    return parts.stream().mapToDouble(Part::seconds).average().orElseThrow();
  }

  Predictions first() {
    return predictions().get(0);
  }
}
