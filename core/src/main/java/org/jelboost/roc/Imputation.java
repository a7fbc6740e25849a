package org.jelboost.roc;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.Estimate;
import org.jelboost.el.internal.Profile;
import org.jelboost.internal.Seeds;

/** Yang's (2012, chapter 2) interval for scores that were filled in by random donors. */
final class Imputation {
  private Imputation() {}

  static Estimate estimate(Estimator estimator, double[][] classes, double level, long seed) {
    double[][] filled = new double[classes.length][];
    Arrays.setAll(filled, t -> filled(classes[t], Seeds.stream(Seeds.derive(seed, t))));
    Analysis analysis = Analysis.of(estimator, Scores.ofClasses(filled));
    Jel jel = analysis.jel();
    if (jel == null || jel.standardError() == 0) {
      return analysis.estimate(IntervalMethod.YANG, level);
    }
    Strata strata = estimator.strata(Scores.ofClasses(filled));
    double inflation =
        inflation(
            new ClassLikelihood(estimator.merged(strata).samples(), estimator.range()), classes);
    Profile scaled = jel.profile(IntervalMethod.YANG).inflated(inflation);

    return Analysis.invert(scaled, IntervalMethod.YANG, level)
        .method("imputed " + IntervalMethod.YANG)
        .value(analysis.value())
        .standardError(scaled.scale())
        .warnings(analysis.warnings())
        .build();
  }

  /** The mean of 1 − P + 1/P over the classes' response rates P, weighted by their variances. */
  private static double inflation(ClassLikelihood jel, double[][] classes) {
    double inflated = 0;
    for (int t = 0; t < classes.length; t++) {
      double response = (double) observed(classes[t]).length / classes[t].length;
      inflated += (1 - response + 1 / response) * jel.variance(t);
    }
    return inflated / Math.pow(jel.standardError(), 2);
  }

  /** A class without a donor stays as it is. */
  private static double[] filled(double[] scores, UniformRandomProvider random) {
    double[] donors = observed(scores);
    double[] filled = scores.clone();
    for (int i = 0; i < filled.length && donors.length > 0; i++) {
      filled[i] = Double.isNaN(filled[i]) ? donors[random.nextInt(donors.length)] : filled[i];
    }
    return filled;
  }

  static double[] observed(double[] scores) {
    return Arrays.stream(scores).filter(score -> !Double.isNaN(score)).toArray();
  }
}
