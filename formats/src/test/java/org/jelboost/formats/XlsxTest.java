package org.jelboost.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.formats.Samples.READER;
import static org.jelboost.formats.Samples.cells;
import static org.jelboost.formats.Samples.names;
import static org.jelboost.formats.Samples.path;
import static org.jelboost.formats.Samples.read;
import static org.jelboost.formats.Samples.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.junit.jupiter.api.Test;

class XlsxTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  private static LoadedTable sheet(String name) {
    return READER.withSheet(name).withIncluded("y").read(path("xlsx/sheets.xlsx"));
  }

  @Test
  void formulasGiveTheirSavedResultsAndErrorsAreGaps() {
    LoadedTable loaded = sheet("formulas");

    assertThat(cells(loaded, "ratio")).containsExactly("0.25", "?", "?");
    assertThat(cells(loaded, "word")).containsExactly("big", "?", "?");
    assertThat(cells(loaded, "test")).containsExactly("TRUE", "FALSE", "?");
    assertThat(cells(loaded, "due"))
        .containsExactly("2024-02-29T00:00:00Z", "2024-02-25T00:00:00Z", "?");
    assertThat(loaded.line(2)).isEqualTo(7);
    assertThat(loaded.warnings())
        .anyMatch(warning -> warning.contains("cell C5 holds the error '#DIV/0!'; such cells (2)"));
  }

  @Test
  void anEmptyRowIsPredictedToo() {
    TableReader reader =
        READER.withSheet("Formulas").withSchema(Schema.of(List.of(Column.numeric("a"))));

    assertThat(cells(reader.read(path("xlsx/sheets.xlsx")), "a"))
        .containsExactly("4", "0", "?", "2");
  }

  @Test
  void aFormatSaysWhatANumberIsButNeverRoundsIt() {
    LoadedTable loaded = READER.withSheet("2").withText("code").read(path("xlsx/sheets.xlsx"));

    assertThat(loaded.text("code")).containsExactly("000123", "000007");
    assertThat(cells(loaded, "share")).containsExactly("0.065", "0.06125");
    assertThat(cells(loaded, "clock"))
        .containsExactly("1970-01-01T13:30:00Z", "1970-01-01T06:00:00Z");
    assertThat(cells(loaded, "old"))
        .containsExactly("1899-12-01T00:00:00Z", "1900-03-01T00:00:00Z");
    assertThat(cells(loaded, "stay")).containsExactly("2.5", "3");
    assertThat(cells(loaded, "y")).containsExactly("a_x0041_", "b");
  }

  @Test
  void percentagesSuitAModelThatKnewDecimalCommas() {
    Schema model = read(READER, "share;z\n6,5%;a\n7,25%;b\n").table().schema();

    assertThat(
            cells(
                READER.withSheet("Formats").withSchema(model).read(path("xlsx/sheets.xlsx")),
                "share"))
        .containsExactly("0.065", "0.06125");
  }

  @Test
  void theFirstSheetIsReadAndTheOthersAreNamed() {
    LoadedTable loaded = READER.read(path("xlsx/sheets.xlsx"));

    assertThat(names(loaded)).contains("ratio");
    assertThat(loaded.warnings().get(0)).contains("'Formulas'", "'Formats'", "--sheet");
    assertThat(refusal(() -> sheet("Totals"))).contains("there is no sheet 'Totals'", "'Formats'");
  }

  @Test
  void formulasThatWereNeverComputedAreReported() {
    assertThat(READER.read(path("xlsx/uncomputed.xlsx")).warnings())
        .anyMatch(warning -> warning.contains("no formula, from cell B2 on, has a saved result"));
  }

  @Test
  void datesStoredAsTextAreRefusedWithARemedy() {
    assertThat(refusal(() -> READER.read(path("xlsx/iso-dates.xlsx"))))
        .contains("ISO text", "save it again");
  }

  @Test
  void rowsAndCellsNeedNotStateTheirPlaces() throws IOException {
    byte[] bare =
        changed(
            SHEET,
            xml -> xml.replaceAll("<row r=\"\\d+\"", "<row").replaceAll("<c r=\"A\\d+\"", "<c"));

    assertThat(read(READER, bare).line(59)).isEqualTo(61);
  }

  @Test
  void aSheetEndsAtExcelsLastRow() throws IOException {
    byte[] far = changed(SHEET, xml -> xml.replace("<row r=\"61\"", "<row r=\"2000000000\""));

    assertThat(refusal(() -> read(READER, far))).contains("limit of 1048576 rows");
  }

  @Test
  void aPartThatUnpacksToAHugeSizeIsRefused() throws IOException {
    byte[] bomb = rewritten(SHEET, (xml, out) -> repeat(out, "<row/>".repeat(100_000), 200));

    assertThat(refusal(() -> read(READER, bomb))).contains("400 times its size");

    // The archive's directory, at its end, gives the unpacked size 22 bytes before the name.
    int name = new String(bomb, ISO_8859_1).lastIndexOf(SHEET);
    ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 1000);
    assertThat(refusal(() -> read(READER, bomb))).contains("more than its declared size");
  }

  @Test
  void aHugeCellIsRefused() throws IOException {
    byte[] huge =
        changed("xl/sharedStrings.xml", xml -> xml.replace("north", "x".repeat(5_000_000)));

    assertThat(refusal(() -> read(READER, huge))).contains("limit of 1000000 characters in a cell");
  }

  @Test
  void textsThatWouldFillTheHeapAreRefused() throws IOException {
    StringBuilder texts = new StringBuilder();
    new Random(1)
        .ints(500, 0, 1000)
        .forEach(word -> texts.append("<si><t>").append(word).append("</t></si>"));
    int times = (int) (Runtime.getRuntime().maxMemory() / 3 / texts.length());
    byte[] many =
        rewritten("xl/sharedStrings.xml", (xml, out) -> repeat(out, texts.toString(), times));

    assertThat(refusal(() -> read(READER, many)))
        .contains("its texts and styles", "quarter of the heap");
  }

  @Test
  void strictWorkbooksAreNamed() throws IOException {
    byte[] strict =
        changed(
            "xl/workbook.xml",
            xml ->
                xml.replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006",
                    "purl.oclc.org/ooxml/spreadsheetml"));

    assertThat(refusal(() -> read(READER, strict))).contains("Strict Open XML");
  }

  private interface Rewriting {
    void write(String xml, OutputStream out) throws IOException;
  }

  private static void repeat(OutputStream out, String text, int times) throws IOException {
    byte[] once = text.getBytes(UTF_8);
    for (int time = 0; time < times; time++) {
      out.write(once);
    }
  }

  private static byte[] changed(String part, UnaryOperator<String> change) throws IOException {
    return rewritten(part, (xml, out) -> repeat(out, change.apply(xml), 1));
  }

  /** LibreOffice's workbook with other content in one part. */
  private static byte[] rewritten(String part, Rewriting rewriting) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipInputStream in =
            new ZipInputStream(Files.newInputStream(path("xlsx/libreoffice.xlsx")));
        ZipOutputStream out = new ZipOutputStream(packed)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        if (entry.getName().equals(part)) {
          rewriting.write(new String(in.readAllBytes(), UTF_8), out);
        } else {
          in.transferTo(out);
        }
      }
    }
    return packed.toByteArray();
  }
}
