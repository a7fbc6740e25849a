package org.jelboost.internal.boost.sharded;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.Backend;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.shard.Journal;
import org.jelboost.internal.shard.Remote;
import org.jelboost.internal.shard.Shards;
import org.jelboost.internal.tree.ShardedBins;
import org.jelboost.internal.tree.ShardedGrower;

/** Training rows that are spread over shards, and what the learners need to know of all of them. */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
public final class ShardedData extends TrainingData {
  /** The usable rows of each shard. */
  private final Shards<Table> tables;

  private final List<Census> census;

  /** For each shard, the number of rows before it; last, the number of all. */
  private final long[] firstRows;

  private final RowLottery lottery;
  private final ShardedBins bins;

  private record Census(int rows, double largestWeight, double shares, List<Integer> levels)
      implements Serializable {}

  private ShardedData(
      Schema schema,
      Shards<Table> tables,
      List<Census> census,
      long[] firstRows,
      RowLottery lottery) {
    super(
        schema,
        firstRows[census.size()],
        sample(schema, tables, firstRows, lottery),
        census.stream().flatMap(part -> part.levels.stream()).mapToInt(Integer::intValue));
    this.tables = tables;
    this.census = census;
    this.firstRows = firstRows;
    this.lottery = lottery;
    this.bins = new ShardedBins(schema, tables, firstRows);
  }

  /** The usable rows of shards that all have this schema. */
  public static ShardedData of(Schema schema, Shards<Table> shards, long seed) {
    Shards<Table> tables = shards.map((index, table) -> usablePart(table));
    List<Census> census = tables.ask(ShardedData::count);
    long[] firstRows = new long[census.size() + 1];
    for (int shard = 0; shard < census.size(); shard++) {
      firstRows[shard + 1] = firstRows[shard] + census.get(shard).rows;
    }
    RowLottery lottery = RowLottery.of(seed, firstRows[census.size()]);
    return new ShardedData(schema, tables, census, firstRows, lottery);
  }

  private static Census count(Table table) {
    double[] weights = table.weights();
    double largest = Arrays.stream(weights).max().orElse(0);
    double shares = Arrays.stream(weights).map(weight -> weight / largest).sum();
    return new Census(weights.length, largest, shares, levelsIn(table).distinct().boxed().toList());
  }

  /** The targets and weights of the rows that the lottery samples, in order. */
  private static Table sample(
      Schema schema, Shards<Table> tables, long[] firstRows, RowLottery lottery) {
    Shards<double[][]> parts =
        tables.map(
            (shard, table) -> {
              int[] rows = lottery.sampled(firstRows[shard], table.rowCount());
              return new double[][] {
                Arrays.stream(rows).mapToDouble(table.target()::get).toArray(),
                Arrays.stream(rows).mapToDouble(table::weight).toArray()
              };
            });
    double[][] columns = ShardedBackend.joined(parts.ask(part -> part));
    return Table.ofColumns(Schema.of(List.of(), schema.target()), columns[0])
        .withWeights(columns[1]);
  }

  @Override
  public int features() {
    return bins.nonZeroFeatures();
  }

  /** If the model must be judged, a tenth of the rows are set aside, however few there are. */
  @Override
  protected Backend backend(Problem problem) {
    boolean holdsOut =
        problem.holdsOut(rows()) && LongStream.range(0, rowCount).anyMatch(lottery::holdsOut);
    double rowShare = problem.settings().get(BoostSettings.ROW_SHARE);
    ShardState.Plan plan =
        new ShardState.Plan(
            problem.recipe(), problem.stepRule(), rowShare, lottery, holdsOut, rowCount);
    ShardedBins.Layout layout = bins.layout(problem.settings().get(BoostSettings.BINS));
    int depth = problem.settings().get(BoostSettings.DEPTH);
    ShardedGrower grower =
        new ShardedGrower(layout.bin(Table.builder(schema).build()), depth, rowCount);
    Remote<ShardState> shards = new Journal<>(origins(plan, layout));
    return new ShardedBackend(problem, shards, grower, classLevels.size(), holdsOut);
  }

  private Shards<ShardState.Data> origins(ShardState.Plan plan, ShardedBins.Layout layout) {
    long[] firsts = firstRows;
    List<Integer> levels = classLevels;
    double largest = census.stream().mapToDouble(Census::largestWeight).max().orElseThrow();
    double shares =
        census.stream().mapToDouble(part -> part.largestWeight / largest * part.shares).sum();
    double mean = shares / rowCount;
    return tables.map(
        (shard, table) -> {
          double[] weights = Arrays.stream(table.weights()).map(w -> w / largest / mean).toArray();
          return new ShardState.Data(
              plan, firsts[shard], layout.bin(table), targets(table, levels), weights);
        });
  }
}
