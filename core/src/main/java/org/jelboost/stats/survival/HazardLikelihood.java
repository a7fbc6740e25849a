package org.jelboost.stats.survival;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;

/**
 * Intervals for functionals of one or two cumulative hazards Λ (Shen 2016, chapters 3 and 5).
 *
 * <p>The statistic is twice the log likelihood that the hazard's jumps must give up before the
 * functional has the tested value, and tends to χ²₁. The dissertation's algorithm holds Λ fixed
 * inside the integrand and so misses that optimum; ours follows the whole gradient. The problem
 * need not be convex, and with few events the optimum found can be a local one. A jump that ends
 * everyone at risk stays 1.
 *
 * <p>The search over the jumps is this class's own. The engine shares one total of probability
 * among independent rows, whereas each jump is free by itself and has its own risk set, so its
 * likelihood is not of the engine's form. Only the search for the limits is shared.
 */
public final class HazardLikelihood extends StatisticalMethod<HazardLikelihood> {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A standard error below this share of the estimate is rounding error. */
  private static final double NEGLIGIBLE = 1e-11;

  /** The integrand H of a functional of two hazards. */
  @FunctionalInterface
  public interface Kernel {
    /** H at a time of each sample, where their cumulative hazards are as given. */
    double at(double firstTime, double secondTime, double firstHazard, double secondHazard);
  }

  /** A functional of the jumps of two samples. */
  @FunctionalInterface
  private interface OfTwo {
    Tangent at(double[] first, double[] firstTimes, double[] second, double[] secondTimes);
  }

  private final JumpLaw law;
  private final Functionals functionals;

  private HazardLikelihood(EmpiricalLikelihood likelihood, JumpLaw law) {
    super(likelihood, other -> new HazardLikelihood(other, law));
    this.law = law;
    functionals = new Functionals(law);
  }

  /**
   * The binomial likelihood of the jumps, with Kaplan–Meier estimates. Without censoring it is
   * ordinary empirical likelihood, ties included.
   */
  public static HazardLikelihood withDefaults() {
    return new HazardLikelihood(EmpiricalLikelihood.withDefaults(), JumpLaw.BINOMIAL);
  }

  /**
   * Shen's Poisson likelihood, in which a jump w has the probability w·exp(−Λ). Those fall short of
   * the Kaplan–Meier ones where few are at risk or many are tied.
   */
  public static HazardLikelihood asPublished() {
    return new HazardLikelihood(EmpiricalLikelihood.withDefaults(), JumpLaw.POISSON);
  }

  /** The chance of an event at or before {@code time}. */
  public Estimate distribution(Lifetimes sample, double time) {
    Checks.nonNegative("the time", time);
    return ofOne(sample, time, 0, 1, (w, t) -> functionals.linear(w, 0, Values.ones(w.length)));
  }

  /** The mean of min(lifetime, {@code horizon}). */
  public Estimate restrictedMean(Lifetimes sample, double horizon) {
    Checks.positive("the horizon", horizon);
    return ofOne(
        sample,
        horizon,
        0,
        horizon,
        (w, t) -> functionals.linear(w, horizon, Matrices.minus(t, horizon)));
  }

  /** The Gini index of min(lifetime, {@code horizon}). */
  public Estimate gini(Lifetimes sample, double horizon) {
    Checks.positive("the horizon", horizon);
    return ofOne(sample, horizon, 0, 1, (w, t) -> functionals.gini(w, t, horizon));
  }

  /** The first sample's {@linkplain #gini Gini index} minus the second's. */
  public Estimate giniDifference(Lifetimes first, Lifetimes second, double horizon) {
    Checks.positive("the horizon", horizon);
    OfTwo difference =
        (v, s, w, t) -> functionals.gini(v, s, horizon).minus(functionals.gini(w, t, horizon));
    return ofTwo(first, second, horizon, -1, 1, difference);
  }

  /**
   * The chance that a lifetime of {@code longer} exceeds one of {@code shorter}, plus half the
   * chance of a tie. For uncensored scores it is the AUC. Pairs that both outlive the shorter of
   * the two follow-ups count as tied, with a warning.
   */
  public Estimate auc(Lifetimes shorter, Lifetimes longer) {
    double horizon = Math.min(shorter.followUp(), longer.followUp());
    Estimate found = ofTwo(shorter, longer, horizon, 0, 1, functionals::auc);
    return horizon == NEVER
        ? found
        : found.toBuilder()
            .warning("pairs that both outlive " + Checks.rounded(horizon) + " count as tied")
            .build();
  }

  /**
   * ∫g(t, Λ(t)) dΛ(t), as the sum over the event times of g times the jump.
   *
   * @param integrand a thread-safe g that is smooth in Λ, and 0 past the end of follow-up
   */
  public Estimate of(Lifetimes sample, DoubleBinaryOperator integrand) {
    return ofOne(sample, NEVER, -NEVER, NEVER, (w, t) -> Functionals.integral(w, t, integrand));
  }

  /** ∬H dΛ₁dΛ₂ for independent samples. Each pass takes time in the product of their sizes. */
  public Estimate of(Lifetimes first, Lifetimes second, Kernel kernel) {
    OfTwo integral = (v, s, w, t) -> Functionals.integral(v, s, w, t, kernel);
    return ofTwo(first, second, NEVER, -NEVER, NEVER, integral);
  }

  private Estimate ofOne(
      Lifetimes sample,
      double horizon,
      double least,
      double most,
      BiFunction<double[], double[], Tangent> functional) {
    Jumps jumps = Jumps.of(sample, horizon);
    HazardProfile profile = new HazardProfile(jumps, law, w -> functional.apply(w, jumps.times()));
    return invert(profile, List.of(sample), horizon, least, most);
  }

  private Estimate ofTwo(
      Lifetimes first, Lifetimes second, double horizon, double least, double most, OfTwo of) {
    Jumps one = Jumps.of(first, horizon);
    Jumps two = Jumps.of(second, horizon);
    Function<double[], Tangent> functional =
        w ->
            of.at(
                Arrays.copyOf(w, one.size()),
                one.times(),
                Arrays.copyOfRange(w, one.size(), w.length),
                two.times());
    HazardProfile profile = new HazardProfile(one.followedBy(two), law, functional);
    return invert(profile, List.of(first, second), horizon, least, most);
  }

  private Estimate invert(
      HazardProfile fit, List<Lifetimes> samples, double horizon, double least, double most) {
    EstimateBuilder result =
        Estimate.builder(
                law == JumpLaw.POISSON ? "poisson hazard el" : "hazard el", likelihood().level())
            .count(samples.stream().mapToInt(Lifetimes::size).sum());
    Optional<String> obstacle =
        samples.stream().flatMap(sample -> sample.obstacle(horizon).stream()).findFirst();
    if (obstacle.isPresent() || !Double.isFinite(fit.value() + fit.standardError())) {
      String reason = obstacle.orElse("the functional is not finite on these data");
      return result.status(Status.UNDEFINED, reason).build();
    }
    result.value(fit.value());
    if (fit.standardError() <= NEGLIGIBLE * Math.abs(fit.value())) {
      return result.status(Status.UNDEFINED, "no event that is in doubt bears on this").build();
    }
    samples.forEach(sample -> sample.warn(result, horizon));
    DoubleUnaryOperator statistic =
        theta -> theta <= least || theta >= most ? NEVER : fit.statistic(theta);
    double z = Profile.normalQuantile(likelihood().level());
    return result
        .statistic(statistic)
        .standardError(fit.standardError())
        .interval(fit.limit(z, least), fit.limit(z, most))
        .build();
  }
}
