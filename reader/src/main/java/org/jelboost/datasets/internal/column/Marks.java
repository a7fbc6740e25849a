package org.jelboost.datasets.internal.column;

import java.util.BitSet;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.NumberParser.Form;

/** What the spelling of a batch of numbers says about their decimal mark. */
final class Marks {
  /** Stands for the mark of a column in which the point and the comma both are one. */
  static final char BOTH = '*';

  private final BitSet doubtfulPoints = new BitSet(0);
  private final BitSet doubtfulCommas = new BitSet(0);
  private int firstPoint = -1;
  private int firstComma = -1;

  static char shown(boolean points, boolean commas) {
    if (points == commas) {
      return NumberParser.EITHER_MARK;
    }
    return points ? '.' : ',';
  }

  static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  void note(Form form, int row) {
    switch (form) {
      case POINT -> firstPoint = firstPoint < 0 ? row : firstPoint;
      case COMMA -> firstComma = firstComma < 0 ? row : firstComma;
      case POINT_OR_THOUSANDS -> doubtfulPoints.set(row);
      case COMMA_OR_THOUSANDS -> doubtfulCommas.set(row);
      case PLAIN, NOT_A_NUMBER -> {}
    }
  }

  /** A row that is a number only under {@code mark}, or −1. */
  int firstShowing(char mark) {
    return mark == '.' ? firstPoint : firstComma;
  }

  /** The rows such as 1,234, whose {@code separator} may be the mark or group thousands. */
  BitSet doubtful(char separator) {
    return separator == '.' ? doubtfulPoints : doubtfulCommas;
  }

  /** A row that is doubtful with either separator, or −1. */
  int firstDoubtful() {
    return (doubtfulPoints.isEmpty() ? doubtfulCommas : doubtfulPoints).nextSetBit(0);
  }
}
