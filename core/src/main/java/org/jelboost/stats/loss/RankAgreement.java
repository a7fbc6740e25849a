package org.jelboost.stats.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.internal.Contributions;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Jackknifed;
import org.jelboost.stats.internal.RowMeans;
import org.jelboost.stats.internal.Vectors;

/**
 * Spearman's rho of one model's predictions with the targets, or that of the first of two minus the
 * second's. The jackknife is linear, so the pseudo-values of a difference are differences.
 */
record RankAgreement(List<PointPredictions> models, RowSetting setting) {
  Estimate estimate(EmpiricalLikelihood engine, RowMeans means) {
    return PointPredictions.orUndefined(
        engine,
        () -> {
          CompleteRows rows = rows();
          Jackknifed rho = jackknifed(rows);
          return means.isPlain() || !rho.refusal().isEmpty()
              ? rho.likelihood(engine).range(-models.size(), models.size()).build()
              : rho.result(
                      engine, () -> means.pseudoValues(contributions(rows, rho), models.size()))
                  .build();
        });
  }

  /** Empty if the rows allow no pseudo-values. */
  Optional<Contributions> contributions() {
    try {
      CompleteRows rows = rows();
      return Optional.of(jackknifed(rows))
          .filter(rho -> rho.refusal().isEmpty())
          .map(rho -> contributions(rows, rho));
    } catch (InvalidInputException refusal) {
      return Optional.empty();
    }
  }

  /** Each model's targets and predictions, and last the row numbers. */
  private CompleteRows rows() {
    List<double[]> columns = new ArrayList<>();
    models.forEach(model -> columns.addAll(List.of(model.targets, model.predictions)));
    double[] weights = setting.weights();
    columns.add(Vectors.of(weights.length, row -> row));
    return CompleteRows.counted(
        setting.areCounts() ? Checks.wholeWeights(weights) : RowWeights.fromOne(weights),
        columns.toArray(double[][]::new));
  }

  private Jackknifed jackknifed(CompleteRows rows) {
    return IntStream.range(0, models.size())
        .mapToObj(model -> Arrays.copyOfRange(rows.columns(), 2 * model, 2 * model + 2))
        .map(pair -> Correlations.spearman(new CompleteRows(pair, rows.counts(), rows.warnings())))
        .reduce(Jackknifed::minus)
        .orElseThrow();
  }

  private Contributions contributions(CompleteRows rows, Jackknifed rho) {
    double[] pseudoValues = rho.valuesAt(0);
    double[] values = new double[setting.weights().length];
    double[] weights = new double[values.length];
    for (int kept = 0; kept < rows.size(); kept++) {
      int row = (int) rows.column(2 * models.size())[kept];
      values[row] = pseudoValues[kept];
      weights[row] = rows.counts()[kept];
    }
    return Contributions.ofMean(
        values, weights, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
