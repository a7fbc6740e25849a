package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on the files that other programs wrote, which the module formats keeps. */
class FormatsTest {
  static final Path SAMPLES = Path.of("../formats/src/test/resources/org/jelboost/formats");
  private static final Path CSV = SAMPLES.resolve("visits.csv");
  private static final String LEARNER = "probit:rounds=10";

  @TempDir Path folder;

  private String predictions(Path training, Path later, String kept) {
    Path model = folder.resolve(training.getFileName() + ".jelboost");
    assertThat(Outcome.of("train --learner " + LEARNER, training, "--model", model).status())
        .isZero();
    Outcome predicted = Outcome.of("predict --keep " + kept, later, "--model", model);
    assertThat(predicted.status()).as(predicted.err()).isZero();
    return predicted.out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx/libreoffice.xlsx", "parquet/spark-parts"})
  void theFormatChangesNoResult(String name) throws IOException {
    Path copy = SAMPLES.resolve(name);
    String expected = predictions(CSV, CSV, "id");
    String evaluate = "evaluate --json --learner " + LEARNER;

    assertThat(expected).hasLineCount(61);
    assertThat(predictions(CSV, copy, "id")).isEqualTo(expected);
    assertThat(predictions(copy, CSV, "id")).isEqualTo(expected);
    assertThat(Outcome.of(evaluate, copy, "--test", CSV).estimate("metric=log_loss"))
        .isEqualTo(Outcome.of(evaluate, CSV, "--test", copy).estimate("metric=log_loss"));
  }

  @Test
  void columnsAreMeasuredAlikeInEitherFormat() {
    Path workbook = SAMPLES.resolve("xlsx/libreoffice.xlsx");
    Path parts = SAMPLES.resolve("parquet/spark-parts");
    for (String command : List.of("rank", "roc --label outcome --score count")) {
      assertThat(Outcome.of(command, parts).out().replace(parts.toString(), ""))
          .contains("60 rows")
          .isEqualTo(Outcome.of(command, workbook).out().replace(workbook.toString(), ""));
    }
  }

  /** Parquet's booleans are true and false, and a workbook's TRUE and FALSE. */
  @Test
  void aChangeOfFormatIsNoDrift() {
    Outcome drift =
        Outcome.of(
            "drift",
            SAMPLES.resolve("parquet/duckdb.parquet"),
            SAMPLES.resolve("xlsx/libreoffice.xlsx"));

    assertThat(drift.out()).contains("0 of 7 columns changed");
  }

  @Test
  void libsvmTextGivesTheModelOfItsTable() throws IOException {
    Path sparse = SAMPLES.resolve("text/small-int.svm");
    String rows =
        Files.readString(sparse)
            .replaceAll("(?m)^(\\S+) 1:(\\d+) 2:(\\d+) 3:(\\d+)$", "$2,$3,$4,$1");
    Path dense = Files.writeString(folder.resolve("dense.csv"), "f1,f2,f3,label\n" + rows);
    String expected = predictions(dense, dense, "label");

    assertThat(expected).hasLineCount(31);
    assertThat(predictions(sparse, dense, "label")).isEqualTo(expected);
    assertThat(predictions(dense, sparse, "label")).isEqualTo(expected);
  }

  @Test
  void aSheetCanBeNamed() {
    Outcome.of("rank --sheet Totals", SAMPLES.resolve("xlsx/sheets.xlsx"))
        .isRefusedWith("there is no sheet 'Totals'");
  }

  /** Weka's own summary of this run gives 0.965. */
  @ParameterizedTest
  @ValueSource(strings = {"distribution", "prediction"})
  void rocAgreesWithWeka(String column) throws IOException {
    Path file = SAMPLES.resolve("text/labor-" + column + ".csv");
    for (String options :
        List.of(
            "",
            " --label actual --score " + column,
            " --positive 2:good",
            " --label actual --score p_bad")) {
      assertThat(Outcome.of("roc --json" + options, file).estimate("metric=auc"))
          .isCloseTo(0.965, within(0.0005));
    }
    assertThat(Outcome.fed(Files.readString(file), "roc - --json").estimate("metric=auc"))
        .isCloseTo(0.965, within(0.0005));
  }

  @Test
  void rocMeasuresEachOfWekasClasses() throws IOException {
    assertThat(
            Outcome.of("roc --json", SAMPLES.resolve("text/iris-tabs.csv"))
                .estimate("metric=auc", "class=Iris-setosa"))
        .isEqualTo(1);
  }
}
