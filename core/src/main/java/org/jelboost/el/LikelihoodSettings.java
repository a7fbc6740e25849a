package org.jelboost.el;

import java.io.Serializable;
import java.util.List;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/** The choices behind an {@link EmpiricalLikelihood}. */
record LikelihoodSettings(
    double level,
    Variant variant,
    Discrepancy discrepancy,
    Calibration calibration,
    int resamples,
    long seed)
    implements Serializable {
  static final LikelihoodSettings DEFAULTS =
      new LikelihoodSettings(
          Estimate.DEFAULT_LEVEL,
          Variant.PLAIN,
          Discrepancy.LIKELIHOOD,
          Calibration.CHI_SQUARED,
          999,
          Seeds.DEFAULT);

  LikelihoodSettings {
    Checks.insideUnit("level", level);
    Checks.between("resamples", resamples, 1, 10_000_000);
  }

  LikelihoodSettings uncalibrated() {
    return new LikelihoodSettings(
        level, variant, discrepancy, Calibration.CHI_SQUARED, resamples, seed);
  }

  Criterion criterion() {
    return new Criterion(variant, discrepancy);
  }

  /** Starts a result whose method is {@code kind}, such as "jel", with what is not the default. */
  EstimateBuilder start(String kind) {
    List<String> choices =
        List.of(
            variant == Variant.PLAIN ? kind : variant + " " + kind,
            discrepancy.isLikelihood() ? "" : discrepancy.toString(),
            calibration == Calibration.CHI_SQUARED ? "" : calibration.toString());
    String method = String.join(", ", choices.stream().filter(each -> !each.isEmpty()).toList());
    return Estimate.builder(method, level).warnings(discrepancy.warnings());
  }
}
