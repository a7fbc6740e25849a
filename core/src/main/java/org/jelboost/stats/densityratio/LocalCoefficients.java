package org.jelboost.stats.densityratio;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.linear.RealMatrix;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Matrices;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a {@link DensityRatio} at one value of the index, with normal intervals from
 * a sandwich variance. They are named as in {@link DensityRatioModel#coefficients}.
 */
public final class LocalCoefficients {

  private final double bandwidth;
  private final Map<String, Estimate> values;
  private final Map<String, Estimate> slopes;

  private LocalCoefficients(
      double bandwidth, Map<String, Estimate> values, Map<String, Estimate> slopes) {
    this.bandwidth = bandwidth;
    this.values = Collections.unmodifiableMap(values);
    this.slopes = Collections.unmodifiableMap(slopes);
  }

  /** The half-width of the window, in the index's units. */
  public double bandwidth() {
    return bandwidth;
  }

  /** α and each β. */
  public Map<String, Estimate> values() {
    return values;
  }

  /** Their derivatives in the index. */
  public Map<String, Estimate> slopes() {
    return slopes;
  }

  @Override
  public String toString() {
    return "values " + values + ", slopes " + slopes;
  }

  static LocalCoefficients of(
      LocalFit fit, Design design, Covariate index, EmpiricalLikelihood engine) {
    double bandwidth = fit.window().bandwidth * index.scale();
    double slopeUnit = fit.window().slopeUnit() * index.scale();
    RealMatrix covariance = fit.covariance().orElse(null);
    Map<String, Estimate> values = new LinkedHashMap<>();
    Map<String, Estimate> slopes = new LinkedHashMap<>();
    design
        .contrasts()
        .forEach(
            (name, contrast) -> {
              double[] zeros = new double[contrast.length];
              double[] ofSlope = Vectors.join(zeros, Matrices.step(zeros, 1 / slopeUnit, contrast));
              values.put(
                  name, estimate(fit, covariance, Vectors.join(contrast, zeros), engine).build());
              slopes.put(
                  name,
                  estimate(fit, covariance, ofSlope, engine)
                      .warning("smoothing biases a slope: a 95% interval may cover only 70%")
                      .build());
            });
    return new LocalCoefficients(bandwidth, values, slopes);
  }

  private static EstimateBuilder estimate(
      LocalFit fit,
      @Nullable RealMatrix covariance,
      double[] contrast,
      EmpiricalLikelihood engine) {
    double value = Vectors.dot(contrast, fit.xi());
    double variance =
        covariance == null ? Double.NaN : Vectors.dot(contrast, covariance.operate(contrast));
    EstimateBuilder result =
        Double.isFinite(variance)
            ? engine.normal("sandwich", value, Math.sqrt(Math.max(0, variance))).toBuilder()
            : Estimate.builder("sandwich", engine.level())
                .status(Status.NOT_CONVERGED, "the local likelihood has no maximum here");
    result.warning("the interval ignores the bias of smoothing, which grows with the bandwidth");
    if (fit.window().hasFewClusters()) {
      result.warning("there are few groups or blocks of time, so the interval may be too short");
    }
    if (fit.strained()) {
      result.warning(
          "the rows here are few or separated, so the window was widened or a ridge added");
    }
    return result.count(fit.window().size());
  }
}
