package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jelboost.stats.loss.Measure;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.Model;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.ensemble.AdaBoostTrainer;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;

class ExplanationTest {
  @Test
  void contributionsAddUpToTheProbitOfTheProbability() {
    Dataset<Label> dataset = Data.wdbc();
    BoostedLabelModel model =
        ProbitBoostTrainer.asPublished().withRounds(10).withMaxDepth(2).train(dataset);
    for (Example<Label> example : dataset.getData().subList(0, 30)) {
      Excuse<Label> excuse = model.getExcuse(example).orElseThrow();
      for (Label label : excuse.getPrediction().getOutputScores().values()) {
        assertThat(
                NormalDistribution.of(0, 1)
                    .cumulativeProbability(sum(excuse.excuse(label.getLabel()))))
            .isCloseTo(label.getScore(), within(1e-9));
      }
    }
  }

  @Test
  void contributionsAddUpToEachDimensionsPrediction() {
    Dataset<Regressor> dataset = Data.twoDimensions(200, 1);
    QuantileRegressorModel model =
        LinearQuantileTrainer.withDefaults().withRounds(30).train(dataset);
    Excuse<Regressor> excuse = model.getExcuse(dataset.getExample(0)).orElseThrow();
    for (Regressor.DimensionTuple dimension : excuse.getPrediction().getOutput()) {
      assertThat(excuse.excuse(dimension.getName()))
          .extracting(Pair::getA)
          .containsExactly("x", Model.BIAS_FEATURE);
      assertThat(sum(excuse.excuse(dimension.getName())))
          .isCloseTo(dimension.getValue(), within(1e-9));
    }
    assertThat(model.getTopFeatures(1)).containsOnlyKeys("a", "z");
  }

  @Test
  void topFeaturesAreRankedAndCut() {
    BoostedLabelModel model = ProbitBoostTrainer.asPublished().withRounds(20).train(Data.iris());
    List<Pair<String, Double>> all = model.getTopFeatures(-1).get(Model.ALL_OUTPUTS);
    assertThat(all).isSortedAccordingTo(Comparator.comparing(pair -> -pair.getB()));
    assertThat(sum(all)).isCloseTo(1, within(1e-12));
    assertThat(all.get(0).getA()).startsWith("petal");
    assertThat(model.getTopFeatures(2).get(Model.ALL_OUTPUTS)).isEqualTo(all.subList(0, 2));
  }

  @Test
  void tribuosEnsemblesTrainExplainAndSaveOurModels() {
    Dataset<Label> dataset = Data.iris();
    ProbitBoostTrainer member = ProbitBoostTrainer.asPublished().withRounds(3);
    for (Trainer<Label> trainer :
        List.of(
            new BaggingTrainer<>(member, new FullyWeightedVotingCombiner(), 3),
            new AdaBoostTrainer(member, 3))) {
      Model<Label> model = trainer.train(dataset);
      assertThat(new LabelEvaluator().evaluate(model, dataset).accuracy()).isGreaterThan(0.93);
      assertThat(model.getTopFeatures(2).get(Model.ALL_OUTPUTS)).hasSize(2);
      assertThat(model.getExcuse(dataset.getExample(0))).isPresent();
      assertThat(Data.outputs(Model.deserialize(model.serialize()).castModel(Label.class), dataset))
          .isEqualTo(Data.outputs(model, dataset));
    }
  }

  @Test
  void baggedQuantilesAreEvaluatedAtTheirLevel() {
    Trainer<Regressor> bagged =
        new BaggingTrainer<>(
            LinearQuantileTrainer.withDefaults().withQuantiles(0.9), new AveragingCombiner(), 2);
    Model<Regressor> model = bagged.train(Data.twoDimensions(500, 1));
    Dataset<Regressor> test = Data.twoDimensions(1000, 2);
    assertThat(
            LossEvaluator.forPredictionsAt(0.9)
                .evaluate(model, test)
                .get(LossEvaluation.id(Measure.coverage(0.9), "z")))
        .isCloseTo(0.9, within(0.05));
  }

  private static double sum(List<Pair<String, Double>> pairs) {
    return pairs.stream().mapToDouble(Pair::getB).sum();
  }
}
