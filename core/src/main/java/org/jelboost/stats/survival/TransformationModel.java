package org.jelboost.stats.survival;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.EquationSystem;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * The regression h(T) = −Z′β + ε for censored lifetimes T, with h rising and unknown, by the
 * empirical likelihood of Yang (2012, chapter 6). A positive coefficient shortens life.
 *
 * <p>The estimating equations compare every pair of rows up to a horizon t₀, which brings in one
 * more parameter, α = h(t₀). Censoring must not depend on the covariates. Each evaluation takes
 * O(n²) time, so at most 5,000 rows are taken. Instances are immutable.
 */
public final class TransformationModel extends StatisticalMethod<TransformationModel> {
  private static final int MOST_ROWS = 5000;
  private static final int ENOUGH_ROWS = 200;
  private static final double HORIZON_QUANTILE = 0.8;

  /** The distribution of ε. */
  public enum Errors {
    /** Cox's proportional hazards: β is a log hazard ratio. */
    EXTREME_VALUE,
    /** Proportional odds: β is a log odds ratio of having had the event. */
    LOGISTIC
  }

  private final Errors errors;
  private final boolean published;

  /** NaN for the default. */
  private final double horizon;

  private TransformationModel(
      EmpiricalLikelihood likelihood, Errors errors, boolean published, double horizon) {
    super(likelihood, other -> new TransformationModel(other, errors, published, horizon));
    this.errors = errors;
    this.published = published;
    this.horizon = horizon;
  }

  /** Proportional hazards, by the jackknife likelihood of Theorem 6.3. */
  public static TransformationModel withDefaults() {
    return new TransformationModel(
        EmpiricalLikelihood.withDefaults(), Errors.EXTREME_VALUE, false, Double.NaN);
  }

  /** Proportional hazards, by a quarter of the likelihood of the row means, as in Theorem 6.1. */
  public static TransformationModel asPublished() {
    return new TransformationModel(
        EmpiricalLikelihood.withDefaults(), Errors.EXTREME_VALUE, true, Double.NaN);
  }

  /** Sets the distribution of ε. */
  public TransformationModel withErrors(Errors law) {
    return new TransformationModel(likelihood(), law, published, horizon);
  }

  /** Sets t₀, which some rows must outlive. By default a fifth of them do. */
  public TransformationModel withHorizon(double time) {
    return new TransformationModel(
        likelihood(), errors, published, Checks.positive("the horizon", time));
  }

  /**
   * α and then each coefficient, with their joint region and tests.
   *
   * @param covariates one array for each, with a finite value for each row
   */
  public Estimate of(Lifetimes sample, double[]... covariates) {
    return solve(sample, covariates, IntStream.rangeClosed(0, covariates.length).toArray());
  }

  /** The coefficients with their joint region and tests, α being profiled out. */
  public Estimate coefficients(Lifetimes sample, double[]... covariates) {
    return solve(sample, covariates, IntStream.rangeClosed(1, covariates.length).toArray());
  }

  /** The coefficient of the covariate at {@code index}, from 0, with its own interval. */
  public Estimate coefficient(int index, Lifetimes sample, double[]... covariates) {
    Checks.between("the covariate's index", index, 0, covariates.length - 1);
    return solve(sample, covariates, new int[] {index + 1});
  }

  private Estimate solve(Lifetimes sample, double[][] covariates, int[] wanted) {
    Checks.atLeast("the number of covariates", covariates.length, 1);
    Checks.between("the number of rows", sample.size(), 0, MOST_ROWS);
    double[][] design = design(sample, covariates);
    int n = sample.size();
    double t0 =
        Double.isNaN(horizon) && n > 0 ? sample.time((int) (HORIZON_QUANTILE * (n - 1))) : horizon;
    String method = published ? "el" : "jel";
    Optional<String> obstacle = sample.obstacle(t0).or(() -> obstacle(sample, design, t0));
    if (obstacle.isPresent()) {
      return Estimate.builder(method, likelihood().level())
          .values(Vectors.filled(wanted.length, Double.NaN))
          .count(n)
          .status(Status.UNDEFINED, obstacle.get())
          .build();
    }
    PairEquations equations = new PairEquations(sample, design, errors, t0);
    EquationSystem system =
        published
            ? EquationSystem.of(equations::rowMeans, equations.start())
                .withFrequencies(Vectors.filled(n, 0.25))
            : EquationSystem.of(equations::pseudoValues, equations.start());
    double[][] rows = Arrays.stream(wanted).mapToObj(equations::parameter).toArray(double[][]::new);
    EstimateBuilder result =
        likelihood().contrast(system, rows).toBuilder().method(method).count(n);
    if (n < ENOUGH_ROWS) {
      result.warning("with fewer than 200 rows the regions undercover");
    }
    return sample.warn(result, t0).build();
  }

  /** A column of ones and then the covariates, in time order. */
  private static double[][] design(Lifetimes sample, double[][] covariates) {
    double[][] design = new double[covariates.length + 1][];
    design[0] = Values.ones(sample.size());
    for (int j = 0; j < covariates.length; j++) {
      Checks.sameLength(covariates[j].length, "values of a covariate", sample.size());
      design[j + 1] = sample.inOrder(Values.finiteCopy("a covariate", covariates[j]));
    }
    return design;
  }

  private static Optional<String> obstacle(Lifetimes sample, double[][] design, double t0) {
    if (sample.size() <= 4 * design.length) {
      return Optional.of("it takes more than " + 4 * design.length + " rows");
    }
    if (sample.eventsUpTo(t0) == 0 || sample.time(sample.size() - 1) <= t0) {
      return Optional.of("some rows must have an event by the horizon, and some must outlive it");
    }
    return Matrices.independent(design).length < design.length
        ? Optional.of("the covariates are constant or collinear")
        : Optional.empty();
  }
}
