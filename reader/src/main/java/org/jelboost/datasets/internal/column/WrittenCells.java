package org.jelboost.datasets.internal.column;

import java.util.BitSet;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.NumberParser.Form;
import org.jelboost.internal.Checks;

/**
 * A batch of a column's cells, before it is known what they mean. The code of a bare number is its
 * value. Anything else is a word, whose code is its index among the {@link Words}.
 */
final class WrittenCells {
  private static final int MOST_EXACT_DIGITS = 15;

  private final Place place;
  private final Words words = new Words();
  private final BitSet wordRows = new BitSet(0);
  private final Marks marks = new Marks();
  private int numbers;
  private int zeros;
  private int firstNa = -1;

  WrittenCells(Place place) {
    this.place = place;
  }

  double add(CellText cell, int row) {
    NumberParser parser = place.habits().parser();
    Form form = parser.parseUndecorated(cell);
    if (form == Form.NOT_A_NUMBER || mayBeACode(cell, form, parser)) {
      return addWord(cell, row);
    }
    double number = addNumber(parser.value());
    if (!Double.isNaN(number)) {
      marks.note(form, row);
    }
    return number;
  }

  /** Labels keep their spelling: the zeros of 007, a long number's last digits, flight 9E3452. */
  private static boolean mayBeACode(CellText cell, Form form, NumberParser parser) {
    if (form == Form.PLAIN && (cell.length() > MOST_EXACT_DIGITS || parser.hasExponent())) {
      return true;
    }
    return cell.length() > 1 && cell.charAt(0) == '0' && Character.isDigit(cell.charAt(1));
  }

  double addNumber(double number) {
    if (Double.isNaN(number) || place.missing().has(number)) {
      return Double.NaN;
    }
    numbers++;
    zeros += number == 0 ? 1 : 0;
    return number;
  }

  double addWord(CellText cell, int row) {
    if (place.missing().has(cell)) {
      firstNa = firstNa < 0 && cell.is("NA") ? row : firstNa;
      return Double.NaN;
    }
    wordRows.set(row);
    return words.add(cell.toString());
  }

  Words words() {
    return words;
  }

  BitSet wordRows() {
    return wordRows;
  }

  Marks marks() {
    return marks;
  }

  /** How many cells are bare numbers. */
  int numbers() {
    return numbers;
  }

  /** The first row that was missing because it is NA, or −1. */
  int firstNa() {
    return firstNa;
  }

  int zeros() {
    return zeros;
  }

  /** The text of a cell that is not missing; for a bare number, its shortest spelling. */
  String text(Cells codes, int row) {
    return wordRows.get(row) ? words.text((int) codes.get(row)) : Checks.plain(codes.get(row));
  }

  String quoted(Cells codes, int row) {
    return CellText.quoted(text(codes, row));
  }
}
