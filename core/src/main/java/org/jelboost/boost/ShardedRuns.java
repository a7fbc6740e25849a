package org.jelboost.boost;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jelboost.boost.Outcome.RowScores;
import org.jelboost.data.Table;
import org.jelboost.internal.loss.PortableLoss;
import org.jelboost.internal.shard.Journal;
import org.jelboost.internal.shard.Remote;
import org.jelboost.internal.shard.Shards;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.ShardedBins;
import org.jelboost.internal.tree.ShardedGrower;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeShape;

/**
 * One run on shards. If it must be judged it sets a tenth of the rows aside, however few there are.
 * Its scores of rows are those of the problem's data, which are a sample.
 */
final class ShardedRuns implements Runs {
  private final Remote<RowShard> shards;
  private final ShardedGrower grower;
  private final ShardedRows mainRows;
  private final Run main;
  private final int outputs;
  private final boolean judged;

  ShardedRuns(Problem problem, ShardedData data) {
    judged =
        problem.wantsHeldOutRows()
            && LongStream.range(0, data.rows()).anyMatch(data.lottery::holdsOut);
    PortableLoss loss = (PortableLoss) problem.loss();
    boolean nominal = data.schema.target().isNominal();
    List<Integer> levels = nominal ? new Classes(problem.data()).levels : List.of();
    ShardedBins.Layout layout = data.bins.layout(problem.tuning().count(Knob.BINS));
    RowShard.Plan plan =
        new RowShard.Plan(
            loss.recipe(),
            problem.stepRule(),
            problem.tuning().get(Knob.ROW_SHARE),
            data.lottery,
            judged,
            data.rows());

    grower =
        new ShardedGrower(
            layout.bin(Table.builder(data.schema).build()),
            problem.tuning().count(Knob.DEPTH),
            data.rows());
    shards = new Journal<>(origins(data, plan, layout, levels));
    outputs = loss.outputs();
    mainRows = new ShardedRows(shards, loss, data.rows(), levels.size());
    main = new Run(problem, mainRows, problem.settings().seed, true);
  }

  private static Shards<RowShard.Data> origins(
      ShardedData data, RowShard.Plan plan, ShardedBins.Layout layout, List<Integer> levels) {

    long[] firstRows = data.firstRows;
    double largest = data.largestWeight;
    double mean = data.meanShare;
    return data.tables.map(
        (shard, table) -> {
          BinnedTable features = layout.bin(table);
          double[] targets =
              levels.isEmpty()
                  ? table.target().toArray()
                  : Arrays.stream(Classes.ofRows(table, levels)).asDoubleStream().toArray();
          double[] weights = Arrays.stream(table.weights()).map(w -> w / largest / mean).toArray();
          return new RowShard.Data(plan, firstRows[shard], features, targets, weights);
        });
  }

  private static Direction direction(Tree tree) {
    return new Direction.OfTree(tree, new char[0], tree.leafValues());
  }

  @Override
  public Run main() {
    return main;
  }

  @Override
  public boolean areJudged() {
    return judged;
  }

  @Override
  public double heldOutLoss() {
    if (!judged) {
      return Double.NaN;
    }
    double[] sums = shards.sum(RowShard::heldOutSums);
    return sums[0] / sums[1];
  }

  @Override
  public double advance(int round, TreeShape shape) {
    mainRows.openRound();
    for (int output = 0; output < outputs; output++) {
      main.advance(
          round,
          output,
          mainRows,
          seed -> direction(grower.grow(shards, shard -> shard.trees, shape, seed)));
    }
    return heldOutLoss();
  }

  @Override
  public Supplier<RowScores> heldOutScores() {
    shards.tell(RowShard::rememberScores);
    return () -> {
      double[] marks = ShardedData.joined(shards.ask(RowShard::heldOutInSample), part -> part);
      int[] rows = IntStream.range(0, marks.length).filter(row -> marks[row] == 1).toArray();
      double[][] scores =
          Arrays.stream(byOutput(shards.ask(RowShard::rememberedScores)))
              .map(all -> Arrays.stream(rows).mapToDouble(row -> all[row]).toArray())
              .toArray(double[][]::new);
      return new RowScores(rows, scores, true);
    };
  }

  @Override
  public RowScores trainingScores() {
    double[][] scores = byOutput(shards.ask(RowShard::sampledScores));
    int rows = scores.length == 0 ? 0 : scores[0].length;
    return new RowScores(IntStream.range(0, rows).toArray(), scores, false);
  }

  private static double[][] byOutput(List<double[][]> parts) {
    double[][] scores = new double[parts.get(0).length][];
    Arrays.setAll(scores, output -> ShardedData.joined(parts, part -> part[output]));
    return scores;
  }
}
