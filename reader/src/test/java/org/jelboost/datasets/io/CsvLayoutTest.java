package org.jelboost.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.refusal;
import static org.jelboost.datasets.io.Reading.show;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLayoutTest {
  private static final String CLEAN =
      "âge,taux,ville\n31,0.5,Zürich\n47,-1.25,São Paulo\n52,3,Zürich\n";
  private static final String CELLS =
      "âge=31,47,52 taux=0.5,-1.25,3 ville=<Zürich>,<São Paulo>,<Zürich>";
  private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');

  static Stream<Arguments> silentVariants() {
    return Stream.of(
        argumentSet("clean", CLEAN),
        argumentSet("CRLF", CLEAN.replace("\n", "\r\n")),
        argumentSet("CR", CLEAN.replace("\n", "\r")),
        argumentSet("no final line break", CLEAN.strip()),
        argumentSet("semicolons and decimal commas", GERMAN),
        argumentSet("tabs", CLEAN.replace(',', '\t')),
        argumentSet("bars", CLEAN.replace(',', '|')),
        argumentSet("sep line", "sep=;\n" + GERMAN),
        argumentSet("unusual sep line", "sep=^\n" + CLEAN.replace(',', '^')),
        argumentSet("blank rows", "\n" + CLEAN.replace("\n", "\n\n , ,\n")),
        argumentSet("trailing empty columns", CLEAN.replace("\n", ",,\n")),
        argumentSet("trailing delimiter in the header", CLEAN.replace("ville", "ville,")),
        argumentSet("trailing delimiter in the rows", CLEAN.replaceAll("([ho])\n", "$1,\n")),
        argumentSet("left margin", CLEAN.replaceAll("(?m)^", ",")),
        argumentSet("stray spaces", CLEAN.replace(",", " ,  ")),
        argumentSet("non-breaking spaces", CLEAN.replace(",", " , ").replace(" ", "\u00a0")),
        argumentSet("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        argumentSet("quoted and padded", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
        argumentSet("Weka's quotes", CLEAN.replace("São Paulo", "'São Paulo'")),
        argumentSet("quoted decimal commas", CLEAN.replaceAll("(-?\\d)\\.(\\d+)", "\"$1,$2\"")),
        argumentSet("spaces", CLEAN.replace("São Paulo", "\"São Paulo\"").replace(",", "  ")),
        argumentSet("decomposed accents", CLEAN.replaceFirst("ü", "u\u0308")),
        argumentSet("NumPy's header", "# " + CLEAN));
  }

  @ParameterizedTest
  @MethodSource
  void silentVariants(String text) {
    assertThat(show(read(text))).isEqualTo(CELLS);
    assertThat(read(text).warnings()).isEmpty();
  }

  static Stream<Arguments> variantsWithOneWarning() {
    String indexed = CLEAN.replaceAll("(?m)^\\d", "$0,$0");
    return Stream.of(
        argumentSet("title", "Study 7\n" + CLEAN, "line 1: skipped 'Study 7' as a title"),
        argumentSet("padded titles", "Study;;\n2024;;\n;;\n" + GERMAN, "starts on line 4"),
        argumentSet("title with a comma", "Study, 2024\n" + CLEAN, "starts on line 2"),
        argumentSet("title of full width", "By Ann, Bo, Cy\n\n" + CLEAN, "starts on line 3"),
        argumentSet("comments", "# a, b, c, d\n# e\n" + CLEAN, "starts on line 3"),
        argumentSet("pandas' index", "," + indexed, "row names"),
        argumentSet("pandas' index, saved twice", "Unnamed: 0," + indexed, "row names"),
        argumentSet("R's write.csv", "\"\"," + indexed, "row names"),
        argumentSet("R's write.table", indexed.replace(',', '\t'), "row names"),
        argumentSet("lines in quotes", GERMAN.replaceAll(".+", "\"$0\""), "lines are in quotes"),
        argumentSet(
            "one line in quotes",
            CLEAN.replaceAll("(47.*,)(.*)", "\"$1\"\"$2\"\"\""),
            "lines are in quotes"),
        argumentSet("totals", CLEAN + "Total,2.25,\n", "line 5: skipped the rows from 'Total'"),
        argumentSet("notes", CLEAN + "\nSource: us\n(3 rows),,\n", "line 6: skipped"),
        argumentSet(
            "joined files",
            CLEAN.replace("52", "\ufeffâge,taux,ville\n52"),
            "line 4: the header is repeated"));
  }

  @ParameterizedTest
  @MethodSource
  void variantsWithOneWarning(String text, String warning) {
    assertThat(show(read(text))).isEqualTo(CELLS);
    assertThat(read(text).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeWithAndWithoutAMark(String encoding) {
    for (String text : List.of(CLEAN, "\ufeff" + CLEAN)) {
      LoadedTable loaded = read(DEFAULTS, text.getBytes(Charset.forName(encoding)));
      assertThat(show(loaded)).isEqualTo(CELLS);
      assertThat(loaded.warnings()).isEmpty();
    }
  }

  @Test
  void aCodePageIsGuessedAloudOrNamed() {
    byte[] western = CLEAN.getBytes(Charset.forName("windows-1252"));
    Charset cyrillic = Charset.forName("windows-1251");
    LoadedTable named = read(DEFAULTS.withEncoding(cyrillic), "x,y\n1,да\n".getBytes(cyrillic));

    assertThat(show(read(DEFAULTS, western))).isEqualTo(CELLS);
    assertThat(read(DEFAULTS, western).warnings())
        .singleElement()
        .asString()
        .contains("windows-1252", "'âge'", "--encoding");
    assertThat(read(DEFAULTS.withColumns("taux"), western).warnings()).isEmpty();
    assertThat(refusal(DEFAULTS.withEncoding(UTF_8), western))
        .contains("line 1", "not valid UTF-8");
    assertThat(show(named)).isEqualTo("x=1 y=<да>");
    assertThat(named.warnings()).isEmpty();
  }

  @Test
  void aFileWithoutAHeaderKeepsItsFirstRow() {
    LoadedTable loaded = read("0.5,a\n0.7,b\n");

    assertThat(show(loaded)).isEqualTo("column1=0.5,0.7 column2=<a>,<b>");
    assertThat(loaded.warnings()).singleElement().asString().contains("--header");
    assertThat(read("a,x\nb,y\na,y\nb,x\na,x\n").table().rowCount()).isEqualTo(5);
    assertThat(show(read("0,5;1\n0,7;0\n"))).isEqualTo("column1=0.5,0.7 column2=1,0");
  }

  @Test
  void theHeaderCanBeSettled() {
    assertThat(show(read(DEFAULTS.withHeader(TableReader.Header.PRESENT), "2019,2020\n5,6\n")))
        .isEqualTo("2019=5 2020=6");
    assertThat(show(read(DEFAULTS.withHeader(TableReader.Header.ABSENT), "a,b\nc,d\n")))
        .isEqualTo("column1=<a>,<c> column2=<b>,<d>");
    assertThat(show(read("0,1,2\n5,6,7\n"))).isEqualTo("0=5 1=6 2=7");
    assertThat(show(read("y,0,1\na,5,6\na,7,8\n"))).isEqualTo("y=<a>,<a> 0=5,7 1=6,8");
    assertThat(read("0,1,a\n1,1,a\n0,0,a\n").table().rowCount()).isEqualTo(3);
    assertThat(show(read("land,2019,size\nx,5,6\n"))).isEqualTo("land=<x> 2019=5 size=6");
  }

  @Test
  void narrowFiles() {
    assertThat(show(read("s\n0,5\n2\n1,25\n"))).isEqualTo("s=0.5,2,1.25");
    assertThat(show(read("my label\nvery good\nnot bad\n")))
        .isEqualTo("my label=<very good>,<not bad>");
    assertThat(show(read(",s\n0,0.5\n1,0.7\n"))).isEqualTo("s=0.5,0.7");
    assertThat(show(read("Scores,\ny,s\n1,0.5\n0,0.7\n"))).isEqualTo("y=1,0 s=0.5,0.7");
    assertThat(show(read("y,s\n1,\n0,0.7\n"))).isEqualTo("y=1,0 s=?,0.7");
  }

  @Test
  void aSummaryWordThatIsALabelIsData() {
    assertThat(show(read("grade,x\ngood,1\naverage,2\ngood,3\naverage,4\n"))).endsWith("x=1,2,3,4");
  }

  @Test
  void quotedCellsHoldAnythingAndLinesAreStillCounted() {
    LoadedTable loaded = read("x,y\n1,\"a,\"\"b\"\"\nc\"\n\n2,5\" disk\n");

    assertThat(show(loaded)).isEqualTo("x=1,2 y=<a,\"b\"\nc>,<5\" disk>");
    assertThat(loaded.line(1)).isEqualTo(5);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("", "f: the file is empty"),
        Arguments.of("a,b\n", "f: there is a header, but no rows"),
        Arguments.of("a,b,c\n1,2,3\n4,5\n6,7,8\n", "f, line 3: 2 cells for 3 columns"),
        Arguments.of("a,b\n1,2\n3,4,5\n6,7\n", "f, line 3: 3 cells for 2 columns"),
        Arguments.of("y,s\n1,0,5\n2,0,7\n3,0,9\n", "f, line 2: 3 cells for 2 columns"),
        Arguments.of("a,b\n1,5,2,5\n3,5,4,5\n6,5,7,5\n", "f, line 2: 4 cells for 2 columns"),
        Arguments.of("a,b\n1,x\n2,\"y\n3,z\n", "f, line 3: a quote is opened and never closed"),
        Arguments.of("a,b\n1,x\n2,\"y\"z\n", "f, line 3: text follows a closing quote"),
        Arguments.of("a,b,a\n1,2,3\n", "f: columns 1 and 3 are both named 'a'"));
  }

  @ParameterizedTest
  @MethodSource
  void faults(String text, String message) {
    assertThat(refusal(text)).startsWith(message);
  }
}
