package org.jelboost.boost;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.shard.Shards;
import org.jelboost.internal.tree.ShardedBins;

/** Training rows that are spread over shards, and what the learners need to know of all of them. */
final class ShardedData {
  final Schema schema;

  /** The usable rows of each shard. */
  final Shards<Table> tables;

  final RowLottery lottery;
  final ShardedBins bins;

  /** For each shard, the number of rows before it; last, the number of all. */
  final long[] firstRows;

  /** A weight divided by the first and then by the second has a mean of 1. */
  final double largestWeight;

  final double meanShare;

  private record Census(int rows, double largestWeight, double shares, List<Integer> levels)
      implements Serializable {}

  private final List<Census> census;

  ShardedData(Schema schema, Shards<Table> shards, long seed) {
    this.schema = schema;
    tables = shards.map((index, table) -> TrainingData.usablePart(table));
    census = tables.ask(ShardedData::count);
    firstRows = new long[census.size() + 1];
    for (int shard = 0; shard < census.size(); shard++) {
      firstRows[shard + 1] = firstRows[shard] + census.get(shard).rows;
    }
    long rows = firstRows[census.size()];
    TrainingData.checkSomeRows(rows, schema);
    double largest = census.stream().mapToDouble(Census::largestWeight).max().orElseThrow();
    largestWeight = largest;
    meanShare =
        census.stream().mapToDouble(part -> part.largestWeight / largest * part.shares).sum()
            / rows;
    lottery = RowLottery.of(seed, rows);
    bins = new ShardedBins(schema, tables, firstRows);
  }

  private static Census count(Table table) {
    double[] weights = table.weights();
    double largest = Arrays.stream(weights).max().orElse(0);
    double[] levels =
        table.schema().target().isNominal() ? table.target().toArray() : new double[0];
    return new Census(
        weights.length,
        largest,
        Arrays.stream(weights).map(weight -> weight / largest).sum(),
        Arrays.stream(levels).mapToInt(level -> (int) level).distinct().boxed().toList());
  }

  long rows() {
    return firstRows[census.size()];
  }

  /** The target's levels that have rows. */
  IntStream levels() {
    return census.stream().flatMap(part -> part.levels.stream()).mapToInt(Integer::intValue);
  }

  /**
   * The targets and weights of the rows that the lottery samples, in order and without features.
   */
  Table sample() {
    RowLottery draw = lottery;
    long[] firsts = firstRows;
    List<double[][]> parts =
        tables
            .map(
                (shard, table) -> {
                  int[] rows = draw.sampled(firsts[shard], table.rowCount());
                  Cells targets = table.target();
                  return new double[][] {
                    Arrays.stream(rows).mapToDouble(targets::get).toArray(),
                    Arrays.stream(rows).mapToDouble(table::weight).toArray()
                  };
                })
            .ask(part -> part);
    return Table.ofColumns(Schema.of(List.of(), schema.target()), joined(parts, part -> part[0]))
        .withWeights(joined(parts, part -> part[1]));
  }

  static <T> double[] joined(List<T> parts, Function<T, double[]> values) {
    return parts.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }
}
