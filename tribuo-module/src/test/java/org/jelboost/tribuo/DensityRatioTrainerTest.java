package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.stats.densityratio.DensityRatioModel;
import org.junit.jupiter.api.Test;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;

class DensityRatioTrainerTest {
  @Test
  void predictsAsCoreDoes() {
    String index = Data.WDBC.schema().features().get(1).name();
    DensityRatioModel core =
        DensityRatio.withDefaults().withIndex(index).withBandwidth(9).withRidge(3).fit(Data.WDBC);
    DensityRatioLabelModel model =
        DensityRatioTrainer.withDefaults()
            .withIndex(index)
            .withBandwidth(9)
            .withRidge(3)
            .train(Data.wdbc());
    List<Prediction<Label>> predictions = model.predict(Data.wdbc());
    assertThat(model.generatesProbabilities()).isTrue();
    assertThat(
            predictions.stream()
                .map(each -> Data.probabilities(each, core.classes()))
                .toArray(double[][]::new))
        .isDeepEqualTo(core.probabilities(Data.WDBC));
  }
}
