package org.jelboost.stats.drift;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.stats.internal.CompleteRows;
import org.jspecify.annotations.Nullable;

/**
 * Compares two tables column by column, the target included. Columns and levels are matched by
 * name, and a row of whole-number weight k counts as k rows.
 *
 * <p>The p-values come from dealing the pooled rows to the two tables at random. All columns share
 * those shuffles, and each is set against the most extreme column of every shuffle, as in Westfall
 * and Young's min-P method. So the least adjusted p-value is 1 / (permutations + 1) for any number
 * of columns. If nothing changed, the chance of any adjusted p-value at or below α is at most α.
 * Putting these parts together, and the measure of size, are this project's choices.
 *
 * <p>Rows that have sampling weights, groups or times cannot be dealt out afresh. Each independent
 * unit's part in the difference then gets a random sign instead, and the p-values are approximate.
 *
 * <p>A column takes O(n log n + n · permutations / 64) time, and the shuffles one bit for each row
 * and permutation.
 */
public final class Drift extends LikelihoodMethod<Drift> {
  private static final int DEFAULT_PERMUTATIONS = 999;
  private static final int MAX_PERMUTATIONS = 1_000_000;
  private static final int MAX_ROWS = 1 << 27;

  /** About what one column's ranks, pseudo-values and interval hold at their peak. */
  private static final int BYTES_PER_ROW = 160;

  private final int permutations;
  private final int threads;

  private Drift(EmpiricalLikelihood likelihood, int permutations, int threads) {
    super(likelihood, other -> new Drift(other, permutations, threads));
    this.permutations = Checks.between("permutations", permutations, 1, MAX_PERMUTATIONS);
    this.threads = Workers.checkThreads(threads);
  }

  /** 999 permutations, so a least p-value of 0.001, on all cores. */
  public static Drift withDefaults() {
    return new Drift(EmpiricalLikelihood.withDefaults(), DEFAULT_PERMUTATIONS, 0);
  }

  /**
   * Sets the number of shuffles, from 1 to 1,000,000. The resamples are those of the test of shape.
   */
  public Drift withPermutations(int count) {
    return new Drift(likelihood(), count, threads);
  }

  /** Sets the most threads, 0 for all cores. A small heap gets fewer; results never change. */
  public Drift withThreads(int count) {
    return new Drift(likelihood(), permutations, count);
  }

  /**
   * What changed from one table to the other.
   *
   * @throws InvalidInputException if a table has fewer than three rows, or the shuffles would not
   *     fit in the heap
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public DriftReport of(Table before, Table after) {
    Side first = new Side(before, "first");
    Side second = new Side(after, "second");
    checkMemory(first.cases() + second.cases());
    PooledUnits units = first.isPlain() && second.isPlain() ? null : new PooledUnits(first, second);
    List<ColumnPair> pairs =
        first.names().stream()
            .filter(second::has)
            .map(name -> new ColumnPair(name, first, second, units))
            .toList();
    return new DriftReport(
        compare(pairs.stream().filter(ColumnPair::isComparable).toList(), first, second, units),
        first.names().stream().filter(name -> !second.has(name)).toList(),
        second.names().stream().filter(name -> !first.has(name)).toList(),
        pairs.stream().filter(pair -> !pair.isComparable()).map(ColumnPair::name).toList());
  }

  private List<ColumnDrift> compare(
      List<ColumnPair> pairs, Side first, Side second, @Nullable PooledUnits units) {
    double cases = first.cases() + second.cases();
    Trials trials =
        units != null
            ? units.trials(permutations, likelihood().seed())
            : new Shuffles(
                (int) first.cases(),
                (int) second.cases(),
                permutations,
                likelihood().seed(),
                Workers.of(threads));
    MinP test = new MinP(pairs.size(), trials.count());
    ColumnPair.Sizes[] sizes = new ColumnPair.Sizes[pairs.size()];
    Workers.of(threads)
        .forMemory((long) (BYTES_PER_ROW * cases))
        .forEach(
            pairs.size(),
            (column, worker) -> {
              test.add(column, pairs.get(column).scores(trials));
              sizes[column] = pairs.get(column).sizes(likelihood());
            });
    return IntStream.range(0, pairs.size())
        .mapToObj(
            i ->
                new ColumnDrift(
                    pairs.get(i), sizes[i], test.pValue(i), test.adjustedPValue(i), likelihood()))
        .sorted(ColumnDrift.LARGEST_FIRST)
        .toList();
  }

  private void checkMemory(double cases) {
    double bytes = cases * (Long.BYTES * Shuffles.wordsFor(permutations) + BYTES_PER_ROW);
    if (bytes > Runtime.getRuntime().maxMemory() || cases > MAX_ROWS) {
      throw new InvalidInputException(
          "%s permutations of %s, counted by their weights, need about %s MB, which is more than the heap allows; use fewer rows or permutations, or raise -Xmx"
              .formatted(
                  permutations, CompleteRows.rows(cases), Checks.plain(Math.ceil(bytes / 1e6))));
    }
  }
}
