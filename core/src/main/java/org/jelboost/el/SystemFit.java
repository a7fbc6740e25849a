package org.jelboost.el;

import java.util.Arrays;
import org.jelboost.el.internal.Contrast;
import org.jelboost.el.internal.CressieRead;
import org.jelboost.el.internal.ParameterSearch;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** A system of equations, fitted once for all the results that are asked of it. */
final class SystemFit {
  private final EquationSystem system;
  private final LikelihoodSettings settings;

  /** Null if there are too few observations. */
  private final @Nullable ParameterSearch fit;

  SystemFit(EquationSystem system, LikelihoodSettings settings) {
    this.system = system;
    this.settings = settings;
    CressieRead member = settings.discrepancy().cressieReadFor("a system of equations");
    fit =
        system.count() > system.equations()
            ? ParameterSearch.of(
                system::at, settings.criterion()::augmented, member, system.start())
            : null;
  }

  Estimate contrast(double[][] coefficients) {
    double[][] rows = checked(coefficients);
    EstimateBuilder result = start(settings).degreesOfFreedom(rows.length);
    if (fit == null || fit.outcome() != ParameterSearch.Outcome.FOUND) {
      return failed(result, rows).build();
    }
    Contrast contrast = new Contrast(fit, rows);
    result.values(contrast.centre());
    if (rows.length == 1) {
      result.standardError(contrast.standardError());
    }
    return Answer.fill(result, settings, question(contrast, fit)).build();
  }

  Estimate test(double[][] coefficients, double[] targets) {
    double[][] rows = checked(coefficients);
    Checks.sameLength(targets.length, "targets", rows.length);
    EstimateBuilder result = start(settings).degreesOfFreedom(rows.length);
    if (fit == null || fit.outcome() != ParameterSearch.Outcome.FOUND) {
      return withFault(result.values(Values.filled(system.parameters(), Double.NaN))).build();
    }
    Contrast contrast = new Contrast(fit, rows);
    Question question = question(contrast, fit);
    EstimateBuilder tests = start(settings).values(contrast.centre());
    Estimate functions =
        Answer.fillTests(tests, settings, question, Reference.of(settings, question)).build();
    double statistic = functions.statistic(targets);
    return result
        .values(contrast.at(targets).parameters())
        .status(functions.status(), functions.reason())
        .warnings(functions.warnings())
        .tail(functions.tail())
        .test(statistic)
        .build();
  }

  /** Always against χ²: the other calibrations are for tests of the parameters. */
  Estimate testOfFit() {
    EstimateBuilder result = start(settings.uncalibrated());
    if (fit != null && fit.outcome() == ParameterSearch.Outcome.INFEASIBLE) {
      result.degreesOfFreedom(fit.extraEquations()).test(Double.POSITIVE_INFINITY);
    }
    if (fit == null || fit.outcome() != ParameterSearch.Outcome.FOUND) {
      return withFault(result).build();
    }
    result.degreesOfFreedom(fit.extraEquations());
    return fit.extraEquations() == 0
        ? result.status(Status.UNDEFINED, "there is no extra equation to test").build()
        : result.test(fit.statistic()).build();
  }

  private Question question(Contrast contrast, ParameterSearch found) {
    return new ContrastQuestion(system, settings.criterion(), contrast, found.extraEquations());
  }

  private EstimateBuilder start(LikelihoodSettings chosen) {
    return chosen.start("el").count(system.count());
  }

  private EstimateBuilder failed(EstimateBuilder result, double[][] rows) {
    if (fit == null || fit.outcome() != ParameterSearch.Outcome.EXACT) {
      return withFault(result.values(Values.filled(rows.length, Double.NaN)));
    }
    double[] centre = Contrast.apply(rows, fit.estimate());
    result
        .values(centre)
        .jointStatistic(each -> Arrays.equals(each, centre) ? 0 : Double.POSITIVE_INFINITY);
    return withFault(rows.length == 1 ? result.interval(centre[0], centre[0]) : result);
  }

  private EstimateBuilder withFault(EstimateBuilder result) {
    if (fit == null) {
      return result.status(Status.UNDEFINED, "there must be more observations than equations");
    }
    return switch (fit.outcome()) {
      case FOUND -> result;
      case EXACT -> result.status(Status.DEGENERATE, "an equation holds exactly in every row");
      case UNIDENTIFIED ->
          result.status(Status.UNDEFINED, "the equations do not determine the parameters");
      case INFEASIBLE ->
          result.status(Status.OUTSIDE_HULL, "no reweighting of the data meets all the equations");
      case NOT_CONVERGED ->
          result.status(Status.NOT_CONVERGED, "the search for the estimate did not converge");
    };
  }

  private double[][] checked(double[][] rows) {
    int count = system.parameters();
    Checks.between("the number of rows of a contrast", rows.length, 1, count);
    for (double[] row : rows) {
      Checks.exactly("a contrast's length", row.length, count);
    }
    return Values.finiteCopy("a coefficient", rows);
  }
}
