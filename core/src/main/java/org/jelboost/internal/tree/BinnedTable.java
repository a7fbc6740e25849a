package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.order.ByName;

/**
 * A table's features as bins, made once for all the trees of a fit.
 *
 * <p>Columns that cannot be split are left out. The others are numbered dense ones first, each kind
 * by name, so nothing depends on the order or the storage that the host gave them.
 */
public final class BinnedTable implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most bins that a column can have, besides the one for missing cells. */
  public static final int MAX_BINS = ColumnBins.MISSING;

  /** Below one non-zero cell in this many, listing them beats a pass over every row. */
  private static final int SPARSE_RATIO = 6;

  /** A long sparse column gets a bin for so many non-zero cells, to keep histograms small. */
  private static final int CELLS_PER_SPARSE_BIN = 32;

  private static final int LEAST_SPARSE_BINS = 16;
  private static final int LEAST_ROWS_TO_COARSEN = 10_000;

  /** A sparse group needs about this many cells in a row to repay looking the row up. */
  private static final int SPARSE_CELLS_PER_ROW = 32;

  /** The columns of a task; they share the work of lining up the rows' gradients. */
  private static final int DENSE_GROUP_SIZE = 4 * DenseGroup.COLUMNS_PER_WORD;

  /** With a few rows in a node, starting a task would cost as much as searching its columns. */
  private static final int COLUMNS_TO_WIDEN_GROUPS = 512;

  /** Summing this many rows costs about as much as keeping and subtracting a dense histogram. */
  private static final int LEAST_SMALL_NODE = 1024;

  private static final int NANOS_PER_CELL = 10;

  /** {@code listed} counts the non-zero cells of a sparse column, and is −1 for a dense one. */
  private record Candidate(ColumnBins bins, int listed, boolean varies) {}

  final int rowCount;
  final List<ColumnGroup> groups;

  /** About how many cells a pass over one row reads. */
  final long cellsPerRow;

  /** Nodes with more rows than this keep a histogram. */
  final int largestSmallNode;

  private final List<ColumnGroup> groupOfColumn = new ArrayList<>();

  private BinnedTable(
      int rowCount, List<ColumnGroup> groups, long cellsPerRow, int largestSmallNode) {
    this.rowCount = rowCount;
    this.groups = List.copyOf(groups);
    groups.forEach(group -> group.columns.forEach(column -> groupOfColumn.add(group)));
    this.cellsPerRow = cellsPerRow;
    this.largestSmallNode = largestSmallNode;
  }

  private static BinnedTable of(
      int rowCount, List<ColumnGroup> groups, int denseColumns, List<Candidate> sparse) {
    long listed = sparse.stream().mapToLong(Candidate::listed).sum();
    long slots = sparse.stream().mapToLong(column -> SparseGroup.slotsOf(column.bins)).sum();
    long cellsPerRow = denseColumns + listed / Math.max(1, rowCount) + 1;
    // Kept sparse histograms then take at most about four bytes a non-zero cell.
    long sparseBound = 4 * slots / cellsPerRow;
    int largestSmallNode =
        (int) Math.min(PackedGradients.BLOCK_ROWS, Math.max(LEAST_SMALL_NODE, sparseBound));
    return new BinnedTable(rowCount, groups, cellsPerRow, largestSmallNode);
  }

  public static BinnedTable of(Table table, int maxBins, Workers allWorkers) {
    Workers workers =
        allWorkers.forWork((long) NANOS_PER_CELL * table.rowCount() * table.featureCount());
    List<Integer> features = Arrays.stream(ByName.features(table.schema())).boxed().toList();
    List<Candidate> all = workers.map(features, feature -> candidate(table, feature, maxBins));
    List<ColumnBins> dense =
        all.stream()
            .filter(column -> column.varies && column.listed < 0)
            .map(Candidate::bins)
            .toList();
    List<Candidate> sparse =
        all.stream().filter(column -> column.varies && column.listed >= 0).toList();
    List<ColumnGroup> groups = new ArrayList<>(denseGroups(table, dense, workers));
    groups.addAll(sparseGroups(table, sparse, dense.size(), workers));
    return of(table.rowCount(), groups, dense.size(), sparse);
  }

  /** These columns, whose bins it shares, followed by one for each order of levels. */
  public BinnedTable with(LevelStatistics statistics, Workers workers) {
    List<LevelStatistics.Order> orders =
        statistics.orders().stream().filter(order -> order.bins().count() > 1).toList();
    List<ColumnGroup> all = new ArrayList<>(groups);
    for (int start = 0; start < orders.size(); start += DENSE_GROUP_SIZE) {
      var part = orders.subList(start, Math.min(orders.size(), start + DENSE_GROUP_SIZE));
      all.add(
          new DenseGroup(
              columnCount() + start,
              part.stream().map(LevelStatistics.Order::bins).toList(),
              part.stream().map(LevelStatistics.Order::places).toList(),
              workers));
    }
    return new BinnedTable(rowCount, all, cellsPerRow + orders.size(), largestSmallNode);
  }

  /** Stores every cell of the given columns. Only such a table can be serialized. */
  static BinnedTable dense(Table table, List<ColumnBins> columns) {
    return of(
        table.rowCount(), denseGroups(table, columns, Workers.SERIAL), columns.size(), List.of());
  }

  /** About the most memory that the histograms of one growing tree can take. */
  public static long histogramBytes(Table table, int depth) {
    long kept = Math.min(1L << (depth - 1), 2L * (table.rowCount() / LEAST_SMALL_NODE));
    return kept * table.featureCount() * ColumnBins.SLOTS * 2 * Long.BYTES;
  }

  /** A hash of every row's bins. */
  public int fingerprint() {
    return groups.stream().map(ColumnGroup::fingerprint).toList().hashCode();
  }

  static boolean isSparse(long nonZeros, long rows) {
    return nonZeros <= rows / SPARSE_RATIO;
  }

  /** The most bins for a numeric column. */
  static int binLimit(long nonZeros, long rows, int maxBins) {
    return !isSparse(nonZeros, rows) || rows < LEAST_ROWS_TO_COARSEN
        ? maxBins
        : (int) Math.min(maxBins, Math.max(LEAST_SPARSE_BINS, nonZeros / CELLS_PER_SPARSE_BIN));
  }

  int columnCount() {
    return groupOfColumn.size();
  }

  ColumnGroup groupOf(int column) {
    return groupOfColumn.get(column);
  }

  ColumnBins bins(int column) {
    return groupOf(column).columns.get(column - groupOf(column).firstColumn);
  }

  private static Candidate candidate(Table table, int feature, int maxBins) {
    Cells cells = table.feature(feature);
    int listed = nonZerosIfFew(cells);
    int binLimit = listed < 0 ? maxBins : binLimit(listed, cells.size(), maxBins);
    ColumnBins bins =
        ColumnBins.of(feature, table.schema().features().get(feature), cells, binLimit);
    return new Candidate(bins, listed, variesIn(cells, bins));
  }

  private static List<ColumnGroup> denseGroups(
      Table table, List<ColumnBins> columns, Workers workers) {

    // A wide table has groups enough for all threads; a long one shares out each group's rows.
    boolean wide = columns.size() > table.rowCount();
    int size =
        DENSE_GROUP_SIZE * (wide ? Math.max(1, columns.size() / COLUMNS_TO_WIDEN_GROUPS) : 1);
    List<Integer> starts = new ArrayList<>();
    for (int start = 0; start < columns.size(); start += size) {
      starts.add(start);
    }
    return (wide ? workers : Workers.SERIAL)
        .map(
            starts,
            start -> {
              List<ColumnBins> part =
                  columns.subList(start, Math.min(columns.size(), start + size));
              List<Cells> cells = part.stream().map(bins -> table.feature(bins.feature())).toList();
              return new DenseGroup(start, part, cells, wide ? Workers.SERIAL : workers);
            });
  }

  private static List<ColumnGroup> sparseGroups(
      Table table, List<Candidate> columns, int firstColumn, Workers workers) {
    record Stretch(int from, int to) {}
    long total = columns.stream().mapToLong(Candidate::listed).sum();
    long wanted = Math.max(2, total / ((long) SPARSE_CELLS_PER_ROW * table.rowCount()));
    List<Stretch> stretches = new ArrayList<>();
    for (int from = 0, to = 0; from < columns.size(); from = to) {
      long cells = 0;
      int slots = 0;
      while (to < columns.size()
          && cells <= total / wanted
          && slots <= SparseGroup.MOST_SLOTS - ColumnBins.SLOTS) {
        cells += columns.get(to).listed;
        slots += SparseGroup.slotsOf(columns.get(to++).bins);
      }
      stretches.add(new Stretch(from, to));
    }
    List<ColumnBins> bins = columns.stream().map(Candidate::bins).toList();
    return workers.map(
        stretches,
        part -> new SparseGroup(firstColumn + part.from, bins.subList(part.from, part.to), table));
  }

  private static int nonZerosIfFew(Cells cells) {
    int count = 0;
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      count += cells.storedValue(stored) == 0 ? 0 : 1;
      if (count > cells.size() / SPARSE_RATIO) {
        return -1;
      }
    }
    return count;
  }

  private static boolean variesIn(Cells cells, ColumnBins bins) {
    if (bins.count() != 1) {
      return bins.count() > 1;
    }
    boolean present = cells.storedCount() < cells.size();
    boolean missing = false;
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      boolean isMissing = Double.isNaN(cells.storedValue(stored));
      missing |= isMissing;
      present |= !isMissing;
    }
    return present && missing;
  }
}
