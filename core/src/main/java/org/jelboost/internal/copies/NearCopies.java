package org.jelboost.internal.copies;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.order.ByName;

/**
 * Finds a row's near-copies among the rows of a table, by their features alone. The method is this
 * project's.
 *
 * <p>Rows are ordered by the product over the columns of the {@linkplain Likeness chance} of being
 * so near. However the columns depend on one another, the logarithms of those products rise by
 * steps that are about exponential, with mean σ/k after the k-th row, and the later rows show σ.
 * Near-copies are the rows before a step that is far too large for that. A query costs one pass
 * over the rows, in at most {@value #MOST_COLUMNS} columns.
 */
public final class NearCopies {
  private static final int MOST_COLUMNS = 64;
  private static final int MOST_COPIES = 100;

  /** The rows that show σ reach to this many times the copies, and this many more. */
  private static final int REACH = 4;

  private static final int MORE = 16;

  /** A step after k rows must have a chance below e^(−this) / k². */
  private static final double SURPRISE = 3;

  /** The same for a step that suggests copies, as it does for up to half of ordinary rows. */
  private static final double SUGGESTIVE = 0.5;

  /** In units of σ. Among many rows, a step can be surprising and yet small. */
  private static final double LEAST_STEP = 0.75;

  /** Differences below this share of the usual spacing of rows count alike. */
  private static final double BLUR = 0.12;

  /** In fewer sets than this, rows are more likely in natural clusters. */
  private static final int LEAST_SETS = 10;

  private static final int STRANGERS = 5;

  /**
   * The rows nearest to one, nearest first.
   *
   * @param strangers the few that follow the copies
   */
  @SuppressWarnings("ArrayRecordComponent") // A short-lived carrier that is never compared.
  public record Neighbours(int[] copies, int[] strangers) {}

  private final Table table;
  private final int[] features;
  private final Likeness[] columns;
  private final double blur;

  public NearCopies(Table table) {
    this.table = table;
    features = tellingFeatures(table);
    columns =
        Arrays.stream(features)
            .mapToObj(
                feature ->
                    new Likeness(
                        table.schema().features().get(feature), table.feature(feature).toArray()))
            .toArray(Likeness[]::new);
    blur = BLUR * Math.pow(table.rowCount(), -1.0 / Math.max(1, features.length));
  }

  /** The features that vary; of many, those with most cells that are not 0, evenly spread. */
  static int[] tellingFeatures(Table table) {
    long[] filled =
        IntStream.range(0, table.featureCount())
            .mapToLong(feature -> filled(table.feature(feature)))
            .toArray();
    int[] fullestFirst =
        Arrays.stream(ByName.features(table.schema()))
            .filter(feature -> filled[feature] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(feature -> -filled[feature]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (fullestFirst.length <= MOST_COLUMNS) {
      return fullestFirst;
    }
    long full =
        Arrays.stream(fullestFirst)
            .filter(feature -> 2 * filled[feature] >= filled[fullestFirst[MOST_COLUMNS - 1]])
            .count();
    return IntStream.range(0, MOST_COLUMNS)
        .map(i -> fullestFirst[(int) (i * full / MOST_COLUMNS)])
        .toArray();
  }

  /** The number of cells that are neither 0 nor missing; 0 if all cells are equal. */
  private static long filled(Cells cells) {
    long filled = 0;
    boolean varies = cells.storedCount() < cells.size();
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      filled += Math.abs(cells.storedValue(stored)) > 0 ? 1 : 0;
      varies |= cells.storedValue(stored) != cells.storedValue(0);
    }
    return varies ? filled : 0;
  }

  /** The neighbours of one of the table's own rows. */
  public Neighbours ofOwnRow(int row) {
    return of(table.row(row), row, SURPRISE);
  }

  /** The same on weak evidence, which tells something only if nearly all rows have it. */
  Neighbours suggestedFor(int row) {
    return of(table.row(row), row, SUGGESTIVE);
  }

  /** The neighbours of another row, which is in the order of the table's schema. */
  public Neighbours of(Row row) {
    return of(row, -1, SURPRISE);
  }

  private Neighbours of(Row row, int self, double leastSurprise) {
    Checks.notInterrupted();
    double[] chances = new double[table.rowCount()];
    Arrays.fill(chances, 1);
    for (int column = 0; column < columns.length; column++) {
      columns[column].multiply(row.value(features[column]), blur, chances);
    }
    int[] nearest = least(chances, self, REACH * MOST_COPIES + MORE);
    // Within one column, rounding cannot be told from copying.
    int copies =
        columns.length < 2
            ? 0
            : beforeTheStep(
                Arrays.stream(nearest).mapToDouble(near -> Math.log(chances[near])).toArray(),
                leastSurprise);
    return new Neighbours(
        Arrays.copyOf(nearest, copies),
        Arrays.copyOfRange(nearest, copies, Math.min(nearest.length, copies + STRANGERS)));
  }

  private static int[] least(double[] chances, int self, int count) {
    Comparator<Integer> rising = Comparator.comparingDouble(row -> chances[row]);
    PriorityQueue<Integer> kept = new PriorityQueue<>(rising.reversed());
    double bound = Double.POSITIVE_INFINITY;
    for (int row = 0; row < chances.length; row++) {
      if (chances[row] < bound && row != self) {
        kept.add(row);
        if (kept.size() > count) {
          bound = chances[kept.remove()];
        }
      }
    }
    return kept.stream().sorted(rising).mapToInt(Integer::intValue).toArray();
  }

  /** How many of these rising logarithms lie before the most surprising step; 0 if none is. */
  private int beforeTheStep(double[] logs, double leastSurprise) {
    int copies = 0;
    double most = 0;
    for (int k = 1;
        REACH * k + MORE <= logs.length && LEAST_SETS * (k + 1) <= table.rowCount();
        k++) {
      int last = REACH * k + MORE;
      // Independent columns give σ = 1 or more, so a smaller one comes from ties.
      double sigma = Math.max(1, (logs[last - 1] - logs[k]) / Math.log(last / (k + 1.0)));
      double step = (logs[k] - logs[k - 1]) / sigma;
      double surprise = k * step - leastSurprise - 2 * Math.log(k);
      boolean likelyAnyway = REACH * Math.exp(logs[k - 1]) * table.rowCount() > k;
      if (step >= LEAST_STEP && surprise > most && !likelyAnyway) {
        copies = k;
        most = surprise;
      }
    }
    return copies;
  }
}
