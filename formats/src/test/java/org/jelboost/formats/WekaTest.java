package org.jelboost.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.formats.Samples.READER;
import static org.jelboost.formats.Samples.cells;
import static org.jelboost.formats.Samples.names;
import static org.jelboost.formats.Samples.path;
import static org.jelboost.formats.Samples.read;
import static org.jelboost.formats.Samples.refusal;

import org.jelboost.datasets.io.LoadedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WekaTest {
  private static final String HEADER = "inst#,actual,predicted,error,prediction\n";

  @Test
  void starsAndClassNumbersAreDropped() {
    LoadedTable loaded = READER.read(path("text/weka-out.csv"));

    assertThat(names(loaded)).containsExactly("p_no", "p_yes", "actual");
    assertThat(cells(loaded, "p_yes")).startsWith("0.765", "0.386");
    assertThat(cells(loaded, "actual")).startsWith("yes", "yes", "yes", "no");
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void theProbabilityOfThePredictedClassGivesBoth() {
    LoadedTable full = READER.read(path("text/labor-distribution.csv"));
    LoadedTable brief = READER.read(path("text/labor-prediction.csv"));

    assertThat(cells(brief, "p_bad")).hasSize(57).isEqualTo(cells(full, "p_bad"));
    assertThat(cells(brief, "p_good")).isEqualTo(cells(full, "p_good"));
  }

  @Test
  void labelsMayHoldCommasAndQuotes() {
    LoadedTable loaded = READER.withIncluded("w", "the x", "predicted").read(path("text/odd.csv"));

    assertThat(cells(loaded, "actual")).endsWith("it's ill", "?", "not, ill");
    assertThat(cells(loaded, "predicted")).startsWith("not, ill", "not, ill", "it's ill");
    assertThat(cells(loaded, "p_it's ill")).startsWith("0", "0.106", "0.556");
    assertThat(cells(loaded, "w")).startsWith("a b", "c", "c", "?");
    assertThat(cells(loaded, "the x")).startsWith("1", "2", "?");
  }

  @Test
  void foldsAreWhereTheNumberingRestarts() {
    LoadedTable loaded = READER.withNominal("fold").read(path("text/iris-tabs.csv"));

    assertThat(names(loaded)).contains("p_Iris-setosa", "p_Iris-versicolor", "p_Iris-virginica");
    assertThat(cells(loaded, "fold")).filteredOn("10"::equals).hasSize(15);
  }

  @Test
  void aRowMayLackItsPredictionAndASummaryMayFollow() {
    String file = HEADER + "1,1:a,?,,?\n2,2:b,1:a,+,0.7\n\n=== Summary ===\nCorrect, 1\n";

    assertThat(cells(read(READER, file.getBytes(UTF_16)), "p_b")).containsExactly("?", "0.3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,3:c,1:a,+,0.4|-distribution", "2,1:z,1:z,,0.9|class 1 is 'z' here, but 'a' above",
        "2,1:a,1:a,|no prediction as Weka writes it", "2,1:a,1:a,,7|not a probability"
      })
  void whatWouldGiveAWrongScoreIsRefused(String line, String cause) {
    assertThat(refusal(() -> read(READER, HEADER + "1,1:a,1:a,,0.9\n" + line))).contains(cause);
  }

  @Test
  void anEmptyRowDoesNotEndTheTable() {
    String file = HEADER + "1,1:a,1:a,,0.9\n\n2,2:b,2:b,,0.8\n,,,,\n3,2:b,1:a,+,0.6\n";

    assertThat(cells(read(READER, file), "p_b")).containsExactly("0.1", "0.8", "0.4");
    assertThat(cells(read(READER, file.replace(',', ';')), "p_b")).hasSize(3);
  }

  /** Read as ordinary CSV, its column of predictions would be taken for a score. */
  @Test
  void aFileThatWasSavedAgainInQuotesIsRefused() {
    assertThat(refusal(() -> read(READER, HEADER.replaceAll("[\\w#]+", "\"$0\""))))
        .contains("as Weka wrote it");
  }

  @Test
  void otherLayoutsAreNamed() {
    String table = HEADER + "1,1:a,1:a,,0.9\n\n";

    assertThat(refusal(() -> read(READER, table + table))).contains("line 4: a second table");
    assertThat(refusal(() -> read(READER, "    inst#     actual  predicted error prediction\n")))
        .contains("choose CSV");
  }
}
