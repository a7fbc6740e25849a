package org.jelboost.internal.tree;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.order.ByName;
import org.jelboost.internal.shard.Shards;

/**
 * Chooses bins for a table that is spread over shards. They are those of the shards' rows in one
 * table, unless a mostly empty column has too many other cells to fetch them all.
 */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
public final class ShardedBins {
  private static final int MOST_CELLS_OF_A_THIN_COLUMN = 50_000;
  private static final int COLUMNS_PER_PASS = 200;

  /** The columns that can be split, in the order in which {@link BinnedTable} numbers them. */
  public record Layout(List<ColumnBins> columns) implements Serializable {
    public BinnedTable bin(Table shard) {
      return BinnedTable.dense(shard, columns);
    }
  }

  /** Picks some cells of one feature from a shard. */
  @FunctionalInterface
  private interface Pick extends Serializable {
    double[] from(int shard, int feature, Cells cells);
  }

  private final Schema schema;
  private final Shards<Table> tables;
  private final long[] firstRows;
  private final long rows;
  private final List<ColumnSurvey> surveys;

  /** {@code firstRows} has the number of rows before each shard, and last the number of all. */
  public ShardedBins(Schema schema, Shards<Table> tables, long[] firstRows) {
    this.schema = schema;
    this.tables = tables;
    this.firstRows = firstRows;
    this.rows = firstRows[firstRows.length - 1];
    this.surveys =
        tables.reduce(
            table ->
                IntStream.range(0, table.featureCount())
                    .mapToObj(
                        j -> ColumnSurvey.of(table.schema().features().get(j), table.feature(j)))
                    .toList(),
            (a, b) -> IntStream.range(0, a.size()).mapToObj(j -> a.get(j).plus(b.get(j))).toList());
  }

  /** The features that are not all 0. */
  public IntStream nonZeroFeatures() {
    return IntStream.range(0, surveys.size())
        .filter(feature -> surveys.get(feature).nonZeros() > 0);
  }

  public Layout layout(int maxBins) {
    Map<Integer, double[]> cuts = cuts(maxBins);
    List<ColumnBins> columns = new ArrayList<>();
    for (int feature : ByName.features(schema)) {
      Column column = schema.features().get(feature);
      ColumnSurvey survey = surveys.get(feature);
      ColumnBins bins =
          column.isNominal()
              ? ColumnBins.nominal(feature, column, survey.rowsOfLevel())
              : ColumnBins.numeric(feature, Objects.requireNonNull(cuts.get(feature)));
      boolean partlyMissing = survey.missing() > 0 && survey.missing() < rows;
      if (bins.count() > 1 || partlyMissing) {
        columns.add(bins);
      }
    }
    columns.sort(
        Comparator.comparing(
            bins -> BinnedTable.isSparse(surveys.get(bins.feature()).nonZeros(), rows)));
    return new Layout(columns);
  }

  /** The cuts of each numeric feature, from its distinct values, sampled rows or other cells. */
  private Map<Integer, double[]> cuts(int maxBins) {
    Map<Integer, double[]> cuts = new HashMap<>();
    for (int feature : lacking(cuts)) {
      double[] distinct = surveys.get(feature).distinct();
      if (distinct != null && distinct.length <= limit(feature, maxBins)) {
        cuts.put(feature, Cuts.betweenAll(distinct));
      }
    }
    if (rows > Cuts.SAMPLE_SIZE) {
      fetch(
          lacking(cuts),
          sampledRows(firstRows),
          (feature, cells) ->
              Cuts.ofSampledRows(i -> cells[i], limit(feature, maxBins))
                  .ifPresent(found -> cuts.put(feature, found)));
    }
    long[] strides = surveys.stream().mapToLong(ShardedBins::stride).toArray();
    fetch(
        lacking(cuts),
        (shard, feature, cells) -> nonZeros(cells, strides[feature], shard),
        (feature, cells) -> {
          double zeros = (double) (rows - surveys.get(feature).nonZeros()) / strides[feature];
          cuts.put(
              feature, Cuts.ofCells(cells.length, i -> cells[i], zeros, limit(feature, maxBins)));
        });
    return cuts;
  }

  private List<Integer> lacking(Map<Integer, double[]> cuts) {
    return IntStream.range(0, surveys.size())
        .filter(j -> !schema.features().get(j).isNominal() && !cuts.containsKey(j))
        .boxed()
        .toList();
  }

  private int limit(int feature, int maxBins) {
    return BinnedTable.binLimit(surveys.get(feature).nonZeros(), rows, maxBins);
  }

  private static Pick sampledRows(long[] firstRows) {
    long rows = firstRows[firstRows.length - 1];
    long[] sampled =
        IntStream.range(0, Cuts.SAMPLE_SIZE).mapToLong(i -> Cuts.sampledRow(i, rows)).toArray();
    return (shard, feature, cells) ->
        Arrays.stream(sampled)
            .filter(row -> row >= firstRows[shard] && row < firstRows[shard + 1])
            .mapToDouble(row -> cells.get((int) (row - firstRows[shard])))
            .toArray();
  }

  private static long stride(ColumnSurvey survey) {
    return (survey.nonZeros() - survey.missing()) / (MOST_CELLS_OF_A_THIN_COLUMN + 1) + 1;
  }

  /** Every {@code stride}-th of the numbers other than 0. */
  private static double[] nonZeros(Cells cells, long stride, int offset) {
    double[] all = Arrays.stream(cells.toArray()).filter(value -> Math.abs(value) > 0).toArray();
    return IntStream.range(0, all.length)
        .filter(i -> ((long) i + offset) % stride == 0)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  /** Hands {@code use} each feature with the cells that are picked from all the shards. */
  private void fetch(List<Integer> features, Pick pick, BiConsumer<Integer, double[]> use) {
    for (int from = 0; from < features.size(); from += COLUMNS_PER_PASS) {
      List<Integer> batch =
          List.copyOf(features.subList(from, Math.min(features.size(), from + COLUMNS_PER_PASS)));
      List<List<double[]>> parts =
          tables
              .map(
                  (shard, table) ->
                      batch.stream().map(j -> pick.from(shard, j, table.feature(j))).toList())
              .ask(part -> part);
      for (int i = 0; i < batch.size(); i++) {
        int place = i;
        use.accept(
            batch.get(i),
            parts.stream().flatMapToDouble(part -> Arrays.stream(part.get(place))).toArray());
      }
    }
  }
}
