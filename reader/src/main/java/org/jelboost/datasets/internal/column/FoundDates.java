package org.jelboost.datasets.internal.column;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.DateParser;
import org.jelboost.datasets.internal.DayOrder;
import org.jelboost.datasets.internal.WrittenDate;
import org.jelboost.datasets.internal.WrittenDate.Extent;
import org.jelboost.datasets.internal.column.ColumnReader.Draft;

/** Dates in a column that nothing said would hold any. */
final class FoundDates {
  /** So many of a column's first words are tried before all of them are. */
  private static final int WORDS_TRIED = 20;

  /** However often they occur, so few words among many dates stand for gaps, as "never" does. */
  private static final int MOST_GAP_WORDS = 3;

  private static final int LEAST_DATES_AMONG_GAPS = 20;

  private final Place place;
  private final DateCells cells;
  private final boolean isTimeOnly;

  private FoundDates(Place place, DateCells cells, boolean isTimeOnly) {
    this.place = place;
    this.cells = cells;
    this.isTimeOnly = isTimeOnly;
  }

  /** The column as dates, if that is what it holds. */
  static Optional<FoundDates> in(Place place, WrittenCells written, Cells codes) {
    int times = 0;
    int days = 0;
    for (int word = 0; word < Math.min(written.words().size(), WORDS_TRIED); word++) {
      WrittenDate date = DateParser.parse(written.words().text(word));
      times += date != null && date.extent() == Extent.TIME ? 1 : 0;
      days += date != null && date.extent() != Extent.TIME ? 1 : 0;
    }
    if (times + days == 0) {
      return Optional.empty();
    }
    boolean timeOnly = times > days;
    DateCells cells = new DateCells(written, codes, text -> DateColumn.parse(text, timeOnly));
    return Optional.of(new FoundDates(place, cells, timeOnly))
        .filter(found -> found.outweighStrays() && found.haveOneOrder());
  }

  private boolean outweighStrays() {
    // 25:30 shows that 12:30 is no time of day, and 2012-13 that 2011-12 is a season.
    boolean areDoubtful = cells.first(date -> date.extent() == Extent.DAY) < 0;
    if (areDoubtful
        && cells.strays().stream().anyMatch(row -> cells.text(row).matches(".*\\d.*"))) {
      return false;
    }
    return InferredColumn.areFew(cells.strays().cardinality(), cells.rows(date -> true).count())
        || (!hasMoreTexts(cells.strays().stream(), MOST_GAP_WORDS)
            && hasMoreTexts(cells.rows(date -> true), LEAST_DATES_AMONG_GAPS));
  }

  private boolean hasMoreTexts(IntStream rows, int than) {
    return rows.mapToObj(cells::text).distinct().limit(than + 1L).count() > than;
  }

  private boolean haveOneOrder() {
    int dayFirst = cells.firstShowing(DayOrder.DAY_FIRST);
    int monthFirst = cells.firstShowing(DayOrder.MONTH_FIRST);
    if (dayFirst < 0 || monthFirst < 0 || place.habits().given().dayOrder() != DayOrder.UNKNOWN) {
      return true;
    }
    place.warn(
        "order",
        Math.max(dayFirst, monthFirst),
        "%s has the day first and %s the month, so the column was not read as dates"
            .formatted(cells.quoted(dayFirst), cells.quoted(monthFirst)));
    return false;
  }

  Draft draft() {
    place.habits().note(cells.order());
    return () -> {
      DayOrder order = settleOrder();
      DateColumn.checkOrder(place, cells, order, "the dates were said to be");
      boolean hasZones = cells.first(WrittenDate::isShifted) >= 0;
      DateStyle style = new DateStyle(order, "", isTimeOnly, hasZones, !cells.strays().isEmpty());
      return Optional.of(DateColumn.finish(place, cells, order, style));
    };
  }

  private DayOrder settleOrder() {
    Habits habits = place.habits();
    DayOrder order = habits.given().dayOrder().orElse(cells.order()).orElse(habits.dayOrder());
    int row = cells.first(WrittenDate::isAmbiguous);
    if (order != DayOrder.UNKNOWN || row < 0) {
      return order;
    }
    boolean monthFirstIsUsual = !habits.isContinental() && cells.text(row).contains("/");
    DayOrder guess =
        DayOrder.shown(
                cells.areFirstDays(DayOrder.DAY_FIRST), cells.areFirstDays(DayOrder.MONTH_FIRST))
            .orElse(monthFirstIsUsual ? DayOrder.MONTH_FIRST : DayOrder.DAY_FIRST);
    place.warn(
        "order",
        row,
        "the dates are ambiguous, as %s may have the day or the month first; read as %s; %s"
            .formatted(
                cells.quoted(row), DateColumn.dayOf(cells.value(row, guess)), DateColumn.ADVICE));
    return guess;
  }
}
