package org.jelboost.datasets.internal.column;

import java.util.HashMap;
import java.util.Map;
import org.jelboost.datasets.internal.DayOrder;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.Source;

/** What the columns of one file share: a parser, and the evidence on how the file is written. */
public final class Habits {
  private final Given given;
  private final boolean isContinental;
  private final Source source;
  private final NumberParser parser;
  private final Map<Map<String, String>, Map<String, String>> readings = new HashMap<>();
  private boolean hasPoints;
  private boolean hasCommas;
  private boolean hasDaysFirst;
  private boolean hasMonthsFirst;
  private char changedMark = NumberParser.EITHER_MARK;

  /** Semicolon files are {@code continental}: their authors put commas and days first. */
  public Habits(Given given, boolean continental, Source source) {
    this.given = given;
    this.isContinental = continental;
    this.source = source;
    this.parser = new NumberParser(given.decimalMark());
  }

  Given given() {
    return given;
  }

  Source source() {
    return source;
  }

  NumberParser parser() {
    return parser;
  }

  boolean isContinental() {
    return isContinental;
  }

  void note(Marks marks) {
    hasPoints |= marks.firstShowing('.') >= 0;
    hasCommas |= marks.firstShowing(',') >= 0;
  }

  /** The one decimal mark that the columns show, if any. */
  char mark() {
    return Marks.shown(hasPoints, hasCommas);
  }

  /** Notes that a column shows another decimal mark than it had in training. */
  void noteChangeTo(char mark) {
    changedMark = mark;
  }

  char changedMark() {
    return changedMark;
  }

  void note(DayOrder order) {
    hasDaysFirst |= order == DayOrder.DAY_FIRST;
    hasMonthsFirst |= order == DayOrder.MONTH_FIRST;
  }

  /** The one order that the columns show, if any. */
  DayOrder dayOrder() {
    return DayOrder.shown(hasDaysFirst, hasMonthsFirst);
  }

  /** One copy of each reading, since a table may have very many columns. */
  Map<String, String> shared(Map<String, String> reading) {
    return readings.computeIfAbsent(reading, Map::copyOf);
  }
}
