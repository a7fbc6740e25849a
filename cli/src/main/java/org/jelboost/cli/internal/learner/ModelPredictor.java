package org.jelboost.cli.internal.learner;

import java.util.Optional;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Table;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Model;
import org.jelboost.svdd.SvddModel;

/** One of jelboost's own models as a {@link Predictor}. */
record ModelPredictor(Model fitted) implements Predictor {
  @Override
  public Predictions predict(Table table) {
    if (fitted instanceof ClassificationModel classifier) {
      return new Predictions(
          new Predictions.Classes(), classifier.probabilities(table), classifier.logOdds(table));
    }
    if (fitted instanceof QuantileModel quantiles) {
      return new Predictions(
          new Predictions.Quantiles(quantiles.quantileLevels()), quantiles.quantiles(table), null);
    }
    return anomalies((SvddModel) fitted, table);
  }

  private static Predictions anomalies(SvddModel sphere, Table table) {
    double[] scores = sphere.scores(table);
    double[][] verdicts = new double[scores.length][];
    double[][] ranks = new double[scores.length][];
    for (int row = 0; row < scores.length; row++) {
      verdicts[row] = scores[row] > sphere.threshold() ? new double[] {0, 1} : new double[] {1, 0};
      ranks[row] = new double[] {-scores[row], scores[row]};
    }
    return new Predictions(
        new Predictions.Anomalies(sphere.normalLabel().orElseThrow()), verdicts, ranks);
  }

  @Override
  public Optional<Model> model() {
    return Optional.of(fitted);
  }
}
