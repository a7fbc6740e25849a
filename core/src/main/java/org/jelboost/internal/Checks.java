package org.jelboost.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jelboost.InvalidInputException;

/**
 * Range checks whose messages give the name, the value and the allowed range. NaN fails them all.
 */
public final class Checks {
  private static final int NAMES_LISTED = 12;

  /** Doubles count exactly up to here. */
  private static final double MAX_TOTAL_WEIGHT = 0x1p53;

  private Checks() {}

  public static int atLeast(String name, int value, int least) {
    require(value >= least, name, value, "at least " + least);
    return value;
  }

  public static int between(String name, int value, int least, int most) {
    require(value >= least && value <= most, name, value, "from " + least + " to " + most);
    return value;
  }

  public static void exactly(String name, int value, int wanted) {
    require(value == wanted, name, value, Integer.toString(wanted));
  }

  public static double positive(String name, double value) {
    require(value > 0 && Double.isFinite(value), name, value, "finite and greater than 0");
    return value;
  }

  public static double nonNegative(String name, double value) {
    require(value >= 0 && Double.isFinite(value), name, value, "finite and at least 0");
    return value;
  }

  /** Requires 0 &lt; value &lt; 1. */
  public static double insideUnit(String name, double value) {
    require(value > 0 && value < 1, name, value, "in (0, 1)");
    return value;
  }

  /** Requires 0 &lt; value ≤ 1. */
  public static double share(String name, double value) {
    require(value > 0 && value <= 1, name, value, "in (0, 1]");
    return value;
  }

  /** Requires weights that can count cases exactly. */
  public static double[] wholeWeights(double[] counts) {
    double total = 0;
    for (int i = 0; i < counts.length; i++) {
      if (!(counts[i] >= 0 && counts[i] == Math.rint(counts[i]))) {
        throw new InvalidInputException(
            "weights must be whole numbers from 0, because the intervals count a case of weight k"
                + " as k cases, but case %d has weight %s".formatted(i + 1, plain(counts[i])));
      }
      total += counts[i];
    }
    require(total <= MAX_TOTAL_WEIGHT, "the sum of the weights", total, "at most 2^53");
    return counts;
  }

  /** Refuses {@code value} unless {@code holds}; {@code range} completes "name must be …". */
  public static void require(boolean holds, String name, double value, String range) {
    if (!holds) {
      throw new InvalidInputException(name + " must be " + range + ", but is " + plain(value));
    }
  }

  /** Requires one of {@code what}, a plural, for each of the rows. */
  public static void sameLength(int length, String what, int rows) {
    if (length != rows) {
      throw new InvalidInputException(
          "there are " + length + " " + what + " for " + rows + " rows");
    }
  }

  /** Ends a long computation on an interrupted thread, leaving the interrupt flag set. */
  public static void notInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** A number as a person would type it: 3 rather than 3.0. */
  public static String plain(double value) {
    boolean ordinary = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15);
    return ordinary
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** A number for a model's description, to five significant digits. */
  public static String rounded(double value) {
    return plain(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(5)).doubleValue()
            : value);
  }

  /** Names for a message, cut short when there are many. */
  public static String listed(List<String> names) {
    if (names.size() <= NAMES_LISTED) {
      return String.join(", ", names);
    }
    return String.join(", ", names.subList(0, NAMES_LISTED))
        + " and "
        + (names.size() - NAMES_LISTED)
        + " more";
  }
}
