package org.jelboost.stats.densityratio;

import java.util.function.DoubleFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Replicates;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The test that the coefficients are constant, or follow stated curves.
 *
 * @param bandwidth in standard deviations of the index
 * @param stated the standardised coefficients at a standardised index; null for any constant ones
 */
record CurveTest(double bandwidth, Options options, @Nullable DoubleFunction<double[]> stated) {
  /** The sum over all rows' windows is taken at this many quantiles of the index. */
  private static final int POINTS = 50;

  /** Half the step of a stated curve's numerical derivative. */
  private static final double STEP = 1e-4;

  Estimate of(Cohort cohort, EmpiricalLikelihood engine) {
    Smoother smoother = new Smoother(cohort, options);
    double[] probabilities =
        stated == null
            ? smoother.constant.window().probabilities(smoother.constant.xi())
            : probabilities(cohort, stated);
    double[] replicates = new double[engine.resamples()];
    Workers.of(options.threads())
        .forEach(
            replicates.length,
            (resample, worker) -> {
              Cohort drawn =
                  cohort.resampled(
                      probabilities, Seeds.stream(Seeds.derive(engine.seed(), resample)));
              replicates[resample] = statistic(new Smoother(drawn, options));
            });
    EstimateBuilder result =
        calibrated(statistic(smoother), replicates, engine.level()).count(cohort.size());
    if (smoother.constant.strained()) {
      result.warning("constant coefficients have no maximum on these data, so a ridge was added");
    }
    if (cohort.logKappa() != null) {
      result.warning("with a known index ratio a 5% test may reject only 1% of the time");
    }
    return result.build();
  }

  /** The scaled χ² needs replicates that are finite and vary, with a positive mean. */
  private EstimateBuilder calibrated(double observed, double[] replicates, double level) {
    double mean = Vectors.sum(replicates) / replicates.length;
    if (options.method() == DensityRatio.Method.SCALED_CHI_SQUARED
        && mean > 0
        && Double.isFinite(mean)
        && !Vectors.isConstant(replicates)) {
      double scale = 2 * mean / Math.pow(Vectors.deviation(replicates), 2);
      return Estimate.builder("local likelihood ratio, scaled chi-squared", level)
          .test(
              observed,
              ChiSquaredDistribution.of(scale * mean).survivalProbability(scale * observed));
    }

    return Estimate.builder("local likelihood ratio, bootstrap", level)
        .test(observed, Replicates.pValue(replicates, observed));
  }

  /** The sum over rows of the local fit's gain in mean log likelihood over the hypothesis. */
  private double statistic(Smoother smoother) {
    double gain = 0;
    for (double centre : smoother.cohort.quantiles(POINTS)) {
      LocalFit fit = smoother.at(centre, bandwidth);
      Window window = fit.window();
      double[] supposed =
          stated == null ? smoother.constant.xi() : tangent(stated, centre, window.slopeUnit());
      gain +=
          smoother.cohort.logKappa() == null
              ? window.meanLogLikelihood(fit.xi()) - window.meanLogLikelihood(supposed)
              : window.empiricalLikelihood(fit.xi()) - window.empiricalLikelihood(supposed);
    }
    return gain * smoother.cohort.size() / POINTS;
  }

  /** The curves' values, and then their slopes. */
  private static double[] tangent(
      DoubleFunction<double[]> curves, double centre, double slopeUnit) {
    double[] rise = Matrices.step(curves.apply(centre + STEP), -1, curves.apply(centre - STEP));
    return Vectors.join(
        curves.apply(centre), Vectors.of(rise.length, j -> rise[j] * slopeUnit / (2 * STEP)));
  }

  /**
   * Each row's chance of being a case. The likelihood's multiplier is the share of cases under
   * which the ratios have mean 1.
   */
  private double[] probabilities(Cohort cohort, DoubleFunction<double[]> curves) {
    double[] ratios =
        Vectors.of(
            cohort.size(),
            row ->
                Math.exp(
                    (cohort.logKappa() == null ? 0 : cohort.logKappa()[row])
                        + Window.logRatio(
                            Vectors.dot(curves.apply(cohort.w()[row]), cohort.z()[row]),
                            options.power())));
    for (double ratio : ratios) {
      Checks.positive("the density ratio that the curves give", ratio);
    }
    double lambda = ScalarSolver.ofMean(Sample.of(ratios, null), 1).multiplier();
    double share = lambda > 0 && lambda < 1 ? lambda : Vectors.sum(cohort.y()) / cohort.size();
    return Vectors.of(
        ratios.length, row -> share * ratios[row] / (1 - share + share * ratios[row]));
  }
}
