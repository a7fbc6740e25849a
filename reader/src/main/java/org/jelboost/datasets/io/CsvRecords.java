package org.jelboost.datasets.io;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;

/** The records that FastCSV finds, one at a time, with no String made for a cell. */
final class CsvRecords {
  /**
   * Appended to the text, which never contains it. If it ends up inside a cell, a quote is open.
   */
  private static final char END = '\0';

  private final Source source;
  private final Iterator<Boolean> records;
  private final CsvRecord current = new CsvRecord();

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

  /** Moves to the next record, which may be blank; false at the end of the text. */
  boolean next() {
    if (!advance()) {
      return false;
    }
    if (current.endsWith(END) && current.length() > 1) {
      throw source.error(current.line(), "a quote is opened and never closed");
    }
    return !current.endsWith(END);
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
              current.line(),
              "text follows a closing quote; write a quote inside a quoted cell as \"\"");
    }
  }

  private InvalidInputException cellTooLong() {
    return source.error(
        current.line(),
        Limits.exceeded(Limits.CELL_CHARS, "characters in a cell") + "; is a quote left open?");
  }

  /** The record that {@link #next()} moved to. It is overwritten by the following one. */
  CsvRecord current() {
    return current;
  }

  private final class Handler extends CsvCallbackHandler<Boolean> {
    private final CellText bare = new CellText();
    private final boolean mergesDelimiters;

    Handler(boolean mergesDelimiters) {
      this.mergesDelimiters = mergesDelimiters;
    }

    @Override
    protected void beginRecord(long startingLine) {
      current.start(startingLine);
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      if (mergesDelimiters && length == 0 && !quoted) {
        return;
      }
      checkLimits(length);
      // The strict parser leaves in place the quotes that follow a space.
      boolean quotedAfterSpace =
          !quoted
              && bare.set(buffer, offset, offset + length).length() != bare.inside('"').length();
      if (quoted || quotedAfterSpace) {
        current.noteQuotes();
      }
      if (quotedAfterSpace) {
        current.add(buffer, bare.offset(), bare.length());
      } else {
        current.add(buffer, offset, length);
      }
    }

    private void checkLimits(int length) {
      if (length > Limits.CELL_CHARS) {
        throw cellTooLong();
      }
      if (current.size() == Limits.COLUMNS) {
        throw source.error(current.line(), Limits.exceeded(Limits.COLUMNS, "columns"));
      }
      if (current.length() + length > Limits.LINE_CHARS) {
        throw source.error(
            current.line(), Limits.exceeded(Limits.LINE_CHARS, "characters in a row"));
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
      return current.size();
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
