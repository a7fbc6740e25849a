package org.jelboost.stats.critical;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Crossing;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * The upper critical value of a test, from draws of its statistic under the null hypothesis and a
 * table for nearby sample sizes, after Vexler, Kim, Yu, Lazar and Hutson (2014). The table gives a
 * normal prior, and the draws a smoothed empirical likelihood for the quantile.
 *
 * <p>The test is then no longer exact. A prior that is more than three standard errors from the
 * draws is dropped, with a warning. Add a little noise to a discrete statistic. Draws that are
 * constant or not finite are refused. Instances are immutable.
 */
public final class CriticalValue extends StatisticalMethod<CriticalValue> {
  private static final int BATCH = 200;
  private static final int MOST_DRAWS = 100_000;
  private static final int LEAST_IN_TAIL = 10;
  private static final double CONFLICT = 3;
  private static final double PUBLISHED_BIAS = 0.001;
  private static final String ALONE = "monte carlo";

  /** How the prior and the likelihood are combined. */
  public enum Method {
    /** The posterior mean, the paper's (8). */
    POSTERIOR_MEAN,
    /** Its normal approximation, the paper's Proposition 1: faster, and noisier on few draws. */
    CLOSED_FORM,
    /** The draws alone, whatever the prior. The p-value of a test is then exact. */
    MONTE_CARLO
  }

  /** A critical value, with the mean and the deviation of the α that it attains. */
  private record Solution(Estimate estimate, double attained, double deviation) {}

  private final DoubleFunction<Prior> priorOfAlpha;
  private final Method method;

  /** NaN for the preset's rule. */
  private final double bandwidth;

  private final boolean published;

  private CriticalValue(
      EmpiricalLikelihood likelihood,
      DoubleFunction<Prior> priorOfAlpha,
      Method method,
      double bandwidth,
      boolean published) {
    super(
        likelihood, other -> new CriticalValue(other, priorOfAlpha, method, bandwidth, published));
    this.priorOfAlpha = priorOfAlpha;
    this.method = method;
    this.bandwidth = bandwidth;
    this.published = published;
  }

  /**
   * No prior, and our rules: the bandwidth is 0.2 t^(−1/6) standard deviations, and {@link #draw}
   * goes on until the level's root mean squared error is below α/10.
   */
  public static CriticalValue withDefaults() {
    return preset(false);
  }

  /**
   * The paper's rules: the bandwidth is 0.2 t^(−1/6) whatever the statistic's units, and {@link
   * #draw} stops once the level's bias is below 0.001, however large its variance.
   */
  public static CriticalValue asPublished() {
    return preset(true);
  }

  private static CriticalValue preset(boolean published) {
    return new CriticalValue(
        EmpiricalLikelihood.withDefaults(),
        alpha -> Prior.flat(),
        Method.POSTERIOR_MEAN,
        Double.NaN,
        published);
  }

  /** Takes the prior from a table, for a test on samples of these sizes. */
  public CriticalValue withTable(CriticalTable table, double... sizes) {
    double[] own = sizes.clone();
    return new CriticalValue(
        likelihood(), alpha -> table.priorAt(alpha, own), method, bandwidth, published);
  }

  /** Sets a normal prior for the critical value at one α. Other levels have no prior. */
  public CriticalValue withPrior(double alpha, double mean, double deviation) {
    Checks.insideUnit("alpha", alpha);
    Checks.require(Double.isFinite(mean), "the prior's mean", mean, "finite");
    Prior prior = new Prior(mean, Checks.positive("the prior's deviation", deviation), List.of());
    Prior none = Prior.flat("the prior is for another level, and was not used");
    return new CriticalValue(
        likelihood(), asked -> asked == alpha ? prior : none, method, bandwidth, published);
  }

  /** Sets the method. The default is {@link Method#POSTERIOR_MEAN}. */
  public CriticalValue withMethod(Method other) {
    return new CriticalValue(likelihood(), priorOfAlpha, other, bandwidth, published);
  }

  /** Sets the bandwidth, in the statistic's units. */
  public CriticalValue withBandwidth(double bandwidth) {
    Checks.positive("the bandwidth", bandwidth);
    return new CriticalValue(likelihood(), priorOfAlpha, method, bandwidth, published);
  }

  /** The value that the statistic exceeds with probability α, with a normal interval. */
  public Estimate of(double[] draws, double alpha) {
    return solve(new Draws(draws, this::bandwidthFor), alpha).estimate;
  }

  /**
   * The chance that a test with {@linkplain #of that critical value} rejects a true hypothesis. The
   * value is its estimated mean, and the standard error its deviation from one set of draws to the
   * next.
   */
  public Estimate attainedAlpha(double[] draws, double alpha) {
    Solution solution = solve(new Draws(draws, this::bandwidthFor), alpha);
    Estimate critical = solution.estimate;
    EstimateBuilder result =
        Double.isFinite(solution.attained + solution.deviation)
            ? likelihood()
                .normal(critical.method(), solution.attained, solution.deviation)
                .toBuilder()
            : Estimate.builder(critical.method(), critical.level())
                .status(Status.UNDEFINED, "too few draws lie near the critical value");
    return result.range(0, 1).count(critical.count()).warnings(critical.warnings()).build();
  }

  /**
   * Tests an observed statistic, large values of which count against the hypothesis. The p-value is
   * the α whose critical value it is, and at least 1/(t + 1) for t draws. Unless the method is
   * {@link Method#MONTE_CARLO}, a warning gives the exact p-value beside it.
   */
  public Estimate test(double[] draws, double statistic) {
    Checks.require(Double.isFinite(statistic), "the statistic", statistic, "finite");
    Draws sample = new Draws(draws, this::bandwidthFor);
    double exact = sample.pValue(statistic);
    if (method == Method.MONTE_CARLO) {
      return Estimate.builder(ALONE, likelihood().level())
          .count(sample.count)
          .test(statistic, exact)
          .build();
    }
    double least = 1.0 / (sample.count + 1);
    double pValue =
        Crossing.find(
            alpha -> (statistic - solve(sample, alpha).estimate.value()) / sample.deviation,
            least,
            exact,
            1 - least);
    Estimate critical = solve(sample, pValue).estimate;
    return Estimate.builder(critical.method(), critical.level())
        .count(sample.count)
        .warnings(critical.warnings())
        .warning("the p-value is not exact; the draws alone give " + Checks.rounded(exact))
        .test(statistic, pValue)
        .build();
  }

  /** Draws in batches until the preset's rule is met at α, or there are 100,000 draws. */
  public double[] draw(DoubleSupplier nullStatistic, double alpha) {
    Checks.insideUnit("alpha", alpha);
    double[] draws = {};
    do {
      Checks.notInterrupted();
      int more = Math.min(MOST_DRAWS - draws.length, Math.max(BATCH, draws.length / 10));
      draws = Vectors.join(draws, DoubleStream.generate(nullStatistic).limit(more).toArray());
    } while (draws.length < MOST_DRAWS && !suffices(draws, alpha));
    return draws;
  }

  private boolean suffices(double[] draws, double alpha) {
    CriticalValue quick = method == Method.POSTERIOR_MEAN ? withMethod(Method.CLOSED_FORM) : this;
    Solution solution = quick.solve(new Draws(draws, this::bandwidthFor), alpha);
    double bias = Math.abs(solution.attained - alpha);
    return published
        ? bias < PUBLISHED_BIAS
        : draws.length * alpha >= LEAST_IN_TAIL
            && Math.hypot(bias, solution.deviation) < alpha / 10;
  }

  private Solution solve(Draws draws, double alpha) {
    double alone = draws.quantile(Checks.insideUnit("alpha", alpha));
    AttainedLevel level = AttainedLevel.at(alone, alpha, draws);
    double error = Math.min(level.quantileError(), Double.MAX_VALUE);
    Prior prior = method == Method.MONTE_CARLO ? Prior.flat() : priorOfAlpha.apply(alpha);
    if (Math.abs(prior.mean() - alone) > CONFLICT * Math.hypot(prior.deviation(), error)) {
      prior = Prior.flat("the prior disagrees with the draws, and was not used");
    }
    double value = prior.isFlat() ? alone : combined(draws, alpha, alone, prior);
    EstimateBuilder estimate =
        likelihood()
            .normal(
                prior.isFlat() ? ALONE : "table and monte carlo",
                value,
                1 / Math.hypot(1 / error, 1 / prior.deviation()))
            .toBuilder()
            .count(draws.count)
            .warnings(prior.warnings());
    if (draws.count * alpha < LEAST_IN_TAIL) {
      estimate.warning("fewer than 10 draws lie beyond the critical value");
    }
    return new Solution(
        estimate.build(), level.mean(value, draws.bandwidth, prior), level.deviation(prior));
  }

  private double combined(Draws draws, double alpha, double alone, Prior prior) {
    double mean = method == Method.POSTERIOR_MEAN ? draws.posteriorMean(alpha, prior) : Double.NaN;
    if (!Double.isNaN(mean)) {
      return mean;
    }
    double weight = prior.weightAgainst(draws.curvatureError(alone, alpha));
    return prior.mean() + (alone - prior.mean()) / (1 + weight);
  }

  private double bandwidthFor(double deviation, double draws) {
    double rule = (published ? 1 : deviation) * (0.2 * Math.pow(draws, -1.0 / 6));
    return Double.isNaN(bandwidth) ? rule : bandwidth;
  }
}
