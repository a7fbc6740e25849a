package org.jelboost.datasets.internal.column;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.DayOrder;
import org.jelboost.datasets.internal.WrittenDate;
import org.jspecify.annotations.Nullable;

/** A batch of cells taken as dates, except that the order of day and month is not settled yet. */
final class DateCells {
  private final WrittenCells written;
  private final Cells codes;
  private final @Nullable WrittenDate[] ofRows;
  private final BitSet strays = new BitSet(0);

  DateCells(WrittenCells written, Cells codes, Function<String, @Nullable WrittenDate> parser) {
    this.written = written;
    this.codes = codes;
    @Nullable WrittenDate[] ofWords = new WrittenDate[written.words().size()];
    for (int word = 0; word < ofWords.length; word++) {
      ofWords[word] = parser.apply(written.words().text(word));
    }
    ofRows = new WrittenDate[codes.size()];
    for (int row = 0; row < ofRows.length; row++) {
      boolean isWord = written.wordRows().get(row);
      if (isWord || (written.numbers() > 0 && !Double.isNaN(codes.get(row)))) {
        ofRows[row] = isWord ? ofWords[(int) codes.get(row)] : parser.apply(text(row));
        strays.set(row, ofRows[row] == null);
      }
    }
  }

  /** The rows that are neither dates nor missing. */
  BitSet strays() {
    return strays;
  }

  IntStream rows(Predicate<WrittenDate> test) {
    return IntStream.range(0, ofRows.length)
        .filter(
            row -> {
              WrittenDate date = ofRows[row];
              return date != null && test.test(date);
            });
  }

  /** The first row whose date passes {@code test}, or −1. */
  int first(Predicate<WrittenDate> test) {
    return rows(test).findFirst().orElse(-1);
  }

  /** The first row that is a date only under {@code order}, or −1. */
  int firstShowing(DayOrder order) {
    return order == DayOrder.UNKNOWN ? -1 : first(date -> date.shows() == order);
  }

  /** The one order that the cells show, if any. */
  DayOrder order() {
    return DayOrder.shown(
        firstShowing(DayOrder.DAY_FIRST) >= 0, firstShowing(DayOrder.MONTH_FIRST) >= 0);
  }

  /** Whether every doubtful date is the first of a month under {@code order}. */
  boolean areFirstDays(DayOrder order) {
    return rows(WrittenDate::isAmbiguous)
        .allMatch(row -> DateColumn.dayOf(value(row, order)).getDayOfMonth() == 1);
  }

  /** A cell that a sparse row leaves out is 0, as in Weka. */
  double value(int row, DayOrder order) {
    WrittenDate date = ofRows[row];
    if (date != null) {
      return date.in(order);
    }
    return strays.get(row) ? Double.NaN : codes.get(row);
  }

  Cells under(DayOrder order) {
    return Cells.of(IntStream.range(0, ofRows.length).mapToDouble(r -> value(r, order)).toArray());
  }

  String text(int row) {
    return written.text(codes, row);
  }

  String quoted(int row) {
    return written.quoted(codes, row);
  }
}
