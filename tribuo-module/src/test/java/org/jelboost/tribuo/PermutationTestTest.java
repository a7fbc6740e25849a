package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.PermutationTest;
import org.jelboost.roc.Scorer;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;

class PermutationTestTest {
  private static final CrossValidation FOLDS = CrossValidation.withDefaults().withFolds(3);
  private static final RocEvaluator<Label> LABELS =
      RocEvaluator.forLabels().withCrossValidation(FOLDS);
  private final ProbitBoostTrainer stumps = ProbitBoostTrainer.asPublished().withRounds(5);

  @Test
  void noiseGetsThePValueThatCoreGives() {
    SplittableRandom random = new SplittableRandom(4);
    double[] labels = random.ints(60, 0, 3).mapToDouble(draw -> draw == 2 ? 1 : 0).toArray();

    Table noise =
        Table.ofColumns(
            Schema.of(List.of(Column.numeric("x")), Column.nominal("y", List.of("no", "yes"))),
            random.doubles(60).toArray(),
            labels);
    Estimate core =
        PermutationTest.withDefaults()
            .withPermutations(19)
            .withCrossValidation(FOLDS)
            .run(noise, Scorer.of(ProbitBoost.asPublished().withRounds(5)), Auc.withDefaults());

    Estimate ours = LABELS.permutationTest(stumps, TribuoData.ofLabels(noise), 19);

    assertThat(ours.pValue()).isEqualTo(core.pValue()).isGreaterThan(0.05);
    assertThat(ours.value()).isCloseTo(core.value(), within(1e-12));
  }

  @Test
  void aSignalBeatsEveryShuffleByTheMainMeasure() {
    var ordered = LABELS.withOrder(Data.IRIS.schema().target().levels());
    Estimate trees = ordered.permutationTest(new CARTClassificationTrainer(3), Data.iris(), 9);
    assertThat(trees.pValue()).isEqualTo(0.1);
    assertThat(ordered.permutationTest(stumps, Data.iris(), 1).value())
        .isCloseTo(ordered.crossValidate(stumps, Data.iris()).vus().value(), within(1e-3));

    var events = RocEvaluator.forEvents().withCrossValidation(FOLDS);
    assertThat(events.permutationTest(SvddTrainer.withDefaults(), Data.events(), 4).pValue())
        .isEqualTo(0.2);
  }

  @Test
  void weightsAreRefused() {
    Dataset<Label> weighted = Data.iris();
    weighted.getExample(0).setWeight(2);
    assertThatThrownBy(() -> LABELS.permutationTest(stumps, weighted, 9))
        .hasMessageContaining("weights");
  }
}
