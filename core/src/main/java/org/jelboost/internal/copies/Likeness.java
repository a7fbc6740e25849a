package org.jelboost.internal.copies;

import static org.jelboost.internal.RadixSort.below;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.internal.RadixSort;

/**
 * For one column, about the chance that a row taken at random lies as near to a value as each of
 * the table's rows does. Sharing a common value thus says little, and sharing a rare one much,
 * whatever the column's type, unit or skew.
 */
final class Likeness {
  /** The distribution is smoothed over this many quantiles, so that small clumps stay visible. */
  private static final int KNOTS = 8;

  /** A value of this many rows is a common one, and not just that of one set of copies. */
  private static final int COMMON = 12;

  private final boolean nominal;
  private final double[] sorted;
  private final double[] knots;
  private final double[] knotPlaces;
  private final double[] places;

  Likeness(Column column, double[] cells) {
    nominal = column.isNominal();
    sorted = RadixSort.sorted(Arrays.stream(cells).map(Likeness::key).toArray());
    double[] finite =
        Arrays.stream(sorted).filter(cell -> Math.abs(cell) < Double.MAX_VALUE).toArray();
    knots =
        IntStream.rangeClosed(0, finite.length == 0 ? -1 : KNOTS)
            .mapToDouble(knot -> finite[(int) ((finite.length - 1L) * knot / KNOTS)])
            .distinct()
            .toArray();
    knotPlaces =
        Arrays.stream(knots)
            .map(
                knot ->
                    (below(finite, knot) + below(finite, Math.nextUp(knot))) / 2.0 / finite.length)
            .toArray();
    places = Arrays.stream(cells).map(this::place).toArray();
  }

  /**
   * Multiplies each row's chance by that of its being so near to {@code cell}.
   *
   * @param blur the least chance, below which differences are not told apart
   */
  void multiply(double cell, double blur, double[] chances) {
    double place = place(cell);
    int ties = below(sorted, Math.nextUp(key(cell))) - below(sorted, key(cell));
    boolean common = nominal || ties >= Math.min(COMMON, sorted.length / 10);
    double floor = blur + (common ? (double) ties / sorted.length : 0);
    if (nominal) {
      for (int row = 0; row < chances.length; row++) {
        chances[row] *= places[row] == place ? floor : 1 + blur;
      }
    } else {
      for (int row = 0; row < chances.length; row++) {
        chances[row] *= floor + 2 * Math.abs(places[row] - place);
      }
    }
  }

  /** A level's index, or about the share of the rows below a number. */
  private double place(double cell) {
    if (nominal) {
      return key(cell);
    }
    if (Double.isNaN(cell) || knots.length == 0) {
      return 0.5;
    }
    int above = below(knots, cell);
    if (above == 0 || above == knots.length) {
      return knotPlaces[Math.min(above, knots.length - 1)];
    }
    double along =
        (cell / 2 - knots[above - 1] / 2)
            / Math.max(Double.MIN_VALUE, knots[above] / 2 - knots[above - 1] / 2);
    return knotPlaces[above - 1] + along * (knotPlaces[above] - knotPlaces[above - 1]);
  }

  /** Missing cells tie with one another, and −0.0 with 0.0. */
  private static double key(double cell) {
    return Double.isNaN(cell) ? -Double.MAX_VALUE : cell + 0.0;
  }
}
