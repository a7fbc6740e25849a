package org.jelboost.datasets.internal;

import java.text.Normalizer;
import java.util.Locale;

/** The text of one cell without the spaces around it: a reusable view of a parser's buffer. */
public final class CellText {
  private static final int CHARS_QUOTED = 60;

  private char[] chars = {};
  private int from;
  private int to;
  private int writtenFrom;
  private int writtenTo;

  public static CellText of(String text) {
    return new CellText().set(text.toCharArray(), 0, text.length());
  }

  public CellText set(char[] buffer, int start, int end) {
    chars = buffer;
    writtenFrom = start;
    writtenTo = end;
    return trimmed(start, end);
  }

  private CellText trimmed(int start, int end) {
    from = start;
    to = end;
    while (from < to && isSpace(chars[from])) {
      from++;
    }
    while (from < to && isSpace(chars[to - 1])) {
      to--;
    }
    return this;
  }

  /** Drops a pair of {@code quote}s around the text, if it has no others. */
  public CellText inside(char quote) {
    if (length() < 2 || chars[from] != quote) {
      return this;
    }
    int close = from + 1;
    while (close < to && chars[close] != quote) {
      close++;
    }
    return close == to - 1 ? trimmed(from + 1, close) : this;
  }

  /** Where the text starts in its buffer. */
  public int offset() {
    return from;
  }

  public int length() {
    return to - from;
  }

  public char charAt(int index) {
    return chars[from + index];
  }

  public boolean is(String text) {
    return length() == text.length() && toString().equals(text);
  }

  /** The text as it was set, with its spaces and quotes. */
  public String asWritten() {
    return new String(chars, writtenFrom, writtenTo - writtenFrom);
  }

  /** The text with the differences that nobody can see removed: kinds of space, and accents. */
  @Override
  public String toString() {
    String text = new String(chars, from, length());
    for (int at = from; at < to; at++) {
      if (chars[at] >= 0x80) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
      }
    }
    return text;
  }

  /** Includes non-breaking and zero-width spaces, and the byte-order mark of a joined file. */
  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** A key that is equal for texts which differ only in case or in ways that cannot be seen. */
  public static String folded(String text) {
    // Upper case first, because that of ß is SS.
    return of(text).toString().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** Text from a file, for a message. */
  public static String quoted(String text) {
    return "'"
        + (text.length() > CHARS_QUOTED ? text.substring(0, CHARS_QUOTED) + "..." : text)
        + "'";
  }
}
