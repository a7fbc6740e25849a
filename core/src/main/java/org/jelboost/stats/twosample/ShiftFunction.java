package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.List;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Values;
import org.jelboost.stats.internal.SortedSample;
import org.jelboost.stats.internal.Vectors;

/**
 * The simultaneous band of Doksum and Sievers for G⁻¹(F(x)) − x: how far a value x of the first
 * sample must move to keep its rank in the second. Under a {@link LocationScale} model that is a
 * straight line. Pahirko (2024) compares with it. Instances are immutable.
 */
public final class ShiftFunction extends StatisticalMethod<ShiftFunction> {
  private static final int TERMS = 100;

  private ShiftFunction(EmpiricalLikelihood likelihood) {
    super(likelihood, ShiftFunction::new);
  }

  /** A band at level 0.95. */
  public static ShiftFunction withDefaults() {
    return new ShiftFunction(EmpiricalLikelihood.withDefaults());
  }

  /** The band at each point. It is open in the tails, and its results test no hypothesis. */
  public List<Estimate> band(double[] first, double[] second, double... points) {
    Pair pair = Pair.of(first, second);
    double critical = Crossing.find(k -> kolmogorov(k) - likelihood().level(), 0.1, 1, 10);
    return Arrays.stream(Values.finiteCopy("a point", points))
        .mapToObj(point -> at(pair, point, critical))
        .toList();
  }

  private Estimate at(Pair pair, double point, double critical) {
    EstimateBuilder result = pair.start("doksum-sievers", likelihood().level());
    if (pair.smallerSize() == 0) {
      return result.status(Status.UNDEFINED, "a sample has no values").build();
    }
    double share = (double) pair.x().countUpTo(point) / pair.x().size();
    double margin = critical * Math.sqrt(1.0 / pair.x().size() + 1.0 / pair.y().size());
    return result
        .value(inverse(pair.y(), Math.max(share, Double.MIN_NORMAL)) - point)
        .interval(
            inverse(pair.y(), share - margin) - point, inverse(pair.y(), share + margin) - point)
        .build();
  }

  /** The least value with at least this share at or below it. */
  private static double inverse(SortedSample sample, double share) {
    if (share <= 0 || share > 1) {
      return share <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return sample.values()[Math.max(0, (int) Math.ceil(share * sample.size() - 1e-9) - 1)];
  }

  private static double kolmogorov(double x) {
    return 1
        - 2 * Vectors.sum(TERMS, k -> Math.pow(-1, k) * Math.exp(-2 * Math.pow((k + 1) * x, 2)));
  }
}
