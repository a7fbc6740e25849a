package org.jelboost.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.gzip;
import static org.jelboost.datasets.io.Reading.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutationTest {
  private static final int MUTANTS = Integer.getInteger("jelboost.mutants", 500);
  private static final List<String> PIECES =
      List.of(
          ",", ";", "\t", " ", "\n", "\r", "\"", "'", "{", "}", "%", "?", "\\", "-", ".", "0",
          "1e999", "é", "\ufeff", "@data\n", "Total", "sep=", "x", "y", "NA", "#");
  private static final List<TableReader> READERS =
      List.of(
          DEFAULTS,
          DEFAULTS.withNominalTarget().withDecimalMark(','),
          DEFAULTS.withDelimiter(' ').withHeader(TableReader.Header.ABSENT),
          DEFAULTS.withColumns("x", "y").withNominal("x").withNumeric("y"),
          DEFAULTS.withSchema(
              Schema.of(List.of(Column.numeric("x")), Column.nominal("y", List.of("1")))),
          DEFAULTS
              .withText("x")
              .withSchema(Schema.of(read("x,c,y\n5%,13/01/2024,1\n").table().schema().features())));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,c,y\n1.5,a,0\n-2,\"b, c\",1\nNA, \"A\",1\n",
        "Title;;\n;x;y\n1;1.234,5;1\n2;50%;0\nTotal;3;1\n",
        "x y\n1 2\n",
        "x,c,y\n<5%,01/02/2024 1:05 PM,$5\n7%,3 May 24,($1.5)\n,2024-02-01T10:00+01:00,2 kg\n",
        "@relation r\n@attribute x numeric\n@attribute d date yyyy\n@attribute s string\n@attribute y {0,1}\n@data\n1,2020,'a b',0,{2}\n{0 3,3 1}\n?,?,?,?\n"
      })
  @Tag("slow")
  void damageEndsInATableOrInOurOwnOneLineError(String original) {
    Random random = new Random(original.hashCode());
    int refused = 0;
    for (int mutant = 0; mutant < MUTANTS; mutant++) {
      byte[] bytes = mutate(original, random);
      try {
        LoadedTable loaded = read(READERS.get(mutant % READERS.size()), bytes);
        assertThat(loaded.table().rowCount()).isPositive();
        assertThat(loaded.warnings()).allMatch(MutationTest::isOneLineAboutTheFile);
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).matches(MutationTest::isOneLineAboutTheFile);
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("crashed on: " + new String(bytes, UTF_8), e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, MUTANTS);
  }

  private static boolean isOneLineAboutTheFile(String message) {
    return message.matches("f[,:].*");
  }

  private static byte[] mutate(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int length = random.nextInt(random.nextInt(8) == 0 ? 40 : 3);
      text.replace(
          from,
          from + length,
          random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    byte[] bytes =
        text.toString().getBytes(Charset.forName(random.nextInt(8) == 0 ? "UTF-16" : "UTF-8"));
    bytes = random.nextInt(8) == 0 ? gzip(bytes) : bytes;
    if (bytes.length > 0 && random.nextInt(4) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
