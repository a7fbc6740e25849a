package org.jelboost.datasets.io;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;

/** The records that FastCSV finds, one at a time, with no String made for a cell. */
final class CsvRecords {
  /**
   * Appended to the text, which never contains it. If it ends up inside a cell, a quote is open.
   */
  private static final char END = '\0';

  private final Source source;
  private final Iterator<Boolean> records;
  private final CellText cell = new CellText();
  private char[] chars = new char[1024];
  private int[] ends = new int[64];
  private int size;
  private long line;

  /** Allowing spaces around quotes, as {@code padded} does, needs a slower parser. */
  CsvRecords(Reader text, char delimiter, boolean padded, Source source) {
    this.source = source;
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .trimWhitespacesAroundQuotes(padded)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .skipEmptyLines(false)
            .maxBufferSize(2 * Limits.CELL_CHARS)
            .build(new Handler(delimiter == ' '), new Terminated(text))
            .iterator();
  }

  /** Moves to the next record that is not blank; false at the end of the text. */
  boolean next() {
    while (advance()) {
      int last = size == 0 ? -1 : ends[size] - 1;
      if (last >= 0 && chars[last] == END) {
        if (last > 0) {
          throw source.error(line, "a quote is opened and never closed");
        }
        return false;
      }
      if (width() > 0) {
        return true;
      }
    }
    return false;
  }

  private boolean advance() {
    try {
      return records.hasNext() && records.next();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InvalidInputException ours) {
        throw ours;
      }
      boolean tooLong = String.valueOf(e.getCause()).contains("buffer size");
      throw tooLong
          ? cellTooLong()
          : source.error(
              line, "text follows a closing quote; write a quote inside a quoted cell as \"\"");
    }
  }

  private InvalidInputException cellTooLong() {
    return source.error(
        line,
        Limits.exceeded(Limits.CELL_CHARS, "characters in a cell") + "; is a quote left open?");
  }

  long line() {
    return line;
  }

  /** The number of cells, empty ones included. */
  int size() {
    return size;
  }

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = size;
    while (width > 0 && cell(width - 1).length() == 0) {
      width--;
    }
    return width;
  }

  /** A cell, valid until the next call. */
  CellText cell(int position) {
    return cell.set(chars, ends[position], ends[position + 1]);
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(position -> cell(position).toString()).toList();
  }

  private final class Handler extends CsvCallbackHandler<Boolean> {
    private final boolean mergesDelimiters;

    Handler(boolean mergesDelimiters) {
      this.mergesDelimiters = mergesDelimiters;
    }

    @Override
    protected void beginRecord(long startingLine) {
      line = startingLine;
      size = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      if (mergesDelimiters && length == 0 && !quoted) {
        return;
      }
      makeRoom(length);
      System.arraycopy(buffer, offset, chars, ends[size], length);
      ends[size + 1] = ends[size] + length;
      size++;
    }

    private void makeRoom(int length) {
      int needed = ends[size] + length;
      if (length > Limits.CELL_CHARS) {
        throw cellTooLong();
      }
      if (size == Limits.COLUMNS) {
        throw source.error(line, Limits.exceeded(Limits.COLUMNS, "columns"));
      }
      if (needed > Limits.LINE_CHARS) {
        throw source.error(line, Limits.exceeded(Limits.LINE_CHARS, "characters in a row"));
      }
      if (needed > chars.length) {
        chars = Arrays.copyOf(chars, 2 * needed);
      }
      if (size + 1 == ends.length) {
        ends = Arrays.copyOf(ends, 2 * ends.length);
      }
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {}

    @Override
    protected void setEmpty() {}

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return size;
    }

    @Override
    protected Boolean buildRecord() {
      return true;
    }
  }

  private static final class Terminated extends FilterReader {
    private static final String TAIL = "\n" + END;
    private int tailRead;

    Terminated(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = tailRead == 0 ? super.read(into, offset, length) : -1;
      if (count >= 0 || tailRead == TAIL.length()) {
        return count;
      }
      into[offset] = TAIL.charAt(tailRead++);
      return 1;
    }
  }
}
