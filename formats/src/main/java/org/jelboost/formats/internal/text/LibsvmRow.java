package org.jelboost.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.NumberParser.Form;
import org.jelboost.datasets.internal.Source;

/** The current line of a LIBSVM file, with its pairs in the order of their indexes. */
final class LibsvmRow {
  private static final String QUERY = "qid:";
  private static final int LEAST_BYTE_OF_UTF_16_MARK = 0xfe;

  private final Lines lines;
  private final NumberParser parser = new NumberParser(NumberParser.EITHER_MARK);
  private final CellText cell = new CellText();

  /** Each holds an index in its upper half, and the place of its value in the lower. */
  private long[] pairs = new long[16];

  private double[] values = new double[16];
  private int size;
  private double label;
  private double query;

  private LibsvmRow(Lines lines) {
    this.lines = lines;
  }

  static void forEach(Path file, Source source, Consumer<LibsvmRow> action) throws IOException {
    Charset encoding = encodingOf(file);
    try (Reader text = new InputStreamReader(Files.newInputStream(file), encoding)) {
      Lines lines = new Lines(text, source);
      LibsvmRow row = new LibsvmRow(lines);
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (row.parse(LibsvmFormat.withoutComment(line))) {
          action.accept(row);
        }
      }
    }
  }

  private static Charset encodingOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() >= LEAST_BYTE_OF_UTF_16_MARK ? UTF_16 : UTF_8;
    }
  }

  /** Returns false for a blank line. */
  private boolean parse(String line) {
    char[] chars = line.toCharArray();
    size = 0;
    query = Double.NaN;
    boolean hasLabel = false;
    for (int start = 0, end = 0; start < chars.length; start = ++end) {
      while (end < chars.length && !CellText.isSpace(chars[end])) {
        end++;
      }
      if (start == end) {
        continue;
      }
      if (!hasLabel) {
        label = labelOf(line.substring(start, end));
        hasLabel = true;
      } else if (line.startsWith(QUERY, start)) {
        query = number(cell.set(chars, start + QUERY.length(), end));
      } else {
        addPair(chars, start, end);
      }
    }
    sortPairs();
    return hasLabel;
  }

  private double labelOf(String word) {
    if (word.contains(":")) {
      throw lines.error(
          "the line starts with %s, not with a label; write 0 for a label that is unknown"
              .formatted(CellText.quoted(word)));
    }
    if (word.contains(",")) {
      throw lines.error(
          CellText.quoted(word) + " lists several labels, but a row can have only one");
    }
    return number(CellText.of(word));
  }

  private void addPair(char[] chars, int start, int end) {
    long index = 0;
    int at = start;
    while (at < end && chars[at] >= '0' && chars[at] <= '9' && index <= Integer.MAX_VALUE) {
      index = 10 * index + chars[at++] - '0';
    }
    if (index > Integer.MAX_VALUE) {
      throw lines.error("an index is more than the limit of " + Integer.MAX_VALUE);
    }
    if (at == start || at + 1 >= end || chars[at] != ':') {
      throw lines.error(
          CellText.quoted(new String(chars, start, end - start))
              + " is not of the form index:value");
    }
    if (size == Limits.COLUMNS) {
      throw lines.error(Limits.exceeded(Limits.COLUMNS, "columns"));
    }
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size] = number(cell.set(chars, at + 1, end));
    pairs[size] = (index << Integer.SIZE) | size;
    size++;
  }

  private double number(CellText text) {
    Form form = parser.parseUndecorated(text);
    if (form == Form.PLAIN || form == Form.POINT || form == Form.POINT_OR_THOUSANDS) {
      return parser.value();
    }
    if (!MissingWords.USUAL.has(text)) {
      throw lines.error(CellText.quoted(text.toString()) + " is not a number");
    }
    return Double.NaN;
  }

  private void sortPairs() {
    Arrays.sort(pairs, 0, size);
    for (int pair = 1; pair < size; pair++) {
      if (index(pair) == index(pair - 1)) {
        throw lines.error("the index " + index(pair) + " occurs twice");
      }
    }
  }

  long line() {
    return lines.number();
  }

  double label() {
    return label;
  }

  /** The qid, or NaN. */
  double query() {
    return query;
  }

  int size() {
    return size;
  }

  int index(int pair) {
    return (int) (pairs[pair] >> Integer.SIZE);
  }

  double value(int pair) {
    return values[(int) pairs[pair]];
  }
}
