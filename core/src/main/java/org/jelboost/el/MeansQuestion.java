package org.jelboost.el;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;

/** The means of several columns, which need no search and may depend on each other. */
record MeansQuestion(Values data, Criterion criterion, int degreesOfFreedom) implements Question {
  static Estimate solve(LikelihoodSettings settings, double[][] columns) {
    Checks.atLeast("the number of columns", columns.length, 1);
    if (columns.length == 1) {
      return Equation.ofMean(columns[0]).solve(settings);
    }
    Values data = Values.of(Values.finiteCopy("a value", columns), null);
    EstimateBuilder result = settings.start("el").count(data.weight()).values(data.mean());
    if (data.size() < 2) {
      return result.status(Status.UNDEFINED, "a test needs at least 2 observations").build();
    }
    Question question = new MeansQuestion(data, settings.criterion(), data.whitened().dimension());
    return Answer.fill(result, settings, question).build();
  }

  @Override
  public double size() {
    return data.weight();
  }

  @Override
  public double[] centre() {
    return data.mean();
  }

  @Override
  public double scale() {
    return degreesOfFreedom == 0 ? 0 : 1;
  }

  @Override
  public double statistic(double[] hypothesis) {
    return criterion.of(data.minus(hypothesis));
  }

  @Override
  public double replicate(UniformRandomProvider random) {
    return criterion.of(data.minus(centre()).resampled(random));
  }

  @Override
  public Optional<Values> values(double[] hypothesis) {
    return Optional.of(data.minus(hypothesis));
  }
}
