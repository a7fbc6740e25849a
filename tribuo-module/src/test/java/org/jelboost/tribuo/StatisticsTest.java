package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.util.List;
import java.util.Map;
import org.jelboost.el.Difference;
import org.jelboost.stats.drift.ColumnDrift;
import org.jelboost.stats.drift.DriftReport;
import org.jelboost.stats.loss.Measure;
import org.jelboost.stats.loss.Scorecard;
import org.jelboost.stats.ranking.Association;
import org.jelboost.stats.ranking.FeatureRanking;
import org.jelboost.stats.ranking.RankedFeature;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Feature;
import org.tribuo.MutableDataset;
import org.tribuo.SelectedFeatureSet;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.dataset.SelectedFeatureDataset;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.evaluation.metrics.MetricTarget;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.evaluation.RegressionEvaluator;
import org.tribuo.regression.rtree.CARTRegressionTrainer;

/** Feature selection, losses and drift. */
class StatisticsTest {
  @Test
  void theSelectorKeepsTheBestFeaturesOfCoreWithTheirIntervals() {
    List<RankedFeature> expected = FeatureRanking.withDefaults().of(Data.WDBC).subList(0, 3);
    AssociationSelector<Label> selector = AssociationSelector.<Label>withDefaults().withK(3);
    SelectedFeatureSet selected = selector.select(Data.wdbc());

    assertThat(selector.rank(Data.wdbc())).hasToString(expected.toString());
    assertThat(new SelectedFeatureDataset<>(Data.wdbc(), selected).getFeatureMap().keySet())
        .containsExactlyInAnyOrderElementsOf(expected.stream().map(RankedFeature::name).toList());
    assertThatThrownBy(() -> selector.withK(0)).hasMessageContaining("k must be");
  }

  @Test
  void theProvenanceOfASelectionRebuildsItsSelector() {
    Dataset<Regressor> data = Data.twoDimensions(100, 1);
    var unnamed = AssociationSelector.<Regressor>withDefaults();
    var selector = unnamed.withCorrelation(Association.KENDALL).withDimension("a").withLevel(0.9);
    ConfigurationManager manager = new ConfigurationManager();
    manager.addConfiguration(
        ProvenanceUtil.extractConfiguration(
            selector.select(data).getProvenance().getFeatureSelectorProvenance()));

    assertThat(manager.lookupAll(AssociationSelector.class).get(0))
        .hasToString(selector.toString());
    assertThat(selector.rank(data).get(0).estimate().upper()).isNegative();
    assertThatThrownBy(() -> unnamed.select(data)).hasMessageContaining("one of the dimensions");
  }

  @Test
  void theErrorsOfAnyRegressorAreTribuosOwn() {
    var model = new CARTRegressionTrainer(3).train(Data.twoDimensions(200, 1));
    Dataset<Regressor> test = Data.twoDimensions(200, 2);
    Regressor z = new Regressor("z", Double.NaN);
    var own = new RegressionEvaluator().evaluate(model, test);
    var ours = LossEvaluator.forRegressors().withLevel(0.9).evaluate(model, test);

    assertThat(ours.get(new MetricID<>(new MetricTarget<>(z), "mae")))
        .isCloseTo(own.mae(z), within(1e-9));
    assertThat(Math.sqrt(ours.scorecard("z").estimate(Measure.MSE).value()))
        .isCloseTo(own.rmse(z), within(1e-9));
    assertThat(ours.toString()).contains("90% interval", "residual symmetry: p = ");
  }

  @Test
  void theErrorRateIsTribuosOwn() {
    var model = new CARTClassificationTrainer(1).train(Data.iris());
    LossEvaluation<Label> losses = LossEvaluator.forLabels().evaluate(model, Data.iris());
    assertThat(losses.get(LossEvaluation.id(Measure.ERROR)))
        .isCloseTo(1 - new LabelEvaluator().evaluate(model, Data.iris()).accuracy(), within(1e-12));
    // The stump separates one class of three, and leaves the others even.
    assertThat(losses.scorecard().estimate(Measure.LOG_LOSS).value())
        .isCloseTo(2 * Math.log(2) / 3, within(1e-6));
  }

  @Test
  void crossValidationsWithOneSeedArePaired() {
    Scorecard quantiles = pooled(QuantileBoostTrainer.withDefaults().withRounds(30));
    Scorecard stump = pooled(new CARTRegressionTrainer(1));
    Map<Measure, List<Difference>> differences = quantiles.compare(List.of(stump));

    assertThat(quantiles.estimate(Measure.coverage(0.9)).count()).isEqualTo(Data.CPU.rowCount());
    assertThat(differences.keySet())
        .containsExactly(Measure.MAE, Measure.MSE, Measure.RANK_CORRELATION, Measure.pinball(0.5));
    assertThat(differences.get(Measure.RANK_CORRELATION).get(0).estimate().lower()).isPositive();
  }

  @Test
  void driftComparesANewFeatureWithZeroAndNotesAbsentLabels() {
    MutableDataset<Label> before = Data.empty(new LabelFactory());
    MutableDataset<Label> after = Data.empty(new LabelFactory());
    for (int row = 1; row <= 40; row++) {
      before.add(Data.example(new Label("class " + row % 2), "x", row));
      after.add(
          new ArrayExample<>(
              LabelFactory.UNKNOWN_LABEL, List.of(new Feature("x", row), new Feature("new", 1))));
    }
    DriftReport report = TribuoDrift.of(before, after);

    assertThat(report.columns()).extracting(ColumnDrift::name).containsExactly("new", "x");
    assertThat(report.columns().get(0).size().value()).isEqualTo(1);
    assertThat(report.onlyBefore()).containsExactly("label");
    assertThat(TribuoDrift.of(Data.twoDimensions(30, 1), Data.twoDimensions(30, 2)).columns())
        .extracting(ColumnDrift::name)
        .containsExactlyInAnyOrder("x", "a", "z");
  }

  private static Scorecard pooled(Trainer<Regressor> trainer) {
    var folds = new CrossValidation<>(trainer, Data.cpu(), new RegressionEvaluator(), 3).evaluate();
    return LossEvaluator.forRegressors().summarizeFolds(folds).scorecard();
  }
}
