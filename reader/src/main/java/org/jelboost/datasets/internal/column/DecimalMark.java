package org.jelboost.datasets.internal.column;

import static org.jelboost.datasets.internal.NumberParser.EITHER_MARK;

import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether 1,234 in a column is about one or about a thousand. The column's other cells
 * decide; else what a model remembers, or the rest of the file; else a guess, with a warning.
 */
final class DecimalMark {
  private static final String ADVICE = "settle it with --decimal";

  private final Place place;
  private final Habits habits;
  private final @Nullable NumberStyle remembered;
  private boolean hasPoints;
  private boolean hasCommas;

  /** The mark under which earlier batches' doubtful cells were read. */
  private char used = EITHER_MARK;

  DecimalMark(Place place, @Nullable NumberStyle remembered) {
    this.place = place;
    this.habits = place.habits();
    this.remembered = remembered == null || remembered.mark() == EITHER_MARK ? null : remembered;
  }

  void note(Marks marks) {
    hasPoints |= marks.firstShowing('.') >= 0;
    hasCommas |= marks.firstShowing(',') >= 0;
    habits.note(marks);
    if (remembered != null
        && remembered.mark() != Marks.BOTH
        && own() == Marks.other(remembered.mark())) {
      habits.noteChangeTo(own());
    }
  }

  private char own() {
    return Marks.shown(hasPoints, hasCommas);
  }

  /** The mark for the batch that was last noted; either, if nothing shows it and none needs it. */
  char settle(NumberCells cells, boolean isMoney) {
    if (habits.given().decimalMark() != EITHER_MARK) {
      return habits.given().decimalMark();
    }
    Marks marks = cells.marks();
    if (hasPoints && hasCommas) {
      int row = Math.max(0, Math.max(marks.firstShowing('.'), marks.firstShowing(',')));
      place.warn("marks", row, "both '.' and ',' occur as the decimal mark, and both were read so");
    }
    char mark = remembered == null ? found(cells, isMoney) : recalled(cells, remembered);
    if (used != EITHER_MARK && used != mark) {
      throw place.error(
          Math.max(0, marks.firstShowing(mark)),
          "the decimal mark turns out not to be '%c', as it was taken to be in earlier rows; %s"
              .formatted(used, ADVICE));
    }
    used = marks.firstDoubtful() < 0 ? used : mark;
    return mark;
  }

  private char found(NumberCells cells, boolean isMoney) {
    if (hasPoints || hasCommas) {
      return hasPoints && hasCommas ? Marks.BOTH : own();
    }
    Marks marks = cells.marks();
    if (isMoney && habits.mark() == EITHER_MARK && marks.firstDoubtful() >= 0) {
      return guessedForMoney(cells);
    }
    char mark = habits.mark();
    if (mark == EITHER_MARK && marks.firstDoubtful() >= 0) {
      boolean hasDoubtfulCommas = !marks.doubtful(',').isEmpty();
      mark = habits.isContinental() && hasDoubtfulCommas ? ',' : '.';
      warnOfGuess(cells, ',', mark);
    }
    // A point in a file with no sign of decimal commas is no cause for doubt.
    if (habits.mark() == ',' || (habits.mark() == EITHER_MARK && habits.isContinental())) {
      warnOfGuess(cells, '.', mark);
    }
    return mark == EITHER_MARK ? used : mark;
  }

  /** Money seldom has three decimals, so 1.250 € is more likely over a thousand. */
  private char guessedForMoney(NumberCells cells) {
    char separator = cells.marks().doubtful(',').isEmpty() ? '.' : ',';
    warnOfGuess(cells, separator, Marks.other(separator));
    return Marks.other(separator);
  }

  /** Only a cell that is no number under the remembered mark can overrule it. */
  private char recalled(NumberCells cells, NumberStyle style) {
    char old = style.mark();
    if (old == Marks.BOTH) {
      return old;
    }
    char other = Marks.other(old);
    Marks marks = cells.marks();
    boolean changed = habits.changedMark() == other && !(old == '.' ? hasPoints : hasCommas);
    int row = marks.firstShowing(other);
    row = row < 0 && changed ? marks.doubtful(other).nextSetBit(0) : row;
    if (row >= 0 && !style.hasFractions() && cells.value(row) != Math.rint(cells.value(row))) {
      throw place.error(
          row,
          "in training the column held whole numbers and '%c' grouped thousands, but in this file it is the decimal mark; %s"
              .formatted(other, ADVICE));
    }
    if (!changed) {
      warnOfNewSize(cells, style);
      return old;
    }
    row = row < 0 ? marks.firstDoubtful() : row;
    if (row >= 0) {
      place.warn(
          "mark",
          row,
          "the decimal mark was '%c' in training and is '%c' here; it was read so"
              .formatted(old, other));
    }
    return other;
  }

  /** A doubtful cell that would be the column's first fraction, or first thousand, is suspect. */
  private void warnOfNewSize(NumberCells cells, NumberStyle style) {
    if (own() != style.mark() && !style.hasFractions()) {
      warnOfGuess(cells, style.mark(), style.mark());
    }
    if (own() != style.mark() && !style.hasThousands()) {
      warnOfGuess(cells, Marks.other(style.mark()), style.mark());
    }
  }

  private void warnOfGuess(NumberCells cells, char separator, char mark) {
    int row = cells.marks().doubtful(separator).nextSetBit(0);
    if (row >= 0) {
      double value = cells.value(row);
      place.warn(
          "doubtful " + separator,
          row,
          "'%c' may be the decimal mark or group thousands; read as %s; %s"
              .formatted(
                  separator,
                  Checks.plain(separator == mark ? value : NumberParser.asThousands(value)),
                  ADVICE));
    }
  }
}
