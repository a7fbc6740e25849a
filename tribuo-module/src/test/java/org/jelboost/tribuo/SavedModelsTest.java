package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.Datasets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.protos.core.ModelProto;
import org.tribuo.regression.RegressionFactory;

/** The fixtures were saved by the first release. Add to them; never replace one. */
class SavedModelsTest {
  @TempDir Path folder;

  @Test
  void theFixturesLoadAndPredictAsWhenTheyWereSaved() throws IOException {
    Example<Label> flower = Data.iris().getExample(70);
    assertThat(load("trees", BoostedLabelModel.class).predict(flower).getOutput().getScore())
        .isCloseTo(0.3749399322109468, within(1e-12));
    assertThat(load("weak-trainer", BoostedLabelModel.class).predict(flower).getOutput().getScore())
        .isCloseTo(0.593860140768231, within(1e-12));
    assertThat(
            load("quantiles", QuantileRegressorModel.class)
                .quantiles(Data.example(RegressionFactory.UNKNOWN_REGRESSOR, "x", 0.5), "z"))
        .containsExactly(
            new double[] {101.4074306483239, 105.00765297603462, 108.18570311794292},
            within(1e-12));
    assertThat(
            load("svdd", SvddEventModel.class)
                .predict(Data.events().getExample(70))
                .getOutput()
                .getScore())
        .isCloseTo(0.8387686766253276, within(1e-12));
    Example<Label> patient = TribuoData.ofLabels(Datasets.load("asah")).getExample(5);
    assertThat(
            load("density-ratio", DensityRatioLabelModel.class)
                .predict(patient)
                .getOutput()
                .getScore())
        .isCloseTo(0.6552131619375019, within(1e-12));
  }

  @Test
  void aModelThatLearntItsGapsAsZerosGoesOnReadingThemSo() throws IOException {
    Dataset<Label> contracts = TribuoData.ofLabels(Datasets.load("labor"));
    assertThat(
            load("gaps", BoostedLabelModel.class).predict(contracts).stream()
                .mapToDouble(each -> each.getOutput().getScore())
                .sum())
        .isCloseTo(56.96983950639852, within(1e-10));
  }

  @Test
  void aChangedOrTruncatedFileGivesOurErrorOrTheSameModel() throws IOException {
    byte[] whole = fixture("trees");
    Dataset<Label> dataset = Data.iris();
    List<String> expected = Data.outputs(load(whole, BoostedLabelModel.class), dataset);
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] changed = whole.clone();
      changed[trial < 150 ? trial : random.nextInt(whole.length)] ^=
          (byte) (1 << random.nextInt(8));
      try {
        assertThat(Data.outputs(load(changed, BoostedLabelModel.class), dataset))
            .isEqualTo(expected);
      } catch (InvalidInputException e) {
        refused++;
      }
      byte[] cut = Arrays.copyOf(whole, trial < 150 ? trial : random.nextInt(whole.length));
      assertThatThrownBy(() -> load(cut, BoostedLabelModel.class))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("model.tribuo");
    }
    assertThat(refused).isGreaterThan(300);
  }

  @Test
  void errorsNameTheCause() throws IOException {
    byte[] newer =
        ModelProto.parseFrom(fixture("svdd")).toBuilder().setVersion(3).build().toByteArray();
    assertThatThrownBy(() -> load(newer, SvddEventModel.class))
        .hasMessageContainingAll("version 3", "upgrade");
    assertThatThrownBy(() -> load("svdd", BoostedLabelModel.class))
        .hasMessageContaining("is a org.jelboost.tribuo.SvddEventModel");
    byte[] damaged = fixture("svdd");
    damaged[damaged.length / 2]++;
    assertThatThrownBy(() -> load(damaged, SvddEventModel.class)).hasMessageContaining("checksum");
    assertThatThrownBy(() -> Model.deserialize(ModelProto.parseFrom(damaged)))
        .rootCause()
        .hasMessageContaining("checksum");
  }

  private <T extends Output<T>, M extends JelboostModel<T>> M load(String name, Class<M> type)
      throws IOException {
    return load(fixture(name), type);
  }

  private <T extends Output<T>, M extends JelboostModel<T>> M load(byte[] bytes, Class<M> type)
      throws IOException {
    return JelboostModel.load(Files.write(folder.resolve("model.tribuo"), bytes), type);
  }

  private static byte[] fixture(String name) throws IOException {
    try (InputStream in = SavedModelsTest.class.getResourceAsStream(name + ".tribuo")) {
      return in.readAllBytes();
    }
  }
}
