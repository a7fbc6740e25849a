package org.jelboost.datasets.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.internal.Checks;

/** The cells of one CSV record, in a buffer that is used again for the next. */
final class CsvRecord {
  private final CellText cell = new CellText();
  private char[] chars = new char[1024];
  private int[] ends = new int[64];
  private int size;
  private long line;
  private boolean hasQuotes;
  private BitSet numbers = new BitSet(0);

  void start(long startingLine) {
    line = startingLine;
    size = 0;
    hasQuotes = false;
    numbers.clear();
  }

  void add(String text) {
    add(text.toCharArray(), 0, text.length());
  }

  /** Adds a cell that a spreadsheet stores as a number, so that its mark is in no doubt. */
  void addNumber(double value) {
    numbers.set(size, !Double.isNaN(value));
    add(Double.isNaN(value) ? "" : Checks.plain(value));
  }

  boolean isNumber(int position) {
    return numbers.get(position);
  }

  void noteQuotes() {
    hasQuotes = true;
  }

  boolean hasQuotes() {
    return hasQuotes;
  }

  void add(char[] buffer, int offset, int length) {
    int end = length() + length;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, 2 * end);
    }
    if (size + 1 == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    System.arraycopy(buffer, offset, chars, length(), length);
    ends[++size] = end;
  }

  CsvRecord copy() {
    CsvRecord copy = new CsvRecord();
    copy.chars = chars.clone();
    copy.ends = ends.clone();
    copy.size = size;
    copy.line = line;
    copy.hasQuotes = hasQuotes;
    copy.numbers = (BitSet) numbers.clone();
    return copy;
  }

  long line() {
    return line;
  }

  /** The number of characters in all cells. */
  int length() {
    return ends[size];
  }

  boolean endsWith(char c) {
    return length() > 0 && chars[length() - 1] == c;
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

  /**
   * A cell, valid until the next call. Weka writes single quotes around text, which are dropped.
   */
  CellText cell(int position) {
    return cell.set(chars, ends[position], ends[position + 1]).inside('\'');
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(position -> cell(position).toString()).toList();
  }
}
