package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.evaluation.EvaluationAggregator;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.evaluation.RegressionEvaluator;

class QuantileEvaluatorTest {
  private final Dataset<Regressor> test = Data.twoDimensions(2000, 2);
  private final QuantileRegressorModel model =
      LinearQuantileTrainer.withDefaults().train(Data.twoDimensions(1000, 1));

  @Test
  void eachDimensionIsCoveredAndHasTheLossOfItsNoise() {
    QuantileEvaluation evaluation = QuantileEvaluator.forAllLevels().evaluate(model, test);
    for (double level : evaluation.levels()) {
      assertThat(evaluation.coverage("a", level)).isCloseTo(level, within(0.05));
      assertThat(evaluation.coverage("z", level)).isCloseTo(level, within(0.05));
    }
    // For normal noise the least pinball loss is σ·φ(z), where z is the level's normal quantile.
    assertThat(evaluation.pinball("z", 0.9)).isCloseTo(0.1755, withinPercentage(8));
    assertThat(evaluation.pinball("a", 0.5)).isCloseTo(0.03989, withinPercentage(8));
    assertThat(evaluation.pinball("z", 0.5))
        .isCloseTo(
            new RegressionEvaluator().evaluate(model, test).mae(new Regressor("z", Double.NaN)) / 2,
            within(1e-9));
    assertThatThrownBy(() -> evaluation.pinball(0.5))
        .hasMessageContaining("name one of the dimensions");
    assertThatThrownBy(() -> evaluation.pinball("z", 0.3)).hasMessageContaining("0.3");
    assertThatThrownBy(() -> model.core("y")).hasMessageContaining("no dimension 'y'");
  }

  @Test
  void exampleWeightsCount() {
    for (Example<Regressor> example : test) {
      example.setWeight(
          Tables.valueOf(example.getOutput(), "z") <= model.quantiles(example, "z")[1] ? 1 : 0);
    }
    assertThat(QuantileEvaluator.forAllLevels().evaluate(model, test).coverage("z", 0.5))
        .isEqualTo(1);
  }

  @Test
  void foldsAreAggregated() {
    var folds =
        new CrossValidation<>(
                LinearQuantileTrainer.withDefaults().withRounds(30),
                test,
                QuantileEvaluator.forAllLevels(),
                3)
            .evaluate();
    var coverage =
        EvaluationAggregator.summarizeCrossValidation(folds)
            .get(QuantileEvaluation.coverageId("z", 0.9));
    assertThat(coverage.getN()).isEqualTo(3);
    assertThat(coverage.getMean()).isCloseTo(0.9, within(0.03));
  }
}
