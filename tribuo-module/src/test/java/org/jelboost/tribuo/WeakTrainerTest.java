package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTRegressionTrainer;

class WeakTrainerTest {
  /** Hides that a trainer takes example weights, and keeps what it was shown. */
  private record Unweighted(Trainer<Regressor> inner, List<Dataset<Regressor>> shown)
      implements Trainer<Regressor> {
    @Override
    public Model<Regressor> train(Dataset<Regressor> examples, Map<String, Provenance> run) {
      shown.add(examples);
      return inner.train(examples, run);
    }

    @Override
    public int getInvocationCount() {
      return inner.getInvocationCount();
    }

    @Override
    public void setInvocationCount(int count) {
      inner.setInvocationCount(count);
    }

    @Override
    public TrainerProvenance getProvenance() {
      return inner.getProvenance();
    }
  }

  @Test
  void tribuosStumpsGiveTheModelOfTheBuiltInOnes() {
    Table table = Data.IRIS.select(IntStream.range(50, 150).toArray());
    Dataset<Label> dataset = TribuoData.ofLabels(table);
    ProbitBoostTrainer builtIn = ProbitBoostTrainer.asPublished().withRounds(4);
    double[][] expected = builtIn.train(dataset).core().probabilities(table);
    double[][] hosted =
        builtIn
            .withWeakLearner(new CARTRegressionTrainer(1))
            .train(dataset)
            .core()
            .probabilities(table);
    for (int row = 0; row < expected.length; row++) {
      assertThat(hosted[row]).containsExactly(expected[row], within(1e-4));
    }
  }

  @Test
  void aTrainerWithoutWeightsGetsASampleDrawnByThem() {
    MutableDataset<Label> dataset = Data.empty(new LabelFactory());
    for (int row = 0; row < 1000; row++) {
      Example<Label> example = Data.example(new Label("class " + row % 2), "x", row % 2);
      example.setWeight(row % 2 == 0 ? 1 : 9);
      dataset.add(example);
    }
    Unweighted weak = new Unweighted(new CARTRegressionTrainer(1), new ArrayList<>());
    BoostedLabelModel model =
        GradientProbitBoostTrainer.asPublished().withRounds(1).withWeakLearner(weak).train(dataset);

    List<Example<Regressor>> shown = weak.shown.get(0).getData();
    assertThat(shown).extracting(Example::getWeight).containsOnly(1f);
    assertThat(shown.stream().filter(example -> example.lookup("x").getValue() == 1).count())
        .isBetween(860L, 940L);
    assertThat(new LabelEvaluator().evaluate(model, dataset).accuracy()).isEqualTo(1);
  }

  @Test
  void cbAdaBoostBoostsAClassifierButCannotExplainOrExportIt() {
    Dataset<Label> dataset = Data.wdbc();
    CARTClassificationTrainer stump = new CARTClassificationTrainer(1);
    BoostedLabelModel model =
        CbAdaBoostTrainer.asPublished().withRounds(15).withWeakLearner(stump).train(dataset);
    assertThat(new LabelEvaluator().evaluate(model, dataset).accuracy())
        .isGreaterThan(
            new LabelEvaluator().evaluate(stump.train(dataset), dataset).accuracy() + 0.02);
    assertThat(model.getExcuse(dataset.getExample(0))).isEmpty();
    assertThatThrownBy(() -> model.exportONNXModel("test", 1))
        .hasMessageContaining("built-in weak learner");
  }
}
