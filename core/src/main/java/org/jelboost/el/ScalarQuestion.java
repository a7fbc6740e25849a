package org.jelboost.el;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.internal.Curve;
import org.jelboost.el.internal.Values;

/** One equation in one parameter. */
record ScalarQuestion(Curve curve, Criterion criterion) implements Question {
  @Override
  public double size() {
    return curve.size();
  }

  @Override
  public double[] centre() {
    return new double[] {curve.centre()};
  }

  @Override
  public double scale() {
    return curve.scale();
  }

  @Override
  public double statistic(double[] hypothesis) {
    return at(hypothesis[0]);
  }

  double at(double theta) {
    if (curve.scale() == 0) {
      return theta == curve.centre() ? 0 : Double.POSITIVE_INFINITY;
    }
    return theta < least() || theta > most()
        ? Double.POSITIVE_INFINITY
        : criterion.at(curve, theta);
  }

  @Override
  public double replicate(UniformRandomProvider random) {
    return criterion.at(curve.resampled(random), curve.centre());
  }

  @Override
  public Optional<Values> values(double[] hypothesis) {
    return Optional.of(curve.valuesAt(hypothesis[0]));
  }

  @Override
  public double least() {
    return curve.least();
  }

  @Override
  public double most() {
    return curve.most();
  }
}
