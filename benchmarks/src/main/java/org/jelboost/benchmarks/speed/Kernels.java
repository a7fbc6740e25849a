package org.jelboost.benchmarks.speed;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jelboost.benchmarks.support.Synthetic;
import org.jelboost.data.Table;
import org.jelboost.internal.Workers;
import org.jelboost.internal.loss.ProbitLoss;
import org.jelboost.internal.loss.Slope;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeGrower;
import org.jelboost.internal.tree.TreeShape;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine's hot loops on one thread, in nanoseconds a row of 28 columns. JMH runs these. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.ROWS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 12, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Kernels {
  static final int ROWS = 200_000;

  private final Table table = Synthetic.classes(ROWS, 28, 1);
  private final BinnedTable binned = BinnedTable.of(table, BinnedTable.MAX_BINS, Workers.SERIAL);
  private final TreeGrower grower = new TreeGrower(binned, Workers.SERIAL);
  private final double[] scores = new Random(1).doubles(ROWS, -1, 1).toArray();
  private final double[] gradients = new double[ROWS];
  private final double[] weights = new double[ROWS];
  private final Slope slope;

  public Kernels() {
    ProbitLoss loss = new ProbitLoss(table.target().toArray(), 2);
    slope = loss.slopes(new double[][] {scores}, weights).of(0, 1);
    slope.derivatives(0, ROWS, scores, gradients, weights);
  }

  private Tree grow(int depth) {
    return grower.grow(gradients, weights, new TreeShape(depth, 1, 1, 0, 1, 0), 1);
  }

  @Benchmark
  public BinnedTable binning() {
    return BinnedTable.of(table, BinnedTable.MAX_BINS, Workers.SERIAL);
  }

  @Benchmark
  public double[] probitDerivatives() {
    slope.derivatives(0, ROWS, scores, gradients, weights);
    return gradients;
  }

  @Benchmark
  public Tree stump() {
    return grow(1);
  }

  @Benchmark
  public Tree treeOfDepth6() {
    return grow(6);
  }
}
