package org.jelboost.smile;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;

/**
 * The design of numeric arrays, with a value for each row.
 *
 * <p>SMILE's validation does not tell a trainer which rows it gets, but it hands over the very
 * arrays of those rows. The design knows them again, so one design serves every fold.
 */
public final class ArrayDesign extends SmileDesign {
  private static final int REPEATED = -1;

  private final double[][] x;
  private final Table rows;

  private ArrayDesign(double[][] x, Table rows) {
    this.x = x;
    this.rows = rows;
  }

  /** These rows, independent and unweighted until a {@code with} method says otherwise. */
  public static ArrayDesign of(double[][] x) {
    return new ArrayDesign(x.clone(), plainRows(x.length));
  }

  /** Rows with the same number belong together, such as one patient's. */
  public ArrayDesign withGroups(int[] groups) {
    StudyDesign grouped = StudyDesign.ofGroups(groups).checkedFor(x.length);
    StudyDesign earlier = rows.design();
    return new ArrayDesign(
        x, rows.withDesign(earlier.hasTimes() ? grouped.withTimes(earlier.times()) : grouped));
  }

  /** The rows are at these times, in any unit. */
  public ArrayDesign withTimes(double[] times) {
    return new ArrayDesign(x, rows.withDesign(rows.design().withTimes(times)));
  }

  /** Weights whose scale means nothing, such as a survey's. */
  public ArrayDesign withSamplingWeights(double[] weights) {
    return new ArrayDesign(x, rows.withSamplingWeights(weights));
  }

  @Override
  Table rows() {
    return rows;
  }

  /** The features of all or some of the rows, with their design. */
  Table features(double[][] some) {
    Table features = Matrices.features(some);
    if (rows.design().isIndependent() && !rows.isWeighted()) {
      return features;
    }
    return described(features, Arrays.equals(some, x) ? rows : rows.select(placesOf(some)));
  }

  private int[] placesOf(double[][] some) {
    IdentityHashMap<double[], Integer> placeOfRow = new IdentityHashMap<>();
    for (int row = 0; row < x.length; row++) {
      placeOfRow.merge(x[row], row, (first, second) -> REPEATED);
    }
    int[] places = new int[some.length];
    for (int row = 0; row < some.length; row++) {
      Integer place = placeOfRow.get(some[row]);
      if (place == null || place == REPEATED) {
        throw new InvalidInputException(
            "the design cannot place row %d, because %s"
                .formatted(
                    row + 1,
                    place == null
                        ? "it was made for other arrays; make it after any copy or scaling"
                        : "several of its rows are the same array; give each row its own"));
      }
      places[row] = place;
    }
    return places;
  }
}
