package org.jelboost.datasets.io;

import java.io.IOException;
import java.io.Reader;
import org.jelboost.datasets.internal.Limits;

/** A file's text, whose first lines can be examined before all of it is read. */
final class Text extends Reader {
  private static final int HEAD_LINES = 200;
  private static final int HEAD_CHARS = 1 << 18;
  private static final int LEAST_HEAD_LINES = 4;

  private final Reader rest;
  private final StringBuilder head = new StringBuilder();
  private boolean whole;
  private int replayed;

  Text(Reader text) throws IOException {
    rest = text;
    char[] buffer = new char[8192];
    int lines = 0;
    char previous = '\n';
    while (!whole && wantsMore(lines)) {
      int count = text.read(buffer);
      whole = count < 0;
      for (int at = 0; at < count; previous = buffer[at++]) {
        lines += isLineEnd(buffer[at]) && !isLineEnd(previous) ? 1 : 0;
      }
      head.append(buffer, 0, Math.max(count, 0));
    }
  }

  private boolean wantsMore(int lines) {
    int chars = lines < LEAST_HEAD_LINES ? Limits.LINE_CHARS + 1 : HEAD_CHARS;
    return lines < HEAD_LINES && head.length() < chars;
  }

  /** The first lines, each of them complete. */
  String head() {
    int end = head.length();
    while (!whole && end > 0 && !isLineEnd(head.charAt(end - 1))) {
      end--;
    }
    return head.substring(0, end);
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (replayed == head.length()) {
      return rest.read(into, offset, length);
    }
    int count = Math.min(length, head.length() - replayed);
    head.getChars(replayed, replayed + count, into, offset);
    replayed += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }
}
