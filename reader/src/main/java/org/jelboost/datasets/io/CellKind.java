package org.jelboost.datasets.io;

import java.util.List;
import org.jelboost.datasets.internal.Amount;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.DateParser;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.NumberParser;

/** What a cell looks like on its own, which tells a row of data from a header. */
enum CellKind {
  MISSING,
  NUMBER,
  /** A number with a currency or a unit. */
  AMOUNT,
  DATE,
  WORD;

  static final List<CellKind> VALUES = List.of(NUMBER, AMOUNT, DATE);

  static CellKind of(String cell) {
    if (MissingWords.USUAL.has(CellText.of(cell))) {
      return MISSING;
    }
    Amount amount = Amount.parse(cell, new NumberParser(NumberParser.EITHER_MARK));
    if (amount != null && (amount.unit().isEmpty() || amount.unit().equals(Amount.PERCENT))) {
      return NUMBER;
    }
    if (DateParser.parse(cell) != null) {
      return DATE;
    }
    return amount == null ? WORD : AMOUNT;
  }

  /** Whether a column of this kind may hold a cell of the {@code other}. */
  boolean admits(CellKind other) {
    return other == this || other == MISSING;
  }
}
