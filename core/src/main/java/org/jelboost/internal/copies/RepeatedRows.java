package org.jelboost.internal.copies;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/**
 * Finds rows that are equal in every cell because they were copied. The method is this project's.
 *
 * <p>In a table of a few coarse columns, rows are also equal by chance. Each of those is evidence,
 * and to hold them out together would teach a model the opposite of the truth. So equal rows count
 * as copies only if every row is repeated by the same factor, or if the repeats are too many for
 * chance and rows with equal features hardly ever differ in their targets.
 */
final class RepeatedRows {
  /** Fewer distinct rows are more likely a designed experiment with replicates. */
  private static final int LEAST_DISTINCT = 20;

  /** Repeats do little harm while they are below this share of the rows of every class. */
  private static final double LEAST_SHARE = 0.1;

  /** A repeat is surprising if independent columns would give under this share of its set. */
  private static final double SURPRISING = 0.1;

  /** The most disagreement among targets of equal features, as a share of that among all. */
  private static final double MOST_DISAGREEMENT = 0.25;

  /** Targets that tie by chance less often than this give a copy away by themselves. */
  private static final double RARE_TIES = 0.05;

  private final Table table;
  private final long[] featureKeys;
  private final double[] targets;
  private final int[] setOfRow;
  private final Buckets members;

  private RepeatedRows(Table table, long[] featureKeys, double[] targets, long[] keys) {
    this.table = table;
    this.featureKeys = featureKeys;
    this.targets = targets;
    this.setOfRow = numbered(keys);
    this.members = gathered(setOfRow);
  }

  /** Each row's set of copies, numbered in the order of first rows; empty if there are none. */
  static Optional<int[]> sets(Table table) {
    long[] featureKeys = featureKeys(table);
    double[] targets =
        table.schema().hasTarget() ? table.target().toArray() : new double[table.rowCount()];
    long[] keys = new long[targets.length];
    Arrays.setAll(keys, row -> featureKeys[row] + key(-1, targets[row]));
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    long repeats = IntStream.range(1, keys.length).filter(i -> sorted[i] == sorted[i - 1]).count();
    return repeats == 0 || keys.length - repeats < LEAST_DISTINCT
        ? Optional.empty()
        : new RepeatedRows(table, featureKeys, targets, keys).copies();
  }

  private Optional<int[]> copies() {
    int factor =
        IntStream.range(0, members.count())
            .mapToObj(set -> BigInteger.valueOf(members.get(set).length))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    if (factor > 1) {
      return Optional.of(withoutFactor(factor));
    }
    return areMany() && agreeOnTargets() && areSurprising()
        ? Optional.of(setOfRow)
        : Optional.empty();
  }

  /** Takes each set apart into the rows that it had before it was multiplied, and judges those. */
  private int[] withoutFactor(int factor) {
    long[] original = new long[setOfRow.length];
    for (int set = 0; set < members.count(); set++) {
      int[] rows = members.get(set);
      for (int i = 0; i < rows.length; i++) {
        original[rows[i]] = rows[i % (rows.length / factor)];
      }
    }
    int[] firsts =
        IntStream.range(0, original.length).filter(row -> original[row] == row).toArray();
    int[] numbers = numbered(original);
    return sets(table.select(firsts))
        .map(further -> Arrays.stream(numbers).map(number -> further[number]).toArray())
        .orElse(numbers);
  }

  private boolean areMany() {
    int classes = table.schema().hasTarget() ? table.schema().target().levels().size() : 0;
    int[] rows = new int[Math.max(1, classes)];
    int[] repeats = new int[rows.length];
    for (int set = 0; set < members.count(); set++) {
      int[] equal = members.get(set);
      int label = classes == 0 ? 0 : (int) targets[equal[0]];
      rows[label] += equal.length;
      repeats[label] += equal.length - 1;
    }
    return IntStream.range(0, rows.length)
        .anyMatch(label -> repeats[label] >= Math.max(3, LEAST_SHARE * rows[label]));
  }

  private boolean agreeOnTargets() {
    double ofAll = disagreement(IntStream.range(0, targets.length).toArray());
    Buckets alike = gathered(numbered(featureKeys));
    double ofAlike =
        IntStream.range(0, alike.count())
            .mapToObj(alike::get)
            .filter(rows -> rows.length > 1)
            .mapToDouble(this::disagreement)
            .average()
            .orElseThrow();
    return ofAlike <= MOST_DISAGREEMENT * ofAll || 1 - ofAll < RARE_TIES;
  }

  /** The chance that two of these rows differ in their targets. */
  private double disagreement(int[] rows) {
    Map<Double, Integer> earlier = new HashMap<>();
    double equalPairs = 0;
    for (int row : rows) {
      equalPairs += earlier.merge(targets[row] + 0.0, 1, Integer::sum) - 1;
    }
    return 1 - 2 * equalPairs / rows.length / (rows.length - 1);
  }

  private boolean areSurprising() {
    int[] firsts = IntStream.range(0, members.count()).map(set -> members.get(set)[0]).toArray();
    Table distinct = table.select(firsts);
    double[] expected = new double[firsts.length];
    Arrays.fill(expected, setOfRow.length);
    for (int feature : NearCopies.tellingFeatures(distinct)) {
      multiplyByShares(expected, distinct.feature(feature));
    }
    multiplyByShares(
        expected, Cells.of(Arrays.stream(firsts).mapToDouble(row -> targets[row]).toArray()));
    int surprising = 0;
    for (int set = 0; set < firsts.length; set++) {
      int size = members.get(set).length;
      surprising += expected[set] < SURPRISING * size ? size - 1 : 0;
    }
    return 2 * surprising > setOfRow.length - firsts.length;
  }

  /** Multiplies each row's number by the share of the other rows that have the same cell. */
  private static void multiplyByShares(double[] products, Cells cells) {
    Checks.notInterrupted();
    double[] values = cells.map(cell -> cell + 0.0).toArray();
    Map<Double, Integer> counts = new HashMap<>();
    Arrays.stream(values).forEach(value -> counts.merge(value, 1, Integer::sum));
    for (int row = 0; row < values.length; row++) {
      products[row] *= (counts.getOrDefault(values[row], 0) - 1.0) / (values.length - 1);
    }
  }

  /** A 64-bit hash of each row's features, group and time. Cells of 0 add nothing. */
  private static long[] featureKeys(Table table) {
    long[] keys = new long[table.rowCount()];
    for (int feature = 0; feature < table.featureCount(); feature++) {
      add(keys, feature, table.feature(feature));
    }
    add(keys, -2, Cells.of(table.design().times()));
    add(keys, -3, Cells.of(Arrays.stream(table.design().groups()).asDoubleStream().toArray()));
    return keys;
  }

  private static void add(long[] keys, int column, Cells cells) {
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      keys[cells.storedRow(stored)] += key(column, cells.storedValue(stored));
    }
  }

  private static long key(int column, double cell) {
    return cell == 0 ? 0 : Seeds.derive(Double.doubleToLongBits(cell), column);
  }

  /** Numbers the distinct keys in the order in which they first appear. */
  private static int[] numbered(long[] keys) {
    Map<Long, Integer> numbers = new HashMap<>();
    return Arrays.stream(keys)
        .mapToInt(key -> numbers.computeIfAbsent(key, unseen -> numbers.size()))
        .toArray();
  }

  private static Buckets gathered(int[] numbers) {
    return Buckets.of(numbers, Arrays.stream(numbers).max().orElseThrow() + 1);
  }
}
