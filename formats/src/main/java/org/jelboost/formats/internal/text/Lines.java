package org.jelboost.formats.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** The lines of a text, of which none may pass the limit. */
final class Lines {
  private static final int BUFFER = 1 << 16;

  private final Reader text;
  private final Source source;
  private final char[] buffer = new char[BUFFER];
  private final StringBuilder line = new StringBuilder();
  private int at;
  private int end;
  private boolean followsReturn;
  private long number;

  Lines(Reader text, Source source) {
    this.text = text;
    this.source = source;
  }

  /** The lines of a file's first bytes, without a byte-order mark or the zeros of UTF-16. */
  static Stream<String> ofHead(String head) {
    return head.replace("\0", "").replaceFirst("^[\357\273\277\376\377]+", "").lines();
  }

  /** The next line, or null at the end. */
  @Nullable String next() throws IOException {
    line.setLength(0);
    number++;
    while (at < end || fill()) {
      if (followsReturn && buffer[at] == '\n') {
        at++;
      }
      followsReturn = false;
      int start = at;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      if (line.length() + at - start > Limits.LINE_CHARS) {
        throw error(Limits.exceeded(Limits.LINE_CHARS, "characters in a line"));
      }
      line.append(buffer, start, at - start);
      if (at < end) {
        followsReturn = buffer[at++] == '\r';
        return line.toString();
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    Checks.notInterrupted();
    at = 0;
    end = text.read(buffer);
    return end > 0;
  }

  /** The number of the latest line, from 1. */
  long number() {
    return number;
  }

  InvalidInputException error(String cause) {
    return source.error(number, cause);
  }
}
