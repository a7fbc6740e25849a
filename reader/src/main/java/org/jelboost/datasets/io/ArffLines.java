package org.jelboost.datasets.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;

/** Splits ARFF into tokens a line at a time. As in Weka, a comma counts as a space. */
final class ArffLines {
  private final BufferedReader in;
  private final Source source;
  private final CellText token = new CellText();
  private char[] chars = new char[256];
  private int length;
  private int at;
  private long line;
  private boolean quoted;

  ArffLines(Reader text, Source source) {
    this.in = new BufferedReader(text, 1 << 16);
    this.source = source;
  }

  /** Moves to the next line that is neither blank nor a comment; false at the end of the file. */
  boolean nextLine() throws IOException {
    for (String text = in.readLine(); text != null; text = in.readLine()) {
      line++;
      length = text.length();
      chars = length > chars.length ? new char[length] : chars;
      text.getChars(0, length, chars, 0);
      at = 0;
      if (!atEnd()) {
        return true;
      }
    }
    return false;
  }

  long line() {
    return line;
  }

  boolean atEnd() {
    while (at < length && isSeparator(chars[at])) {
      at++;
    }
    return at == length || chars[at] == '%';
  }

  boolean sees(char brace) {
    return !atEnd() && chars[at] == brace;
  }

  /** Passes over {@code brace} if it comes next. */
  boolean skip(char brace) {
    boolean found = sees(brace);
    at += found ? 1 : 0;
    return found;
  }

  /** The next word or quoted text, valid until the next call; {@code what} names it in errors. */
  CellText next(String what) {
    if (atEnd() || isBrace(chars[at])) {
      throw error(
          "expected "
              + what
              + (atEnd() ? " before the end of the line" : " before '" + chars[at] + "'"));
    }
    int start = at;
    quoted = chars[at] == '\'' || chars[at] == '"';
    int end = quoted ? unquote() : endOfWord();
    if (end - start > Limits.CELL_CHARS) {
      throw error(Limits.exceeded(Limits.CELL_CHARS, "characters in a cell"));
    }
    return token.set(chars, start, end);
  }

  /** Whether the last token was the bare question mark. */
  boolean wasMissing() {
    return !quoted && token.length() == 1 && token.charAt(0) == '?';
  }

  InvalidInputException error(String cause) {
    return source.error(line, cause);
  }

  private int endOfWord() {
    while (at < length && !isSeparator(chars[at]) && !isBrace(chars[at]) && chars[at] != '%') {
      at++;
    }
    return at;
  }

  /** Writes the plain text over the quoted text, which is longer, and returns its end. */
  private int unquote() {
    int end = at;
    char quote = chars[at++];
    while (at < length && chars[at] != quote) {
      char c = chars[at++];
      chars[end++] = c == '\\' && at < length ? escaped() : c;
    }
    if (at++ == length) {
      throw error("the quote " + quote + " is never closed");
    }
    return end;
  }

  private char escaped() {
    char c = chars[at++];
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> c;
    };
  }

  private static boolean isSeparator(char c) {
    return c == ',' || CellText.isSpace(c);
  }

  private static boolean isBrace(char c) {
    return c == '{' || c == '}';
  }
}
