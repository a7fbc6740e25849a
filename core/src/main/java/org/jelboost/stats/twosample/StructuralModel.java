package org.jelboost.stats.twosample;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.Replicates;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.Vectors;

/**
 * Intervals for the parameter h that links a first distribution F to a second G through F⁻¹(t) =
 * φ₁(G⁻¹(φ₂(t, h)), h) (Pahirko 2024, chapter 3).
 *
 * <p>An interval holds the h at which the {@link PpCurve} of X against φ₁(Y, h) may have the height
 * t at φ₂(t, h). It rests on one quantile t, in (0, 1). Instances are immutable.
 */
public final class StructuralModel extends StatisticalMethod<StructuralModel> {
  /** How far from its start a logarithm is followed. */
  private static final double LOG_REACH = 12;

  private static final double LOG_STRIDE = 0.2;

  /** Where a parameter is looked for. */
  private record Search(double start, double stride, double low, double high) {
    static Search ofLogarithm(double start) {
      return new Search(start, LOG_STRIDE, start - LOG_REACH, start + LOG_REACH);
    }

    /** NaN if the function keeps its sign. */
    double root(DoubleUnaryOperator function) {
      double sign = -Math.signum(function.applyAsDouble(start));
      boolean upwards = sign * function.applyAsDouble(high) > 0;
      double end = upwards ? high : low;
      double root = Crossing.find(h -> sign * function.applyAsDouble(h), start, stride, end);
      return root == end ? Double.NaN : root;
    }
  }

  private final Bandwidth bandwidth;

  private StructuralModel(EmpiricalLikelihood likelihood, Bandwidth bandwidth) {
    super(likelihood, other -> new StructuralModel(other, bandwidth));
    this.bandwidth = bandwidth;
  }

  /** {@link Bandwidth#NARROW}. */
  public static StructuralModel withDefaults() {
    return new StructuralModel(EmpiricalLikelihood.withDefaults(), Bandwidth.NARROW);
  }

  /** Sets the rule for the bandwidths of the P-P curve. */
  public StructuralModel withBandwidth(Bandwidth rule) {
    return new StructuralModel(likelihood(), rule);
  }

  /** The μ of X ~ Y + μ. */
  public Estimate shift(double[] first, double[] second, double t) {
    return solve(
        Pair.of(first, second),
        t,
        (y, shift) -> y + shift,
        (quantile, shift) -> quantile,
        pair -> {
          double start = pair.x().quantile(t) - pair.y().quantile(t);
          double span = pair.x().range() + pair.y().range();
          return new Search(start, span / pair.size(), start - 100 * span, start + 100 * span);
        });
  }

  /** The σ of X ~ σY. An end is open where the quantile t of a sample may be 0. */
  public Estimate scale(double[] first, double[] second, double t) {
    return Likelihoods.exponentiated(
        solve(
            Pair.of(first, second),
            t,
            (y, log) -> y * Math.exp(log),
            (quantile, log) -> quantile,
            pair -> Search.ofLogarithm(Math.log(pair.x().deviation() / pair.y().deviation()))));
  }

  /** The h of Lehmann's model 1 − G = (1 − F)ʰ: the second sample's hazard over the first's. */
  public Estimate lehmann(double[] first, double[] second, double t) {
    return Likelihoods.exponentiated(
        solve(
            Pair.of(first, second),
            t,
            (y, log) -> y,
            (quantile, log) -> -Math.expm1(Math.exp(log) * Math.log1p(-quantile)),
            pair -> Search.ofLogarithm(0)));
  }

  /**
   * The parameter of any such model that it moves in one direction. A limit that the search does
   * not find between {@code low} and {@code high} is infinite.
   *
   * @param transform φ₁(y, h), finite and rising in y
   * @param quantile φ₂(t, h), in (0, 1)
   */
  public Estimate of(
      double[] first,
      double[] second,
      double t,
      DoubleBinaryOperator transform,
      DoubleBinaryOperator quantile,
      double low,
      double high) {
    double span = Checks.positive("the distance from low to high", high - low);
    Search search = new Search(low + span / 2, span / 100, low, high);
    return solve(Pair.of(first, second), t, transform, quantile, pair -> search);
  }

  /**
   * A joint region for μ and σ in X ~ σY + μ, to be asked through {@link Estimate#contains} and
   * {@link Estimate#pValue(double[])}. One quantile alone would leave an endless strip, so the
   * region meets two or more under the cut-off of a {@linkplain PpCurve#band band}.
   */
  public Estimate region(double[] first, double[] second, double... quantiles) {
    Checks.atLeast("the number of quantiles", quantiles.length, 2);
    double[] grid = Likelihoods.quantiles(quantiles);
    double outermost = Arrays.stream(grid).map(t -> Math.min(t, 1 - t)).min().orElseThrow();
    Pair pair = Pair.of(first, second);
    EstimateBuilder result =
        PpCurve.start(pair, outermost, likelihood().level())
            .method(PpCurve.METHOD + " band")
            .values(Vectors.filled(2, Double.NaN));
    Optional<String> obstacle = pair.obstacleToRescaling(PpCurve.LEAST_SIZE);
    if (obstacle.isPresent()) {
      return result.status(Status.UNDEFINED, obstacle.get()).build();
    }
    Alignment fit = new Aligner(LocationScale.Estimator.MOMENTS).fit(pair).orElseThrow();
    Replicates band = smoothed(pair, fit::apply).replicates(grid, likelihood());
    double critical = band.critical(likelihood().level());
    if (Double.isInfinite(critical)) {
      result.warning(PpCurve.NO_CUT_OFF);
    }
    ToDoubleFunction<double[]> statistic =
        h ->
            h[1] > 0
                ? smoothed(pair, new Alignment(h[0], h[1])::apply).greatestStatistic(grid, grid)
                : Double.POSITIVE_INFINITY;
    return result
        .values(new double[] {fit.location(), fit.scale()})
        .jointStatistic(statistic)
        .tail(band::pValue)
        .region(h -> statistic.applyAsDouble(h) <= critical)
        .build();
  }

  private Estimate solve(
      Pair pair,
      double t,
      DoubleBinaryOperator transform,
      DoubleBinaryOperator quantile,
      Function<Pair, Search> searchOf) {
    EstimateBuilder result =
        PpCurve.start(pair, Checks.insideUnit("a quantile", t), likelihood().level());
    Optional<String> obstacle = pair.obstacleToRescaling(PpCurve.LEAST_SIZE);
    if (obstacle.isPresent()) {
      return result.status(Status.UNDEFINED, obstacle.get()).build();
    }
    DoubleFunction<SmoothedPair> under = h -> smoothed(pair, y -> transform.applyAsDouble(y, h));
    Search search = searchOf.apply(pair);
    double centre = search.root(h -> under.apply(h).curveAt(quantile.applyAsDouble(t, h)) - t);
    if (Double.isNaN(centre)) {
      return result.status(Status.UNDEFINED, "no parameter makes the quantiles agree").build();
    }
    DoubleUnaryOperator statistic = h -> under.apply(h).statistic(quantile.applyAsDouble(t, h), t);
    Profile profile = new Profile(statistic, centre, search.stride(), search.low(), search.high());
    Estimate found = Results.inverted(result, profile, likelihood().level()).build();
    return found.lower() == search.low() || found.upper() == search.high()
        ? found.toBuilder()
            .interval(
                found.lower() == search.low() ? Double.NEGATIVE_INFINITY : found.lower(),
                found.upper() == search.high() ? Double.POSITIVE_INFINITY : found.upper())
            .warning("this quantile leaves an end of the interval open")
            .build()
        : found;
  }

  private SmoothedPair smoothed(Pair pair, DoubleUnaryOperator transform) {
    return new SmoothedPair(pair.mappingY(transform), bandwidth);
  }
}
