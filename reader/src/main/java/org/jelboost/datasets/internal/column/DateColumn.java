package org.jelboost.datasets.internal.column;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.DateParser;
import org.jelboost.datasets.internal.DayOrder;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.datasets.internal.WrittenDate;
import org.jelboost.datasets.internal.WrittenDate.Extent;
import org.jspecify.annotations.Nullable;

/** A column that is known to hold dates, because its file declares so or a model remembers it. */
final class DateColumn implements ColumnReader {
  static final String ADVICE = "settle it with --dates day-first or --dates month-first";

  private final Place place;
  private final DateStyle style;
  private final boolean isDeclared;
  private final @Nullable DatePattern pattern;
  private DayOrder order;
  private WrittenCells written;

  private DateColumn(Place place, DateStyle style, boolean isDeclared) {
    this.place = place;
    this.style = style;
    this.isDeclared = isDeclared;
    order = place.habits().given().dayOrder().orElse(style.order());
    boolean isOverruled = !isDeclared && place.habits().given().dayOrder() != DayOrder.UNKNOWN;
    pattern =
        style.pattern().isEmpty() || isOverruled ? null : new DatePattern(style.pattern(), place);
    written = new WrittenCells(place);
  }

  static DateColumn declared(Place place, String pattern) {
    return new DateColumn(
        place, new DateStyle(DayOrder.UNKNOWN, pattern, false, false, false), true);
  }

  static DateColumn remembered(Place place, DateStyle style) {
    return new DateColumn(place, style, false);
  }

  @Override
  public double read(CellText cell, int row) {
    return written.addWord(cell, row);
  }

  @Override
  public Draft draft(Cells codes) {
    DateCells cells = new DateCells(written, codes, this::parse);
    written = new WrittenCells(place);
    cells.strays().stream()
        .filter(row -> !style.hasWords() && !place.source().isExcused(row))
        .filter(row -> isDeclared || !MissingWords.isFormulaError(cells.text(row)))
        .findFirst()
        .ifPresent(row -> refuseStray(cells, row));
    place.habits().note(cells.order());
    return () -> {
      settleOrder(cells);
      warnOfZones(cells);
      return Optional.of(finish(place, cells, order, style));
    };
  }

  private @Nullable WrittenDate parse(String text) {
    WrittenDate byPattern = pattern == null ? null : pattern.parse(text);
    return byPattern != null || isDeclared ? byPattern : parse(text, style.isTimeOnly());
  }

  /** A time alone among dates is a stray, and so is a date among times. */
  static @Nullable WrittenDate parse(String text, boolean timeOnly) {
    WrittenDate date = DateParser.parse(text);
    return date != null && (date.extent() == Extent.TIME) == timeOnly ? date : null;
  }

  private void refuseStray(DateCells cells, int row) {
    String detail =
        isDeclared
            ? " of the form " + style.pattern()
            : ", but in training the column held only %ss; %s"
                .formatted(noun(style), MissingWords.ADVICE);
    throw place.error(row, cells.quoted(row) + " is not a " + noun(style) + detail);
  }

  private static String noun(DateStyle style) {
    return style.isTimeOnly() ? "time" : "date";
  }

  /** Nothing is guessed here: a model would give a confident answer for the wrong day. */
  private void settleOrder(DateCells cells) {
    order = order.orElse(cells.order()).orElse(place.habits().dayOrder());
    int doubtful = cells.first(date -> date.isAmbiguous() || date.shows() != DayOrder.UNKNOWN);
    if (order == DayOrder.UNKNOWN && doubtful >= 0) {
      throw place.error(
          doubtful,
          "neither training nor this file shows whether %s has the day or the month first; %s"
              .formatted(cells.quoted(doubtful), ADVICE));
    }
    boolean isRemembered = order == style.order() && place.habits().given().dayOrder() != order;
    checkOrder(
        place,
        cells,
        order,
        isRemembered ? "in training the dates were" : "the dates were taken to be");
  }

  static void checkOrder(Place place, DateCells cells, DayOrder order, String origin) {
    int row = cells.firstShowing(order.opposite());
    if (row >= 0) {
      throw place.error(
          row,
          "%s is %s, but %s %s; if all are so, use --dates %2$s"
              .formatted(cells.quoted(row), order.opposite(), origin, order));
    }
  }

  private void warnOfZones(DateCells cells) {
    int row = cells.first(WrittenDate::isShifted);
    if (row >= 0 && !style.hasZones()) {
      place.warn(
          "zones",
          row,
          cells.quoted(row)
              + " has a zone, but in training the times were in UTC or had none; it was converted to UTC");
    }
    row = cells.first(date -> !date.hasZone());
    if (row >= 0 && style.hasZones() && cells.first(WrittenDate::hasZone) < 0) {
      place.warn(
          "zones",
          row,
          cells.quoted(row)
              + " has no zone, but in training the times had one; it was taken as UTC");
    }
  }

  /** Takes the cells in {@code order}, and their strays as missing. */
  static ReadColumn finish(Place place, DateCells cells, DayOrder order, DateStyle style) {
    int stray = cells.strays().nextSetBit(0);
    if (stray >= 0) {
      place.warnOfStrays(cells.strays(), cells.quoted(stray) + " is not a " + noun(style));
    }
    int shortYear = cells.first(WrittenDate::hasShortYear);
    if (shortYear >= 0) {
      place.warn(
          "century",
          shortYear,
          "%s was read as %s; years of two digits are taken to be from %d to %d"
              .formatted(
                  cells.quoted(shortYear),
                  dayOf(cells.value(shortYear, order)),
                  DateParser.FIRST_SHORT_YEAR,
                  DateParser.FIRST_SHORT_YEAR + 99));
    }
    Column column = place.remembering(Column.date(place.name()), Reading.of(style));
    return new ReadColumn(column, cells.under(order));
  }

  static LocalDate dayOf(double milliseconds) {
    return LocalDate.ofInstant(Instant.ofEpochMilli((long) milliseconds), ZoneOffset.UTC);
  }
}
