package org.jelboost.internal.boost.sharded;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.Backend;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.shard.Journal;
import org.jelboost.internal.shard.Remote;
import org.jelboost.internal.shard.Shards;
import org.jelboost.internal.shard.Shards.Task;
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
  private final boolean marked;

  private record Census(
      int rows,
      double largestWeight,
      double shares,
      List<Integer> levels,
      boolean hasGroups,
      boolean hasTimes)
      implements Serializable {}

  private ShardedData(
      DateExpansion expansion,
      Shards<Table> tables,
      List<Census> census,
      long[] firstRows,
      RowLottery lottery,
      boolean marked) {
    super(
        expansion,
        firstRows[census.size()],
        sample(expansion.given(), tables, firstRows, lottery, census.get(0).hasGroups),
        census.stream().flatMap(part -> part.levels.stream()).mapToInt(Integer::intValue));
    this.tables = expansion.expand(tables);
    this.census = census;
    this.firstRows = firstRows;
    this.lottery = lottery;
    this.marked = marked;
    this.bins = new ShardedBins(expansion.expanded(), this.tables, firstRows);
  }

  /** The usable rows of shards that all have this schema, and all have groups, times or neither. */
  public static ShardedData of(Schema schema, Shards<Table> shards, DateView dates, long seed) {
    return of(schema, shards, dates, seed, false);
  }

  /**
   * If {@code marked}, the rows whose time is 1 are held out, and those whose time is 0 are not.
   */
  public static ShardedData of(
      Schema schema, Shards<Table> shards, DateView dates, long seed, boolean marked) {
    Shards<Table> tables = shards.map((index, table) -> usablePart(table));
    List<Census> census = tables.ask(ShardedData::count);
    long[] firstRows = new long[census.size() + 1];
    for (int shard = 0; shard < census.size(); shard++) {
      firstRows[shard + 1] = firstRows[shard] + census.get(shard).rows;
    }
    RowLottery lottery = RowLottery.of(seed, firstRows[census.size()]);
    DateExpansion expansion = DateExpansion.of(schema, tables, dates);
    return new ShardedData(expansion, tables, census, firstRows, lottery, marked);
  }

  private static Census count(Table table) {
    double[] weights = table.weights();
    double largest = Arrays.stream(weights).max().orElse(0);
    double shares = Arrays.stream(weights).map(weight -> weight / largest).sum();
    return new Census(
        weights.length,
        largest,
        shares,
        levelsIn(table).distinct().boxed().toList(),
        table.design().hasGroups(),
        table.design().hasTimes());
  }

  /** The targets, weights and groups of the rows that the lottery samples, in order. */
  private static Table sample(
      Schema schema,
      Shards<Table> tables,
      long[] firstRows,
      RowLottery lottery,
      boolean hasGroups) {
    double[][] columns =
        sampled(
            tables,
            firstRows,
            lottery,
            table -> new double[][] {table.target().toArray(), table.weights(), groupKeys(table)});
    Table sample =
        Table.ofColumns(Schema.of(List.of(), schema.target()), columns[0]).withWeights(columns[1]);
    return hasGroups
        ? sample.withDesign(StudyDesign.ofGroups(Arrays.stream(columns[2]).boxed().toList()))
        : sample;
  }

  /** For each row, a number that its group has in every shard; 0 if there are no groups. */
  private static double[] groupKeys(Table table) {
    List<String> names = table.design().groupNames();
    return table.design().hasGroups()
        ? Arrays.stream(table.design().groups())
            .mapToDouble(group -> names.get(group).hashCode())
            .toArray()
        : new double[table.rowCount()];
  }

  /** Some columns, at the rows that the lottery samples. */
  private static double[][] sampled(
      Shards<Table> tables, long[] firstRows, RowLottery lottery, Task<Table, double[][]> columns) {
    Shards<double[][]> parts =
        tables.map(
            (shard, table) -> {
              int[] rows = lottery.sampled(firstRows[shard], table.rowCount());
              return Arrays.stream(columns.apply(table))
                  .map(column -> Arrays.stream(rows).mapToDouble(row -> column[row]).toArray())
                  .toArray(double[][]::new);
            });
    return ShardedBackend.joined(parts.ask(part -> part));
  }

  @Override
  protected IntStream nonZeroFeatures() {
    return bins.nonZeroFeatures();
  }

  /** If the model must be judged, a tenth of the rows are set aside, however few there are. */
  @Override
  protected Backend backend(Problem problem) {
    Optional<HoldOut> holdOut = marked || problem.holdsOut(rows()) ? holdOut() : Optional.empty();
    double rowShare = problem.settings().get(BoostSettings.ROW_SHARE);
    ShardState.Plan plan =
        new ShardState.Plan(problem.recipe(), problem.stepRule(), rowShare, lottery, rowCount);
    ShardedBins.Layout layout = bins.layout(problem.settings().get(BoostSettings.BINS));
    int depth = problem.settings().get(BoostSettings.DEPTH);
    ShardedGrower grower =
        new ShardedGrower(layout.bin(Table.builder(expansion.expanded()).build()), depth, rowCount);
    Remote<ShardState> shards = new Journal<>(origins(plan, layout, holdOut.orElse(HoldOut.NONE)));
    return new ShardedBackend(problem, shards, grower, classLevels.size(), holdOut.isPresent());
  }

  /** Empty if the lottery draws none of a handful of rows. */
  private Optional<HoldOut> holdOut() {
    if (marked) {
      return Optional.of(HoldOut.ofMarked(tables, rowCount));
    }
    Census first = census.get(0);
    if (first.hasGroups) {
      return Optional.of(HoldOut.ofGroups(tables, lottery.start()));
    }
    if (first.hasTimes) {
      Task<Table, double[][]> times = table -> new double[][] {table.design().times()};
      return Optional.of(HoldOut.ofLatest(sampled(tables, firstRows, lottery, times)[0]));
    }
    return LongStream.range(0, rowCount).anyMatch(lottery::holdsOut)
        ? Optional.of(HoldOut.ofRows(lottery))
        : Optional.empty();
  }

  private Shards<ShardState.Data> origins(
      ShardState.Plan plan, ShardedBins.Layout layout, HoldOut holdOut) {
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
              plan,
              firsts[shard],
              layout.bin(table),
              targets(table, levels),
              weights,
              holdOut.among(table, firsts[shard]));
        });
  }
}
