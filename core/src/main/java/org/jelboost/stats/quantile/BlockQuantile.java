package org.jelboost.stats.quantile;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;

/**
 * A quantile of a stationary series, by the smoothed block empirical likelihood of Chen and Wong
 * (2006). The N values must be in time order.
 *
 * <p>Each of Q blocks of M values gives T = mean G((θ − X)/h) − q, where G is the integral of the
 * Epanechnikov kernel. The statistic is N/(MQ) times the likelihood of the T having mean 0. Blocks
 * of one value suit independent data. Without smoothing the limits are values of the series, and
 * the upper one is not itself in the interval.
 */
public final class BlockQuantile extends LikelihoodMethod<BlockQuantile> {
  private static final double NORMAL_IQR = 1.349;
  private static final int LEAST_IN_TAIL = 10;

  /** A limit this near a value, as a share of the range, is at the step that the value makes. */
  private static final double AT_THE_STEP = 1e-9;

  private final IntFunction<Blocks> blocksOfSize;
  private final ToDoubleFunction<double[]> bandwidthOfSorted;

  private BlockQuantile(
      EmpiricalLikelihood likelihood,
      IntFunction<Blocks> blocksOfSize,
      ToDoubleFunction<double[]> bandwidthOfSorted) {
    super(likelihood, other -> new BlockQuantile(other, blocksOfSize, bandwidthOfSorted));
    this.blocksOfSize = blocksOfSize;
    this.bandwidthOfSorted = bandwidthOfSorted;
  }

  /**
   * Our rule: blocks of 2L values that start L = N^(1/3) apart, and h = N^(−1/3) · IQR/2.698. The
   * paper's bandwidth ignores the data's units and breaks its own condition Nh⁴ → 0.
   */
  public static BlockQuantile withDefaults() {
    return new BlockQuantile(
        EmpiricalLikelihood.withDefaults(),
        rows -> {
          int spacing = (int) Math.round(Math.cbrt(rows));
          return new Blocks(2 * spacing, spacing);
        },
        sorted ->
            (quantile(sorted, 0.75) - quantile(sorted, 0.25))
                / (2 * NORMAL_IQR * Math.cbrt(sorted.length)));
  }

  /**
   * The paper's set-up: h = N^(−1/4) in the data's units, and blocks that overlap by half. It takes
   * blocks of 12 for N = 300 and of 16 for N = 500, and gives no general rule.
   */
  public static BlockQuantile asPublished(int blockLength) {
    Blocks blocks = checked(blockLength, Math.max(1, blockLength / 2));
    return new BlockQuantile(
        EmpiricalLikelihood.withDefaults(),
        rows -> blocks,
        sorted -> Math.pow(sorted.length, -0.25));
  }

  /** Sets the length of a block, and the distance between starts, which is at most the length. */
  public BlockQuantile withBlocks(int length, int spacing) {
    Blocks blocks = checked(length, spacing);
    return new BlockQuantile(likelihood(), rows -> blocks, bandwidthOfSorted);
  }

  /** Sets the bandwidth h, in the data's units; 0 for no smoothing. */
  public BlockQuantile withBandwidth(double bandwidth) {
    Checks.nonNegative("the bandwidth", bandwidth);
    return new BlockQuantile(likelihood(), blocksOfSize, sorted -> bandwidth);
  }

  /**
   * The quantile that has this share, in (0, 1), of the distribution below it. Each test takes
   * linear time.
   *
   * @throws org.jelboost.InvalidInputException if a value is NaN or infinite
   */
  public Estimate of(double[] values, double share) {
    Checks.insideUnit("a quantile", share);
    double[] series = Values.finiteCopy("a value", values);
    int rows = series.length;
    EstimateBuilder undefined = Estimate.builder("block el", likelihood().level()).count(rows);
    if (rows == 0) {
      return undefined.status(Status.UNDEFINED, "there are no observations").build();
    }
    double[] sorted = Arrays.stream(series).sorted().toArray();
    double bandwidth = bandwidthOfSorted.applyAsDouble(sorted);
    double value = estimate(sorted, share, bandwidth);
    Blocks blocks = blocksOfSize.apply(rows);
    if (rows < 2L * blocks.length()) {
      String reason = "an interval needs at least two blocks of " + blocks.length() + " values";
      return undefined.value(value).status(Status.UNDEFINED, reason).build();
    }
    double range = sorted[rows - 1] - sorted[0];
    if (range == 0) {
      return undefined
          .value(value)
          .interval(value, value)
          .statistic(theta -> theta == value ? 0 : Double.POSITIVE_INFINITY)
          .build();
    }
    double[] frequencies = new double[blocks.count(rows)];
    Arrays.fill(frequencies, (double) rows / blocks.length() / frequencies.length);
    Equation equation =
        Equation.of(
            theta -> blocks.excess(series, share, bandwidth, theta),
            value,
            Math.max(bandwidth, range / rows));
    Estimate found = likelihood().of(equation.withFrequencies(frequencies).withEstimate(value));
    EstimateBuilder result = bandwidth == 0 ? atSteps(found, sorted) : found.toBuilder();
    if (rows * Math.min(share, 1 - share) < LEAST_IN_TAIL) {
      result.warning("fewer than 10 values lie beyond the quantile, so an extreme sets a limit");
    }
    return result.method("block " + found.method()).count(rows).build();
  }

  /** The root of the smoothed distribution function less the share. */
  private static double estimate(double[] sorted, double share, double bandwidth) {
    double plain = quantile(sorted, share);
    if (bandwidth == 0) {
      return plain;
    }
    Blocks whole = new Blocks(sorted.length, 1);
    return Crossing.find(
        theta -> whole.excess(sorted, share, bandwidth, theta)[0],
        plain - bandwidth,
        2 * bandwidth,
        plain + bandwidth);
  }

  /** Moves the limits onto the values at which the unsmoothed statistic steps. */
  private static EstimateBuilder atSteps(Estimate found, double[] sorted) {
    if (Double.isNaN(found.lower() + found.upper()) && found.status() != Status.OK) {
      return found.toBuilder();
    }
    double lower = atStep(found.lower(), sorted);
    double upper = atStep(found.upper(), sorted);
    return lower < upper
        ? found.toBuilder().interval(lower, upper)
        : found.toBuilder()
            .interval(Double.NaN, Double.NaN)
            .status(Status.UNDEFINED, "ties at the quantile leave no value that the test accepts");
  }

  private static double atStep(double limit, double[] sorted) {
    double nearest = sorted[0];
    for (double value : sorted) {
      nearest = Math.abs(value - limit) < Math.abs(nearest - limit) ? value : nearest;
    }
    double slack = AT_THE_STEP * (sorted[sorted.length - 1] - sorted[0]) + 2 * Math.ulp(nearest);
    return Math.abs(nearest - limit) <= slack ? nearest : limit;
  }

  /** The least value with at least this share at or below it. */
  private static double quantile(double[] sorted, double share) {
    int rank = (int) Math.ceil(share * sorted.length);
    return sorted[(rank - 1.0) / sorted.length >= share ? rank - 2 : rank - 1];
  }

  private static Blocks checked(int length, int spacing) {
    Checks.atLeast("the block length", length, 1);
    return new Blocks(length, Checks.between("the block spacing", spacing, 1, length));
  }
}
