package org.jelboost.datasets.internal.column;

import org.jelboost.datasets.internal.Amount;

/**
 * How a column of numbers was written.
 *
 * @param mark the decimal mark; either, if nothing showed it; or {@link Marks#BOTH}
 * @param hasThousands whether some number was at least a thousand in size
 * @param unit the currency, the unit or the percent sign; empty if there was none
 * @param mayLackUnit whether some numbers other than 0 lacked the unit
 * @param hasWords whether words were read as missing
 * @param hasOtherUnits whether numbers with another unit were read as missing
 */
record NumberStyle(
    char mark,
    boolean hasFractions,
    boolean hasThousands,
    String unit,
    boolean mayLackUnit,
    boolean hasWords,
    boolean hasOtherUnits) {

  /** Whether the text of each cell says all that there is to know. */
  boolean isPlain() {
    return unit.isEmpty() && !hasWords && !hasThousands;
  }

  /** A spreadsheet adds and drops a currency sign without changing the number. */
  boolean takes(String other) {
    return other.isEmpty()
        || other.equals(unit)
        || (unit.isEmpty() && !hasOtherUnits && Amount.isCurrency(other));
  }

  /** Whether a number with a unit that it does not take is a stray rather than a change. */
  boolean overlooks(String other) {
    return hasOtherUnits || (hasWords && unit.isEmpty() && Amount.isWord(other));
  }
}
