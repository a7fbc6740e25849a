package org.jelboost.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.io.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a file was saved, where detection would go wrong. */
final class FileOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The file's encoding, such as windows-1250. Detected by default, like the next four.")
  private @Nullable Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "The character between cells, or 'tab'.")
  private @Nullable String delimiter;

  @Option(names = "--decimal", paramLabel = "CHAR", description = "The decimal mark: . or ,")
  private @Nullable Character decimal;

  @Option(
      names = "--header",
      paramLabel = "WHICH",
      description = "Whether the first row names the columns: present or absent.")
  private String header = "detect";

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "How to read a date such as 01/02/2024: day-first or month-first.")
  private String dates = "detect";

  @Option(
      names = "--missing",
      paramLabel = "WORD",
      description =
          "A word that marks a missing cell, in place of the usual NA, ?, null and the like; '' for none of them. May be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number; by default the first.")
  private @Nullable String sheet;

  MissingWords missingWords() {
    return missing.isEmpty() ? MissingWords.USUAL : MissingWords.of(missing);
  }

  TableReader reader() {
    TableReader reader =
        TableReader.withDefaults()
            .withHeader(Words.choice("--header", List.of(TableReader.Header.values()), header))
            .withDateOrder(Words.choice("--dates", List.of(TableReader.DateOrder.values()), dates));
    if (!missing.isEmpty()) {
      reader = reader.withMissingWords(missing.toArray(String[]::new));
    }
    if (sheet != null) {
      reader = reader.withSheet(sheet);
    }
    if (encoding != null) {
      reader = reader.withEncoding(encoding);
    }
    if (delimiter != null) {
      reader = reader.withDelimiter(character(delimiter));
    }
    return decimal == null ? reader : reader.withDecimalMark(decimal);
  }

  private static char character(String text) {
    if (text.equals("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1) {
      throw new InvalidInputException(
          "--delimiter must be one character or 'tab', but is '" + text + "'");
    }
    return text.charAt(0);
  }
}
