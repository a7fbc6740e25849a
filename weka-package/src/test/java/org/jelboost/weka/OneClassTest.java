package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.misc.LSVDD;
import weka.core.Instance;
import weka.core.Instances;

class OneClassTest {
  private final Instances data = Fixtures.load("ionosphere");
  private final Table table = Datasets.load("ionosphere");

  @ParameterizedTest
  @ValueSource(strings = {"b", "g"})
  void theOtherLabelGetsTheGradedScoreOfCore(String normal) throws Exception {
    LSVDD classifier =
        (LSVDD)
            Fixtures.built(
                "misc.LSVDD -rejected-share 0.2 -sigma 5 -C 0.5 -scaling none -S 4 -normal "
                    + normal,
                data);
    SvddModel model =
        Svdd.withDefaults()
            .withRejectedShare(0.2)
            .withSigma(5)
            .withC(0.5)
            .withScaling(Svdd.Scaling.NONE)
            .withSeed(4)
            .withNormalLabel(normal)
            .fit(table);
    int anomalous = 1 - data.classAttribute().indexOfValue(normal);

    for (int row = 0; row < data.size(); row++) {
      assertThat(classifier.distributionForInstance(data.get(row))[anomalous])
          .isEqualTo(model.gradedScore(table.row(row)));
      assertThat(classifier.classifyInstance(data.get(row)) == anomalous)
          .isEqualTo(model.isAnomaly(table.row(row)));
    }
  }

  @Test
  void withOneLabelAnomaliesAreUnclassified() throws Exception {
    Instances unary =
        WekaData.toInstances(
            table.withTarget(
                Column.nominal("kind", List.of("normal")), new double[table.rowCount()]));
    LSVDD classifier = (LSVDD) Fixtures.built("misc.LSVDD", normalOnly(unary));

    int rejected = 0;
    for (Instance instance : unary) {
      boolean anomaly = classifier.anomalyScore(instance) > classifier.core().threshold();
      assertThat(classifier.classifyInstance(instance))
          .isEqualByComparingTo(anomaly ? Double.NaN : 0);
      rejected += anomaly ? 1 : 0;
    }
    assertThat(rejected).isBetween(100, 160);
  }

  /** Leaves out the 126 bad radar returns. */
  private Instances normalOnly(Instances unary) {
    Instances normal = new Instances(unary, 0);
    IntStream.range(0, data.size())
        .filter(row -> data.get(row).toString(data.classIndex()).equals("g"))
        .forEach(row -> normal.add(unary.get(row)));
    return normal;
  }

  @ParameterizedTest
  @CsvSource({
    "RBFKernel -G 0.02, -sigma 5",
    "PolyKernel -E 1, -kernel linear",
    "PolyKernel -E 3 -L, -kernel polynomial -degree 3"
  })
  void aWekaKernelEqualsItsBuiltInTwinEvenAfterCopying(String kernel, String builtIn)
      throws Exception {
    Instances few = new Instances(data, 0, 120);
    LSVDD hosted =
        (LSVDD)
            AbstractClassifier.makeCopy(
                Fixtures.built(
                    "misc.LSVDD -C 1 -K \"weka.classifiers.functions.supportVector."
                        + kernel
                        + "\"",
                    few));
    LSVDD own = (LSVDD) Fixtures.built("misc.LSVDD -C 1 " + builtIn, few);

    assertThat(hosted.toString()).contains(kernel.substring(0, kernel.indexOf(' ')));
    for (Instance instance : few) {
      double expected = own.anomalyScore(instance);
      assertThat(hosted.anomalyScore(instance)).isCloseTo(expected, within(1e-4 * expected));
    }
  }
}
