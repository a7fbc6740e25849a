package org.jelboost.internal.loss;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the {@link TargetScale} on which a target's errors are most alike in size, by likelihood
 * as Box and Cox do, but for Laplace errors around a median. It is not in the paper.
 *
 * <p>Every candidate is made of the targets' own quantiles, so the choice follows any change of
 * their units or origin.
 */
public final class ScaleSearch {
  private static final int ROWS_TO_JUDGE_BY = 1000;
  private static final double[] CENTRES = {0, 0.02, 0.1, 0.25, 0.5, 0.75, 0.9, 0.98, 1};

  /** Narrower units would be chosen for the sake of tied targets, such as zeros. */
  private static final double LEAST_SHARE_WITHIN_A_UNIT = 0.05;

  private static final int MOST_UNITS = 24;

  /** The log-likelihood that a scale must gain: for each row, and besides over all rows. */
  private static final double LEAST_GAIN_A_ROW = 0.05;

  private static final double LEAST_GAIN = 5;

  /** One tail is short if the other reaches this many times as far from the median. */
  private static final double LOPSIDED = 2;

  private final int[] rows;
  private final double[] targets;
  private final double[] shares;
  private final double[] centres;

  private ScaleSearch(double[] allTargets, double[] allWeights) {
    // An odd stride is less likely to fall in step with a pattern in the rows.
    int stride = (allTargets.length / ROWS_TO_JUDGE_BY) | 1;
    rows = IntStream.iterate(0, row -> row < allTargets.length, row -> row + stride).toArray();
    targets = sample(allTargets);
    double total = Arrays.stream(sample(allWeights)).sum();
    shares = Arrays.stream(sample(allWeights)).map(weight -> weight / total).toArray();
    centres = Residuals.quantiles(allTargets, allWeights, CENTRES);
  }

  /**
   * The scale for these targets, whose weights are positive.
   *
   * @param pilot each row's median by a rough fit on a given scale, as a score. It tells skewed
   *     errors from a skewed signal, which is best left as it is.
   */
  public static TargetScale choose(
      double[] targets, double[] weights, Function<TargetScale, double[]> pilot) {
    ScaleSearch search = new ScaleSearch(targets, weights);
    TargetScale first =
        search.best(Arrays.stream(search.targets).map(y -> search.median()).toArray());
    double[] medians =
        Arrays.stream(search.sample(pilot.apply(first))).map(first::target).toArray();
    TargetScale chosen = search.best(medians);
    return first.compresses() || chosen.compresses() ? search.bounded(chosen) : chosen;
  }

  private double[] sample(double[] all) {
    return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
  }

  private double median() {
    return centres[centres.length / 2];
  }

  private TargetScale best(double[] medians) {
    TargetScale best = TargetScale.PLAIN;
    double least = cost(best, medians) - LEAST_GAIN_A_ROW - LEAST_GAIN / targets.length;
    for (TargetScale scale :
        Arrays.stream(centres).distinct().boxed().flatMap(this::around).toList()) {
      double cost = cost(scale, medians);
      // Rounding must not decide between equals.
      if (cost < least - 1e-9) {
        least = cost;
        best = scale;
      }
    }
    return best;
  }

  private Stream<TargetScale> around(double centre) {
    double[] distances =
        Arrays.stream(targets).map(y -> Math.abs(y - centre)).filter(d -> d > 0).sorted().toArray();
    if (distances.length == 0) {
      return Stream.empty();
    }
    double narrowest = distances[(int) (LEAST_SHARE_WITHIN_A_UNIT * distances.length)];
    return DoubleStream.iterate(
            narrowest, unit -> unit < 1.5 * distances[distances.length - 1], unit -> 2 * unit)
        .limit(MOST_UNITS)
        .mapToObj(unit -> new TargetScale(centre, unit, -Double.MAX_VALUE, Double.MAX_VALUE));
  }

  /** Minus the log-likelihood of a row, up to a constant. */
  private double cost(TargetScale scale, double[] medians) {
    double error = 0;
    double logStretch = 0;
    for (int i = 0; i < targets.length; i++) {
      error += shares[i] * Math.abs(scale.score(targets[i]) - scale.score(medians[i]));
      logStretch += shares[i] * Math.log(scale.stretch(targets[i]));
    }
    return Math.log(error) + logStretch;
  }

  /** A short tail usually ends at a wall, as costs do at 0, and no quantile lies beyond that. */
  private TargetScale bounded(TargetScale scale) {
    double below = median() - centres[0];
    double above = centres[centres.length - 1] - median();
    return new TargetScale(
        scale.centre(),
        scale.unit(),
        above > LOPSIDED * below ? centres[0] : scale.least(),
        below > LOPSIDED * above ? centres[centres.length - 1] : scale.most());
  }
}
