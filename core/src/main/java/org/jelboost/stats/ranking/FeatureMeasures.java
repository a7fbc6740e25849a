package org.jelboost.stats.ranking;

import java.util.Arrays;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.stats.internal.ClassGini;
import org.jelboost.stats.internal.CompleteRows;
import org.jelboost.stats.internal.Correlations;
import org.jelboost.stats.internal.Jackknifed;
import org.jelboost.stats.internal.PairMeans;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.SquaredShare;
import org.jelboost.stats.internal.Vectors;

/** Measures any feature of one table against its target. */
final class FeatureMeasures {
  private final Table table;
  private final Association correlation;
  private final EmpiricalLikelihood engine;
  private final FeatureRows rows;

  FeatureMeasures(Table table, Association correlation, EmpiricalLikelihood engine) {
    this.table = table;
    this.correlation = correlation;
    this.engine = engine;
    rows = new FeatureRows(table);
  }

  RankedFeature of(int index) {
    Column feature = table.schema().features().get(index);
    Association measure =
        table.schema().target().isNominal()
            ? Association.CATEGORICAL_GINI
            : feature.isNominal() ? Association.GINI_RATIO : correlation;
    return new RankedFeature(
        index, feature.name(), measure, Results.recomputed(engine, () -> estimate(index, measure)));
  }

  private Estimate estimate(int index, Association measure) {
    Cells cells = table.feature(index);
    Jackknifed jackknifed =
        switch (measure) {
          case CATEGORICAL_GINI ->
              table.schema().features().get(index).isNominal()
                  ? ClassGini.ofCategories(rows.byClass(cells))
                  : ClassGini.ofNumbers(rows.byClass(cells));
          case GINI_RATIO -> ClassGini.ofNumbers(withRareLevelsPooled(rows.afterTarget(cells)));
          case SPEARMAN -> Correlations.spearman(rows.afterTarget(cells));
          case KENDALL -> Correlations.kendall(rows.afterTarget(cells));
          case GINI_CORRELATION -> Correlations.gini(rows.afterTarget(cells));
        };

    return switch (measure) {
      case CATEGORICAL_GINI -> SquaredShare.of(jackknifed, engine);
      case GINI_RATIO -> asCorrelation(SquaredShare.of(jackknifed, engine));
      case SPEARMAN, KENDALL, GINI_CORRELATION ->
          jackknifed.likelihood(engine).range(-1, 1).build();
    };
  }

  /** Leaving rare levels out would score a near-identifier by the few rows that repeat a level. */
  private static CompleteRows withRareLevelsPooled(CompleteRows all) {
    Ranks levels = Ranks.of(all.column(1), all.counts());
    double[] sizes = all.sampling().unitsIn(levels);
    int[] groups = levels.groups();
    double[] pooled =
        Vectors.of(
            all.size(), row -> sizes[groups[row]] < PairMeans.LEAST_CASES ? -1 : groups[row]);
    CompleteRows rows =
        new CompleteRows(
            new double[][] {all.column(0), pooled}, all.counts(), all.warnings(), all.sampling());
    return Arrays.stream(sizes).filter(size -> size < PairMeans.LEAST_CASES).count() > 1
        ? rows.withWarning(
            "levels of fewer than 3 " + all.sampling().unitName() + " count as one level")
        : rows;
  }

  private static Estimate asCorrelation(Estimate gini) {
    EstimateBuilder result =
        gini.toBuilder()
            .value(toCorrelation(gini.value()))
            .centre(toCorrelation(gini.centre()))
            .standardError(Double.NaN)
            .statistic(r -> Math.abs(r) > 1 ? Double.POSITIVE_INFINITY : gini.statistic(toGini(r)));
    if (!Double.isNaN(gini.lower())) {
      result.interval(toCorrelation(gini.lower()), toCorrelation(gini.upper()));
    }
    return result.build();
  }

  private static double toCorrelation(double gini) {
    double size = Math.min(1, Math.abs(gini));
    return Math.copySign(Math.sqrt(size * (2 - size)), gini);
  }

  private static double toGini(double r) {
    return r * Math.abs(r) / (1 + Math.sqrt(1 - r * r));
  }
}
