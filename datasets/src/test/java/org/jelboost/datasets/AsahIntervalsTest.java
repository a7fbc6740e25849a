package org.jelboost.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of the R package pROC on its {@code aSAH} data. */
class AsahIntervalsTest {
  private static final Table ASAH = Datasets.load("asah");
  private static final Auc DELONG = Auc.withDefaults().withMethod(IntervalMethod.DELONG);

  private static Scores marker(String name) {
    return Scores.of(
        ASAH, IntStream.range(0, ASAH.rowCount()).mapToDouble(ASAH.cells(name)::get).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "s100b, .7313685637, .6301182118, .8326189156",
    "wfns, .8236788618, .7485348878, .8988228358"
  })
  void delongInterval(String name, double value, double lower, double upper) {
    Estimate auc = DELONG.of(marker(name));
    assertThat(marker(name).positive()).isEqualTo("Poor");
    assertThat(new double[] {auc.value(), auc.lower(), auc.upper()})
        .containsExactly(new double[] {value, lower, upper}, within(1e-10));
  }

  @Test
  void delongPairedTest() {
    assertThat(DELONG.difference(marker("s100b"), marker("wfns"), Pairing.PAIRED).pValue())
        .isCloseTo(.02717578223, within(1e-10));
  }

  @Test
  void partialArea() {
    assertThat(PartialAuc.upTo(0.1).of(marker("s100b")).value())
        .isCloseTo(.03275745257, within(1e-10));
  }
}
