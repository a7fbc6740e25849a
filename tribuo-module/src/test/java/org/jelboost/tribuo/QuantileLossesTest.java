package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.jelboost.stats.loss.Measure;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.evaluation.EvaluationAggregator;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.evaluation.RegressionEvaluator;

class QuantileLossesTest {
  private final Dataset<Regressor> test = Data.twoDimensions(2000, 2);
  private final QuantileRegressorModel model =
      LinearQuantileTrainer.withDefaults().train(Data.twoDimensions(1000, 1));

  @Test
  void eachDimensionIsCoveredAndHasTheLossOfItsNoise() {
    LossEvaluation<Regressor> evaluation = LossEvaluator.forRegressors().evaluate(model, test);
    for (double level : model.quantileLevels()) {
      assertThat(evaluation.get(LossEvaluation.id(Measure.coverage(level), "a")))
          .isCloseTo(level, within(0.05));
      assertThat(evaluation.get(LossEvaluation.id(Measure.coverage(level), "z")))
          .isCloseTo(level, within(0.05));
    }
    // For normal noise the least pinball loss is σ·φ(z), where z is the level's normal quantile.
    assertThat(evaluation.get(LossEvaluation.id(Measure.pinball(0.9), "z")))
        .isCloseTo(0.1755, withinPercentage(8));
    assertThat(evaluation.get(LossEvaluation.id(Measure.pinball(0.5), "a")))
        .isCloseTo(0.03989, withinPercentage(8));
    assertThat(evaluation.get(LossEvaluation.id(Measure.pinball(0.5), "z")))
        .isCloseTo(
            new RegressionEvaluator().evaluate(model, test).mae(new Regressor("z", Double.NaN)) / 2,
            within(1e-9));
    assertThatThrownBy(() -> evaluation.scorecard())
        .hasMessageContaining("name one of the dimensions");
    assertThatThrownBy(() -> evaluation.scorecard("z").estimate(Measure.pinball(0.3)))
        .hasMessageContaining("0.3");
    assertThatThrownBy(() -> model.core("y")).hasMessageContaining("no dimension 'y'");
  }

  @Test
  void exampleWeightsCount() {
    for (Example<Regressor> example : test) {
      example.setWeight(
          Tables.valueOf(example.getOutput(), "z") <= model.quantiles(example, "z")[1] ? 1 : 0);
    }
    assertThat(
            LossEvaluator.forRegressors()
                .evaluate(model, test)
                .get(LossEvaluation.id(Measure.coverage(0.5), "z")))
        .isEqualTo(1);
  }

  @Test
  void foldsAreAggregated() {
    var folds =
        new CrossValidation<>(
                LinearQuantileTrainer.withDefaults().withRounds(30),
                test,
                LossEvaluator.forRegressors(),
                3)
            .evaluate();
    var coverage =
        EvaluationAggregator.summarizeCrossValidation(folds)
            .get(LossEvaluation.id(Measure.coverage(0.9), "z"));
    assertThat(coverage.getN()).isEqualTo(3);
    assertThat(coverage.getMean()).isCloseTo(0.9, within(0.03));
  }
}
