package org.jelboost.internal.copies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.jelboost.internal.RadixSort;
import org.jelboost.internal.order.Indexes;

/**
 * Sorts the rows of a table into sets of {@linkplain NearCopies near-copies}, if a survey shows
 * that most rows come in such sets. Ordinary tables have some near-copies, as their new rows will.
 */
final class NearSets {
  /** So few queries tell most ordinary tables, and cost a fit next to nothing. */
  private static final int FIRST_QUERIES = 16;

  private static final double LEAST_SHARE = 0.5;
  private static final double LEAST_SUGGESTED_SHARE = 0.7;
  private static final double FEW_MISSED = 0.9;

  /** The search costs the square of the rows, so a longer table is cut into blocks. */
  private static final int MOST_ROWS_AT_ONCE = 30_000;

  private static final int MOST_ROWS_OF_A_BLOCK = 8000;
  private static final int COLUMNS_TO_CUT = 8;
  private static final int PROBES = 500;

  private interface Search {
    NearCopies.Neighbours of(NearCopies finder, int row);
  }

  private NearSets() {}

  /** For each row, a number that only its near-copies share. */
  static Optional<int[]> of(Table table) {
    int[] all = IntStream.range(0, table.rowCount()).toArray();
    List<int[]> blocks = new ArrayList<>();
    if (all.length <= MOST_ROWS_AT_ONCE) {
      return search(table).map(search -> linked(table, search));
    }
    List<Cells> columns = finestColumns(table);
    cut(all, columns, 0, false, blocks);
    Optional<Search> found = search(table.select(blocks.remove(0)));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    cut(all, columns, 0, true, blocks);
    int[] sets = new int[all.length];
    for (int[] block : blocks) {
      int[] leaders = linked(table.select(block), found.get());
      for (int i = 0; i < block.length; i++) {
        sets[block[i]] = block[leaders[i]];
      }
    }
    return Optional.of(sets);
  }

  /** The search that finds a table's sets, if it has any. */
  private static Optional<Search> search(Table table) {
    NearCopies finder = new NearCopies(table);
    if (CopySurvey.of(table, table, finder::suggestedFor, FIRST_QUERIES).share() < LEAST_SHARE) {
      return Optional.empty();
    }
    CopySurvey sure = CopySurvey.of(table, table, finder::ofOwnRow, CopySurvey.QUERIES);
    if (sure.findsSets(LEAST_SHARE)) {
      return Optional.of(
          sure.share() > FEW_MISSED ? NearCopies::ofOwnRow : NearCopies::suggestedFor);
    }
    // Pairs in a few columns are too faint to be sure of one by one.
    CopySurvey faint = CopySurvey.of(table, table, finder::suggestedFor, CopySurvey.QUERIES);
    return faint.findsSets(LEAST_SUGGESTED_SHARE)
        ? Optional.of(NearCopies::suggestedFor)
        : Optional.empty();
  }

  /** For each row, one row of its set. Rows that were found as copies are not asked about again. */
  private static int[] linked(Table table, Search search) {
    NearCopies finder = new NearCopies(table);
    int[] leaders = IntStream.range(0, table.rowCount()).toArray();
    boolean[] found = new boolean[leaders.length];
    for (int row = 0; row < leaders.length; row++) {
      for (int copy : found[row] ? new int[0] : search.of(finder, row).copies()) {
        found[copy] = true;
        leaders[leader(leaders, row)] = leader(leaders, copy);
      }
    }
    return IntStream.range(0, leaders.length).map(row -> leader(leaders, row)).toArray();
  }

  private static int leader(int[] leaders, int row) {
    int leader = row;
    while (leaders[leader] != leader) {
      leaders[leader] = leaders[leaders[leader]];
      leader = leaders[leader];
    }
    return leader;
  }

  /** The numeric features with most values. A date differs between the rows of a set. */
  private static List<Cells> finestColumns(Table table) {
    int[] features =
        Arrays.stream(NearCopies.tellingFeatures(table))
            .filter(feature -> !table.schema().features().get(feature).isDate())
            .filter(feature -> !table.schema().features().get(feature).isNominal())
            .toArray();
    int[] all = IntStream.range(0, table.rowCount()).toArray();
    long[] values =
        Arrays.stream(features)
            .mapToLong(
                feature -> Arrays.stream(probes(table.feature(feature), all)).distinct().count())
            .toArray();
    return Arrays.stream(Indexes.rising(features.length, i -> -values[i]))
        .limit(COLUMNS_TO_CUT)
        .mapToObj(i -> table.feature(features[i]))
        .toList();
  }

  private static double[] probes(Cells cells, int[] rows) {
    return IntStream.range(0, PROBES)
        .mapToDouble(i -> cells.get(rows[(int) ((long) i * rows.length / PROBES)]))
        .filter(cell -> !Double.isNaN(cell))
        .toArray();
  }

  /** Halves rows by each column in turn, or by their places where it cannot part them. */
  private static void cut(
      int[] rows, List<Cells> columns, int depth, boolean every, List<int[]> blocks) {
    if (rows.length <= MOST_ROWS_OF_A_BLOCK) {
      blocks.add(rows);
      return;
    }
    IntPredicate isLow = row -> row < rows[rows.length / 2];
    for (int tried = 0; tried < columns.size(); tried++) {
      Cells cells = columns.get((depth + tried) % columns.size());
      double[] sorted = RadixSort.sorted(probes(cells, rows));
      if (sorted.length > 0 && sorted[sorted.length / 10] < sorted[sorted.length / 2]) {
        isLow = row -> cells.get(row) < sorted[sorted.length / 2];
        break;
      }
    }
    cut(Arrays.stream(rows).filter(isLow).toArray(), columns, depth + 1, every, blocks);
    if (every) {
      cut(Arrays.stream(rows).filter(isLow.negate()).toArray(), columns, depth + 1, true, blocks);
    }
  }
}
