package org.jelboost.benchmarks.peers;

import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.calendar.DateView;

/**
 * What a practitioner would do, on one thread: take dates apart, code text by the target, stop
 * early, search a little and average several models.
 */
public final class Rival {
  private Rival() {}

  /** For each test row, XGBoost's probability of each class or LightGBM's quantiles. */
  public static double[][] fitAndPredict(Table training, Table test) throws Exception {
    DateExpansion dates = DateExpansion.of(training, DateView.CALENDAR);
    return training.schema().target().isNominal()
        ? TunedXgBoost.probabilities(dates.expand(training), dates.expand(test))
        : TunedLightGbm.quantiles(dates.expand(training), dates.expand(test));
  }

  /** One more round of a fit, and its held-out loss afterwards. */
  interface Round {
    double take(int round) throws Exception;
  }

  /** The number of rounds with the least held-out loss, and that loss. */
  record Stop(int rounds, double loss) {
    static Stop of(int most, int patience, Round next) throws Exception {
      Stop best = new Stop(0, Double.POSITIVE_INFINITY);
      for (int round = 0; round < Math.min(most, best.rounds + patience); round++) {
        double loss = next.take(round);
        best = loss < best.loss ? new Stop(round + 1, loss) : best;
      }
      return best;
    }
  }

  static double[][] mean(List<double[][]> predictions) {
    double[][] mean = new double[predictions.get(0).length][predictions.get(0)[0].length];
    for (double[][] rows : predictions) {
      for (int row = 0; row < mean.length; row++) {
        for (int output = 0; output < mean[row].length; output++) {
          mean[row][output] += rows[row][output] / predictions.size();
        }
      }
    }
    return mean;
  }
}
