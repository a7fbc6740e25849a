package org.jelboost.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.formats.Samples.READER;
import static org.jelboost.formats.Samples.cells;
import static org.jelboost.formats.Samples.gzip;
import static org.jelboost.formats.Samples.names;
import static org.jelboost.formats.Samples.path;
import static org.jelboost.formats.Samples.read;
import static org.jelboost.formats.Samples.refusal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibsvmTest {
  private static final String FILE =
      "# made for a test\n\n+1 qid:7 1:0.5 3:1.250 # first\n-1 qid:9 2:-2e1\r\n+1 qid:7\t3:nan 1:4";

  private static TableReader trainedOn(String content) {
    return READER.withSchema(read(READER, content).table().schema());
  }

  @Test
  void omittedCellsAreZeroAndTheLabelIsLast() {
    LoadedTable loaded = read(READER, FILE);

    assertThat(names(loaded)).containsExactly("f1", "f2", "f3", "label");
    assertThat(cells(loaded, "f1")).containsExactly("0.5", "0", "4");
    assertThat(cells(loaded, "f2")).containsExactly("0", "-20", "0");
    assertThat(cells(loaded, "f3")).containsExactly("1.25", "0", "?");
    assertThat(cells(loaded, "label")).containsExactly("1", "-1", "1");
    assertThat(loaded.line(2)).isEqualTo(5);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void theQueryIsThereIfItIsNamed() {
    assertThat(cells(read(READER.withNominal("qid"), FILE), "qid")).containsExactly("7", "9", "7");
    assertThat(read(trainedOn(FILE).withText("qid"), FILE).text("qid"))
        .containsExactly("7", "9", "7");
  }

  @Test
  void smallWholeNumbersAreNotTakenForCsv() {
    LoadedTable loaded = READER.read(path("text/small-int.svm"));

    assertThat(loaded.table().rowCount()).isEqualTo(30);
    assertThat(cells(loaded, "f3")).startsWith("2", "1", "3");
  }

  @Test
  void packingAndMarksChangeNothing() throws IOException {
    for (byte[] saved :
        List.of(
            gzip(FILE.getBytes(UTF_8)), FILE.getBytes(UTF_16), ("\ufeff" + FILE).getBytes(UTF_8))) {
      assertThat(cells(read(READER, saved), "f1")).containsExactly("0.5", "0", "4");
    }
  }

  @Test
  void aWideFileStaysSparse() {
    StringBuilder file = new StringBuilder();
    for (int row = 0; row < 20_000; row++) {
      file.append(row % 2).append(' ').append(1 + row % 5000).append(":0.5\n");
    }

    // Dense, it would take 800 MB.
    Table table = read(READER, file.toString()).table();

    assertThat(table.featureCount()).isEqualTo(5000);
    assertThat(table.feature(4999).storedCount()).isEqualTo(4);
  }

  @Test
  void aLaterFileMayHaveFewerOrMoreIndexes() {
    LoadedTable fewer = read(trainedOn(FILE), "1 1:2\n");
    LoadedTable more = read(trainedOn(FILE), "1 3:2 9000000:5\n");

    assertThat(cells(fewer, "f3")).containsExactly("0");
    assertThat(fewer.warnings()).isEmpty();
    assertThat(cells(more, "f3")).containsExactly("2");
    assertThat(cells(more, "label")).containsExactly("1");
    assertThat(more.warnings()).singleElement().asString().contains("end at 3", "9000000");
  }

  @Test
  void indexesMayCountFromZero() {
    assertThat(cells(read(trainedOn("1 0:2 1:7\n0 1:4\n"), "1 1:5\n"), "f1")).containsExactly("5");
    assertThat(read(trainedOn(FILE), "1 0:2\n").warnings())
        .singleElement()
        .asString()
        .contains("counts from 0");
  }

  @Test
  void aModelOfNamedColumnsTakesThemInOrder() {
    TableReader named = trainedOn("a,b,y\n0.5,3,0\n1.5,9,1\n");
    LoadedTable loaded = read(named, "1 2:7\n");

    assertThat(cells(loaded, "b")).containsExactly("7");
    assertThat(cells(loaded, "y")).containsExactly("1");
    assertThat(loaded.warnings()).singleElement().asString().contains("with 1 for 'a'");
    assertThat(refusal(() -> read(named, "1 3:7\n"))).contains("only 2 features");
    assertThat(refusal(() -> read(trainedOn("a,y\nu,0\nu,1\n"), "1 1:7\n")))
        .contains("'a' has labels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,2 1:1|'1,2' lists several labels",
        "1:1 2:1|the line starts with '1:1'",
        "1 1:x|'x' is not a number",
        "1 1:|'1:' is not of the form",
        "1 -1:2|'-1:2' is not of the form",
        "1 2:1 2:3|the index 2 occurs twice",
        "1 1:0,5|'0,5' is not a number",
        "1 1:1,500|'1,500' is not a number",
        "1 200000:1|the index 200000 is more than the limit of 199997",
        "1 99999999999999999999:1|an index is more than the limit"
      })
  void aBadLineIsNamed(String line, String cause) {
    assertThat(refusal(() -> read(READER, "0 1:1\n" + line + "\n")))
        .startsWith("f, line 2: " + cause);
  }

  @Test
  void anEndlessLineIsRefused(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("long.svm");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int piece = 0; piece < 20; piece++) {
        out.write("1 1:1".repeat(200_000).getBytes(UTF_8));
      }
    }

    assertThat(refusal(() -> READER.read(file))).contains("characters in a line");
  }
}
