package org.jelboost.el;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.internal.Minimum;

/** The difference δ of two independent parameters: the least ℓ₁(θ) + ℓ₂(θ − δ) over θ. */
record DifferenceQuestion(ScalarQuestion first, ScalarQuestion second) implements Question {
  @Override
  public double size() {
    return first.size() + second.size();
  }

  @Override
  public double[] centre() {
    return new double[] {first.curve().centre() - second.curve().centre()};
  }

  @Override
  public double scale() {
    return Math.hypot(first.scale(), second.scale());
  }

  @Override
  public double statistic(double[] hypothesis) {
    double gap = hypothesis[0] - centre()[0];
    if (gap == 0) {
      return 0;
    }
    // The first parameter moves by a share of the gap, and the second by the rest.
    DoubleUnaryOperator rising = share -> first.at(first.curve().centre() + share * gap);
    DoubleUnaryOperator falling = share -> second.at(second.curve().centre() - (1 - share) * gap);
    double guess = scale() == 0 ? 0 : Math.pow(first.scale() / scale(), 2);
    return first.scale() == 0 || second.scale() == 0
        ? rising.applyAsDouble(guess) + falling.applyAsDouble(guess)
        : Minimum.ofSum(rising, falling, guess);
  }

  @Override
  public double replicate(UniformRandomProvider random) {
    return new DifferenceQuestion(resampled(first, random), resampled(second, random))
        .statistic(centre());
  }

  private static ScalarQuestion resampled(ScalarQuestion sample, UniformRandomProvider random) {
    return new ScalarQuestion(sample.curve().resampled(random), sample.criterion());
  }
}
