package org.jelboost.datasets.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Undoes what a spreadsheet does to a file that it opens with the wrong delimiter: it takes each
 * line for one cell, and saves that in quotes.
 */
final class WrappedLines extends Reader {
  private final BufferedReader wrapped;
  private String line = "";
  private int at;

  WrappedLines(Reader text) {
    wrapped = new BufferedReader(text);
  }

  /** Neither a quoted title nor a column of quoted numbers is a sign of it. */
  static boolean occurIn(String head) {
    List<String> lines = head.lines().filter(text -> !text.isBlank()).toList();
    List<String> inner =
        lines.stream().filter(WrappedLines::isWrapped).map(WrappedLines::unwrap).toList();
    return inner.size() == lines.size()
        ? inner.stream().anyMatch(text -> CellKind.of(text) == CellKind.WORD)
        : inner.stream().anyMatch(text -> text.contains("\""));
  }

  static String unwrapAll(String head) {
    return head.lines().map(WrappedLines::unwrap).collect(Collectors.joining("\n", "", "\n"));
  }

  private static boolean isWrapped(String text) {
    return text.length() > 2
        && text.startsWith("\"")
        && text.endsWith("\"")
        && !inside(text).replace("\"\"", "").contains("\"");
  }

  private static String unwrap(String text) {
    return isWrapped(text) ? inside(text).replace("\"\"", "\"") : text;
  }

  private static String inside(String text) {
    return text.substring(1, text.length() - 1);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (at == line.length()) {
      String next = wrapped.readLine();
      if (next == null) {
        return -1;
      }
      line = unwrap(next) + "\n";
      at = 0;
    }
    int count = Math.min(length, line.length() - at);
    line.getChars(at, at + count, into, offset);
    at += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    wrapped.close();
  }
}
