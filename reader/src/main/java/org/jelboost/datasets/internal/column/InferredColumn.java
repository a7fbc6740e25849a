package org.jelboost.datasets.internal.column;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.Amount;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.DateParser;
import org.jelboost.datasets.internal.Levels;
import org.jelboost.datasets.internal.Limits;

/** A column whose cells decide its type. It is read in one batch. */
final class InferredColumn implements ColumnReader {
  /** Words are strays when values outnumber them by this much. */
  private static final int VALUES_PER_STRAY = 9;

  /** Numbers with more different values than this are measurements rather than codes. */
  private static final int MOST_CODES = 20;

  /** A target with no more values than this, such as "36 months" and "60 months", holds classes. */
  private static final int MOST_CLASSES = 10;

  private static final int LEAST_VALUES_WITH_MIXED_UNITS = 6;
  private static final int WORDS_SAMPLED = 1000;

  private final Place place;
  private final boolean required;
  private final boolean isTarget;
  private WrittenCells written;
  private boolean hasManyValues;
  private boolean hasTooManyLabels;

  /** A {@code required} column is never left out of the table. */
  InferredColumn(Place place, boolean required, boolean isTarget) {
    this.place = place;
    this.required = required;
    this.isTarget = isTarget;
    written = new WrittenCells(place);
  }

  @Override
  public double read(CellText cell, int row) {
    if (hasTooManyLabels) {
      return 0;
    }
    double code = written.add(cell, row);
    if (written.words().size() > Limits.LEVELS && !hasManyValues) {
      hasManyValues = wordsAreValues();
      if (!hasManyValues) {
        giveUp(row);
      }
    }
    return code;
  }

  @Override
  public double read(double number, int row) {
    return written.addNumber(number);
  }

  private boolean wordsAreValues() {
    long values =
        IntStream.range(0, WORDS_SAMPLED)
            .mapToObj(written.words()::text)
            .filter(
                text ->
                    DateParser.parse(text) != null
                        || Amount.parse(text, place.habits().parser()) != null)
            .count();
    return areFew(WORDS_SAMPLED - values, values);
  }

  private void giveUp(int row) {
    if (required) {
      throw place.error(row, Levels.tooMany());
    }
    hasTooManyLabels = true;
    written = new WrittenCells(place);
  }

  static boolean areFew(long strays, long values) {
    return values > strays && (strays == 1 || strays * VALUES_PER_STRAY <= values);
  }

  @Override
  public Draft draft(Cells codes) {
    if (hasTooManyLabels) {
      place.source().warn(place.name(), "left out, because it has " + Levels.tooMany());
      return Optional::empty;
    }
    boolean mayBeClasses = isTarget && hasFewValues(codes);
    Optional<FoundDates> dates =
        mayBeClasses ? Optional.empty() : FoundDates.in(place, written, codes);
    if (dates.isPresent()) {
      return dates.get().draft();
    }
    Amounts amounts = new Amounts(written, place.habits().parser());
    String unit = mayBeClasses && Amount.isWord(amounts.unit()) ? "" : amounts.unit();
    NumberCells numbers = NumberColumn.inUnit(written, codes, amounts, unit);
    return holdsNumbers(numbers) && (!mayBeClasses || numbers.limits().isEmpty())
        ? new NumberColumn(place, null).draft(numbers, unit)
        : asLabels(codes, numbers);
  }

  private boolean hasFewValues(Cells codes) {
    long values =
        IntStream.range(0, codes.size())
            .filter(row -> !Double.isNaN(codes.get(row)) && !written.wordRows().get(row))
            .mapToDouble(codes::get)
            .distinct()
            .limit(MOST_CLASSES + 1)
            .count();
    return values + written.words().size() <= Math.min(MOST_CLASSES, codes.size() / 2);
  }

  /** Limits alone, as in &lt;=50K and &gt;50K, are labels. */
  private static boolean holdsNumbers(NumberCells numbers) {
    int strays = numbers.strays().cardinality();
    if (!numbers.limits().isEmpty() && numbers.limits().cardinality() == numbers.count()) {
      return false;
    }
    if (strays == 0 || areFew(strays, numbers.count())) {
      return true;
    }
    double[] distinct = numbers.distinct(MOST_CODES + 1);
    return numbers.count() > strays
        && (distinct.length > MOST_CODES
            || Arrays.stream(distinct).anyMatch(x -> x != Math.rint(x)));
  }

  private Draft asLabels(Cells codes, NumberCells numbers) {
    Levels levels = new Levels();
    double[] ofWords =
        IntStream.range(0, written.words().size())
            .mapToDouble(word -> levels.code(written.words().text(word)))
            .toArray();
    double[] values = codes.toArray();
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        values[row] =
            written.wordRows().get(row)
                ? ofWords[(int) values[row]]
                : levels.code(written.text(codes, row));
        if (Double.isNaN(values[row])) {
          giveUp(row);
          return draft(codes);
        }
      }
    }
    warnOfNumbersAsLabels(numbers);
    warnOfNaAmongCodes();
    return Draft.of(LabelColumn.finish(place, levels, Cells.of(values)));
  }

  /** Beside EU and AS, NA is more likely North America, or Namibia. */
  private void warnOfNaAmongCodes() {
    Words words = written.words();
    if (written.firstNa() >= 0
        && place.habits().given().missingWords() == null
        && IntStream.range(0, words.size())
            .allMatch(word -> words.text(word).matches("[A-Z]{2}"))) {
      place.warn(
          "NA",
          written.firstNa(),
          "'NA' was read as missing; if it is a label, name the missing words with --missing");
    }
  }

  private void warnOfNumbersAsLabels(NumberCells numbers) {
    int first = numbers.strays().nextSetBit(0);
    int plain = numbers.count() - numbers.limits().cardinality();
    if (first >= 0 && plain > 0) {
      place.warn(
          "labels",
          first,
          "%s; the column was read as labels, its numbers (%d) too"
              .formatted(numbers.fault(first), plain));
    } else if (first >= 0 && written.words().size() >= LEAST_VALUES_WITH_MIXED_UNITS) {
      warnOfMixedUnits(numbers, first);
    }
  }

  private void warnOfMixedUnits(NumberCells numbers, int first) {
    if (numbers.strays().stream().anyMatch(row -> numbers.amount(row) == null)) {
      return;
    }
    numbers.strays().stream()
        .filter(row -> !numbers.unit(row).equals(numbers.unit(first)))
        .findFirst()
        .ifPresent(
            row ->
                place.warn(
                    "labels",
                    row,
                    "%s and %s have different units, so the column was read as labels"
                        .formatted(numbers.quoted(first), numbers.quoted(row))));
  }
}
