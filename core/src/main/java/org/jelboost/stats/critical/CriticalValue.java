package org.jelboost.stats.critical;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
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
public final class CriticalValue {
  private static final int BATCH = 200;
  private static final int MOST_DRAWS = 100_000;
  private static final int LEAST_IN_TAIL = 10;
  private static final double CONFLICT = 3;
  private static final double PUBLISHED_BIAS = 0.001;

  /** How the prior and the likelihood are combined. */
  public enum Form {
    /** The posterior mean, the paper's (8). */
    POSTERIOR_MEAN,
    /** Its normal approximation, the paper's Proposition 1: faster, and noisier on few draws. */
    CLOSED
  }

  /**
   * A critical value and the test that it gives.
   *
   * @param estimate the critical value, with a normal interval from its posterior deviation
   * @param attainedLevel the estimated mean of the test's true level
   * @param levelDeviation the standard deviation of that level from one set of draws to the next
   */
  public record Result(Estimate estimate, double attainedLevel, double levelDeviation) {}

  /**
   * Two p-values, neither below 1/(t + 1) for t draws.
   *
   * @param combined the α whose critical value is the observed statistic
   * @param monteCarlo the exact p-value from the draws alone
   */
  public record PValues(double combined, double monteCarlo) {}

  private final DoubleFunction<Prior> priorOfAlpha;
  private final Form form;
  private final DoubleBinaryOperator bandwidthRule;
  private final boolean boundsBiasOnly;

  private CriticalValue(
      DoubleFunction<Prior> priorOfAlpha,
      Form form,
      DoubleBinaryOperator bandwidthRule,
      boolean boundsBiasOnly) {
    this.priorOfAlpha = priorOfAlpha;
    this.form = form;
    this.bandwidthRule = bandwidthRule;
    this.boundsBiasOnly = boundsBiasOnly;
  }

  /**
   * No prior, and our rules: the bandwidth is 0.2 t^(−1/6) standard deviations, and {@link #draw}
   * goes on until the level's root mean squared error is below α/10.
   */
  public static CriticalValue withDefaults() {
    return new CriticalValue(
        alpha -> Prior.flat(),
        Form.POSTERIOR_MEAN,
        (deviation, count) -> deviation * publishedBandwidth(count),
        false);
  }

  /**
   * The paper's rules: the bandwidth is 0.2 t^(−1/6) whatever the statistic's units, and {@link
   * #draw} stops once the level's bias is below 0.001, however large its variance.
   */
  public static CriticalValue asPublished() {
    return new CriticalValue(
        alpha -> Prior.flat(),
        Form.POSTERIOR_MEAN,
        (deviation, count) -> publishedBandwidth(count),
        true);
  }

  /** Takes the prior from a table, for a test on samples of these sizes. */
  public CriticalValue withTable(CriticalTable table, double... sizes) {
    double[] own = sizes.clone();
    return new CriticalValue(
        alpha -> table.priorAt(alpha, own), form, bandwidthRule, boundsBiasOnly);
  }

  /** Sets a normal prior for the critical value at one α. Other levels have no prior. */
  public CriticalValue withPrior(double alpha, double mean, double deviation) {
    Checks.insideUnit("alpha", alpha);
    Checks.require(Double.isFinite(mean), "the prior's mean", mean, "finite");
    Prior prior = new Prior(mean, Checks.positive("the prior's deviation", deviation), List.of());
    Prior none = Prior.flat("the prior is for another level, and was not used");
    return new CriticalValue(
        asked -> asked == alpha ? prior : none, form, bandwidthRule, boundsBiasOnly);
  }

  /** Sets the form. The default is {@link Form#POSTERIOR_MEAN}. */
  public CriticalValue withForm(Form newForm) {
    return new CriticalValue(priorOfAlpha, newForm, bandwidthRule, boundsBiasOnly);
  }

  /** Sets the bandwidth, in the statistic's units. */
  public CriticalValue withBandwidth(double bandwidth) {
    Checks.positive("the bandwidth", bandwidth);
    return new CriticalValue(priorOfAlpha, form, (deviation, count) -> bandwidth, boundsBiasOnly);
  }

  /** The value that the statistic exceeds with probability α. */
  public Result of(double[] draws, double alpha) {
    return of(new Draws(draws, bandwidthRule), Checks.insideUnit("alpha", alpha));
  }

  /** The p-values of an observed statistic, large values of which count against the hypothesis. */
  public PValues pValues(double[] draws, double statistic) {
    Checks.require(Double.isFinite(statistic), "the statistic", statistic, "finite");
    Draws sample = new Draws(draws, bandwidthRule);
    double least = 1.0 / (sample.count + 1);
    double combined =
        Crossing.find(
            alpha -> (statistic - of(sample, alpha).estimate.value()) / sample.deviation,
            least,
            sample.pValue(statistic),
            1 - least);
    return new PValues(combined, sample.pValue(statistic));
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
    Result result = withForm(Form.CLOSED).of(draws, alpha);
    double bias = Math.abs(result.attainedLevel - alpha);
    return boundsBiasOnly
        ? bias < PUBLISHED_BIAS
        : draws.length * alpha >= LEAST_IN_TAIL
            && Math.hypot(bias, result.levelDeviation) < alpha / 10;
  }

  private Result of(Draws draws, double alpha) {
    double alone = draws.quantile(alpha);
    AttainedLevel level = AttainedLevel.at(alone, alpha, draws);
    double error = Math.min(level.quantileError(), Double.MAX_VALUE);
    Prior prior = priorOfAlpha.apply(alpha);
    if (Math.abs(prior.mean() - alone) > CONFLICT * Math.hypot(prior.deviation(), error)) {
      prior = Prior.flat("the prior disagrees with the draws, and was not used");
    }
    double value = prior.isFlat() ? alone : combined(draws, alpha, alone, prior);
    EstimateBuilder estimate =
        EmpiricalLikelihood.withDefaults()
            .normal(
                prior.isFlat() ? "monte carlo" : "table and monte carlo",
                value,
                1 / Math.hypot(1 / error, 1 / prior.deviation()))
            .toBuilder()
            .count(draws.count)
            .warnings(prior.warnings());
    if (draws.count * alpha < LEAST_IN_TAIL) {
      estimate.warning("fewer than 10 draws lie beyond the critical value");
    }
    return new Result(
        estimate.build(), level.mean(value, draws.bandwidth, prior), level.deviation(prior));
  }

  private double combined(Draws draws, double alpha, double alone, Prior prior) {
    double mean = form == Form.POSTERIOR_MEAN ? draws.posteriorMean(alpha, prior) : Double.NaN;
    if (!Double.isNaN(mean)) {
      return mean;
    }
    double weight = prior.weightAgainst(draws.curvatureError(alone, alpha));
    return prior.mean() + (alone - prior.mean()) / (1 + weight);
  }

  private static double publishedBandwidth(double draws) {
    return 0.2 * Math.pow(draws, -1.0 / 6);
  }
}
