package org.jelboost.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.gzip;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.refusal;
import static org.jelboost.datasets.io.Reading.show;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.internal.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
  @Test
  void filesAreKnownByContent(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("data.arff"), gzip("x,y\n1,a\n".getBytes(UTF_8)));

    assertThat(show(DEFAULTS.read(file))).isEqualTo("x=1 y=<a>");
    assertThatThrownBy(() -> DEFAULTS.read(folder)).hasMessageContaining("directory");
    assertThatThrownBy(() -> DEFAULTS.read(folder.resolve("no.csv")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith("no.csv: there is no such file");
  }

  @Test
  void aPipeThatTricklesSeveralGzipMembers() {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(gzip("x,y\n1,é\n".getBytes(UTF_8)));
    members.writeBytes(gzip(Reading.lines(3000, i -> i + ",é").getBytes(UTF_8)));
    InputStream pipe =
        new ByteArrayInputStream(members.toByteArray()) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 1));
          }

          @Override
          public synchronized int available() {
            throw new IllegalStateException("a pipe opened as a file cannot tell");
          }
        };

    assertThat(DEFAULTS.read(pipe, "pipe").table().rowCount()).isEqualTo(3001);
  }

  @Test
  void aCutGzipFileIsNotReadInPart() {
    byte[] packed = gzip(Reading.lines(100_000, i -> i + ",a").getBytes(UTF_8));

    assertThat(refusal(DEFAULTS, Arrays.copyOf(packed, packed.length - 100)))
        .isEqualTo("f: the gzip data is damaged or cut short");
  }

  @ParameterizedTest
  @CsvSource({
    "[Content_Types].xml, xlsx",
    "mimetypeapplication/vnd.oasis.opendocument.spreadsheet, ods"
  })
  void workbooksAreToldHowToBeSaved(String firstEntry, String kind) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(firstEntry));
    }

    assertThat(refusal(DEFAULTS, bytes.toByteArray()))
        .contains("workbook (" + kind + ")", "CSV UTF-8");
  }

  @Test
  void otherBinaryFiles() {
    assertThat(refusal(DEFAULTS, new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}))
        .contains("workbook (xls)");
    assertThat(refusal(DEFAULTS, new byte[64])).contains("binary file");
  }

  @Test
  void limits() {
    assertThat(refusal("a,b\n1," + "x".repeat(Limits.CELL_CHARS + 1)))
        .contains("line 2", "characters in a cell");
    assertThat(refusal("a,b\n1,\"" + "x\n".repeat(2 * Limits.CELL_CHARS)))
        .contains("line 2", "characters in a cell");
    assertThat(refusal("a,".repeat(Limits.COLUMNS) + "a\n")).contains("limit of 200000 columns");
    assertThat(refusal("x".repeat(Limits.LINE_CHARS + 1))).contains("characters in a line");
    assertThat(
            refusal(
                DEFAULTS, gzip(("x\n" + (" ".repeat(99_999) + "\n").repeat(170)).getBytes(UTF_8))))
        .contains("unpacks to more");
  }

  @Test
  void tooManyLabelsStopOnlyThoseWhoNeedThem() {
    String text = "name,y\n" + Reading.lines(Limits.LEVELS + 1, i -> "p" + i + ",a");

    assertThat(read(text).warnings()).singleElement().asString().contains("'name'", "left out");
    assertThat(refusal(DEFAULTS.withTarget("name"), text))
        .contains("line 100002", "different labels");
  }
}
