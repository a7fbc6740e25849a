package org.jelboost.datasets.internal.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.Amount;
import org.jelboost.datasets.internal.Amount.Bound;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.NumberParser;
import org.jspecify.annotations.Nullable;

/** A batch of cells taken as numbers, except that the decimal mark is not settled yet. */
final class NumberCells {
  private final WrittenCells written;
  private final Cells codes;
  private final Amounts amounts;
  private final BitSet strays = new BitSet(0);
  private final BitSet limits = new BitSet(0);
  private final BitSet withUnit = new BitSet(0);

  /** Each doubtful separator is taken for the decimal mark here. */
  private final Cells values;

  NumberCells(WrittenCells written, Cells codes, Amounts amounts, Predicate<String> takesUnit) {
    this.written = written;
    this.codes = codes;
    this.amounts = amounts;
    if (written.wordRows().isEmpty()) {
      values = codes;
      return;
    }
    double[] numbers = codes.toArray();
    written.wordRows().stream().forEach(row -> numbers[row] = valueOfWord(row, takesUnit));
    values = Cells.of(numbers);
  }

  private double valueOfWord(int row, Predicate<String> takesUnit) {
    Amount amount = amount(row);
    if (amount == null || !takesUnit.test(amount.unit())) {
      strays.set(row);
      return Double.NaN;
    }
    written.marks().note(amount.form(), row);
    limits.set(row, amount.bound() != Bound.NONE);
    withUnit.set(row, !amount.unit().isEmpty());
    return amount.value();
  }

  /** What the word in {@code row} is as an amount, even if its unit makes it a stray. */
  @Nullable Amount amount(int row) {
    return amounts.of(codes.get(row));
  }

  /** The unit of the word in {@code row}; empty if it has none or is no amount. */
  String unit(int row) {
    Amount amount = amount(row);
    return amount == null ? "" : amount.unit();
  }

  Marks marks() {
    return written.marks();
  }

  /** The rows whose word is no number of this column. */
  BitSet strays() {
    return strays;
  }

  /** The rows such as &lt;0.3. */
  BitSet limits() {
    return limits;
  }

  BitSet withUnit() {
    return withUnit;
  }

  /** How many cells are numbers, with limits and units or without. */
  int count() {
    return written.numbers() + written.wordRows().cardinality() - strays.cardinality();
  }

  double value(int row) {
    return values.get(row);
  }

  /** The rows without a unit whose number passes {@code test}. */
  IntStream rowsWithoutUnit(DoublePredicate test) {
    return IntStream.range(0, values.size())
        .filter(row -> !withUnit.get(row) && !Double.isNaN(value(row)) && test.test(value(row)));
  }

  /** Up to {@code most} of the different numbers. */
  double[] distinct(int most) {
    return Arrays.stream(values.toArray())
        .filter(x -> !Double.isNaN(x))
        .distinct()
        .limit(most)
        .toArray();
  }

  String text(int row) {
    return written.text(codes, row);
  }

  String quoted(int row) {
    return written.quoted(codes, row);
  }

  /** Says why the stray in {@code row} is no number. */
  String fault(int row) {
    String text = text(row);
    String hint = Double.isNaN(NumberParser.valueOf(text)) ? "" : " with this decimal mark";
    return CellText.quoted(text) + " is not a number" + (amount(row) == null ? hint : "");
  }

  /** The numbers if {@code mark} is the decimal mark, so that the other one groups thousands. */
  Cells under(char mark) {
    BitSet thousands = marks().doubtful(Marks.other(mark));
    if (mark == Marks.BOTH || thousands.isEmpty()) {
      return values;
    }
    double[] numbers = values.toArray();
    thousands.stream().forEach(row -> numbers[row] = NumberParser.asThousands(numbers[row]));
    return Cells.of(numbers);
  }

  /** Moves &lt;0.3 to the last number before 0.3, and &gt;4 to the first one after 4. */
  Cells pastLimits(Cells settled) {
    if (limits.isEmpty()) {
      return settled;
    }
    double[] numbers = settled.toArray();
    for (int row : limits.stream().toArray()) {
      Amount amount = amount(row);
      if (amount != null && amount.bound() != Bound.AT) {
        numbers[row] =
            amount.bound() == Bound.BELOW ? Math.nextDown(numbers[row]) : Math.nextUp(numbers[row]);
      }
    }
    return Cells.of(numbers);
  }
}
