package org.jelboost.stats.densityratio;

import java.util.Arrays;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;

/** The test that no coefficient varies with the index. */
final class Constancy {
  /** The sum over all rows' windows is taken at this many quantiles of the index. */
  private static final int POINTS = 50;

  private Constancy() {}

  static Estimate test(
      Cohort cohort, double bandwidth, Options options, EmpiricalLikelihood engine) {
    Smoother smoother = new Smoother(cohort, options);
    double observed = statistic(smoother, bandwidth);
    double[] probabilities = smoother.constant.window().probabilities(smoother.constant.xi());
    double[] replicates = new double[engine.resamples()];
    Workers.of(options.threads)
        .forEach(
            replicates.length,
            (resample, worker) -> {
              Cohort drawn =
                  cohort.resampled(
                      probabilities, Seeds.stream(Seeds.derive(engine.seed(), resample)));
              replicates[resample] = statistic(new Smoother(drawn, options), bandwidth);
            });
    long reaching = Arrays.stream(replicates).filter(replicate -> replicate >= observed).count();
    EstimateBuilder result =
        Estimate.builder("local likelihood ratio, bootstrap", engine.level())
            .count(cohort.size())
            .test(observed, (1.0 + reaching) / (replicates.length + 1));
    if (smoother.constant.strained()) {
      result.warning("constant coefficients have no maximum on these data, so a ridge was added");
    }
    return result.build();
  }

  /** The sum over rows of the local fit's gain in mean log likelihood over the constant one. */
  private static double statistic(Smoother smoother, double bandwidth) {
    double gain = 0;
    for (double centre : smoother.cohort.quantiles(POINTS)) {
      LocalFit fit = smoother.at(centre, bandwidth);
      gain +=
          fit.window().meanLogLikelihood(fit.xi())
              - fit.window().meanLogLikelihood(smoother.constant.xi());
    }
    return gain * smoother.cohort.size() / POINTS;
  }
}
