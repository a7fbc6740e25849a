package org.jelboost.el;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.InvalidInputException;
import org.jelboost.el.internal.Contrast;
import org.jelboost.el.internal.Values;

/** Linear functions of the parameters of a system. */
record ContrastQuestion(
    EquationSystem system, Criterion criterion, Contrast contrast, int extraEquations)
    implements Question {
  @Override
  public double size() {
    return system.count();
  }

  @Override
  public int degreesOfFreedom() {
    return centre().length;
  }

  @Override
  public double[] centre() {
    return contrast.centre();
  }

  @Override
  public double scale() {
    return contrast.standardError();
  }

  @Override
  public double statistic(double[] hypothesis) {
    return contrast.at(hypothesis).statistic();
  }

  @Override
  public double replicate(UniformRandomProvider random) {
    if (extraEquations > 0) {
      throw new InvalidInputException("the bootstrap needs as many equations as parameters");
    }
    EquationSystem resample = system.resampled(random);
    return contrast.atCentre(theta -> criterion.augmented(resample.at(theta)));
  }

  @Override
  public Optional<Values> values(double[] hypothesis) {
    return contrast.fixesAll() && extraEquations == 0
        ? Optional.of(system.at(contrast.expected(hypothesis)))
        : Optional.empty();
  }
}
