package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jelboost.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.AbstractClassifier;
import weka.core.Instances;
import weka.core.SerializationHelper;

/**
 * Models that Weka saved with the first release. They must always load, so never renew them. With
 * {@code -Djelboost.regenerate} a fixture that does not exist yet is written.
 */
class SavedModelsTest {
  private static final Path FOLDER = Path.of("src/test/saved-models");
  private static final int ROWS = 50;

  @ParameterizedTest
  @CsvSource({
    "probit, labor, meta.ProbitBoost -I 5",
    "gradient-probit, iris, meta.GradientProbitBoost -I 5 -weak-learner linear",
    "cb-adaboost-weka, labor, meta.CbAdaBoost -preset published -I 3 -W weka.classifiers.trees.DecisionStump",
    "quantile, cpu, meta.QuantileBoost -I 5",
    "linear-quantile, cpu, functions.LinearQuantile -I 5",
    "density-ratio, labor, functions.DensityRatio",
    "svdd, labor, misc.LSVDD",
    "svdd-weka, labor, misc.LSVDD -K weka.classifiers.functions.supportVector.RBFKernel"
  })
  void loadsWithItsOptionsAndPredictsAsItDid(String fixture, String name, String specification)
      throws Exception {
    Instances data = Fixtures.load(name);
    Path model = FOLDER.resolve(fixture + ".model");
    Path predictions = FOLDER.resolve(fixture + ".txt");
    if (System.getProperty("jelboost.regenerate") != null && Files.notExists(model)) {
      AbstractClassifier built = Fixtures.built(specification, data);
      SerializationHelper.write(model.toString(), built);
      Files.write(
          predictions, Arrays.stream(predict(built, data)).mapToObj(Double::toString).toList());
    }

    AbstractClassifier loaded = (AbstractClassifier) SerializationHelper.read(model.toString());

    assertThat(loaded.getOptions()).isEqualTo(Fixtures.classifier(specification).getOptions());
    assertThat(predict(loaded, data))
        .containsExactly(
            Files.readAllLines(predictions).stream().mapToDouble(Double::parseDouble).toArray(),
            within(1e-9));
  }

  @Test
  void noticesDamageInsideTheModel() throws Exception {
    byte[] file = Files.readAllBytes(FOLDER.resolve("probit.model"));
    int inside = new String(file, StandardCharsets.ISO_8859_1).indexOf("wage-increase-first-year");
    file[inside]++;

    assertThatThrownBy(() -> SerializationHelper.read(new ByteArrayInputStream(file)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("damaged");
  }

  private static double[] predict(AbstractClassifier classifier, Instances data) throws Exception {
    return Arrays.stream(classifier.distributionsForInstances(new Instances(data, 0, ROWS)))
        .mapToDouble(distribution -> distribution[0])
        .toArray();
  }
}
