package org.jelboost.stats.copula;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Minimum;
import org.jelboost.el.internal.Profile;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Ranks;
import org.jelboost.stats.internal.Results;

/**
 * The intervals that need a search over ν. The statistic is not monotone on either side of the
 * estimate, need not be 0 there and can be +∞, so a grid in log ν comes before any refinement.
 */
final class DegreesSearch {

  private static final double ESTIMATE_STRIDE = 0.25;
  private static final double TAIL_STRIDE = 0.05;

  private final CopulaScores scores;
  private final EmpiricalLikelihood engine;
  private final ScoreTable table;
  private final double estimate;
  private final double[] grid;
  private final double[] statistics;
  private final double z;

  /** The places of the grid, from the likeliest ν down. */
  private final int[] likeliest;

  DegreesSearch(CopulaScores scores, EmpiricalLikelihood engine) {
    this.scores = scores;
    this.engine = engine;
    table = new ScoreTable(scores);
    estimate = estimate(scores);
    DoubleStream inside =
        DoubleStream.of(estimate).filter(nu -> nu > ScoreTable.LEAST && nu < ScoreTable.MOST);
    grid = DoubleStream.concat(table.points(), inside.map(Math::log)).distinct().sorted().toArray();
    statistics = Arrays.stream(grid).map(logNu -> statistic(table.at(logNu))).toArray();
    z = Profile.normalQuantile(engine.level());
    likeliest = IntStream.range(0, grid.length).map(Ranks.of(statistics)::rowAt).toArray();
  }

  static void check(double nu) {
    Checks.require(
        nu >= ScoreTable.LEAST && nu <= ScoreTable.MOST,
        "the degrees of freedom",
        nu,
        "from 0.5 to 200");
  }

  private static double estimate(CopulaScores scores) {
    if (scores.score(ScoreTable.MOST) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleUnaryOperator fall = log -> -scores.score(ScoreTable.LEAST * Math.exp(log));
    double span = Math.log(ScoreTable.MOST / ScoreTable.LEAST);
    return ScoreTable.LEAST * Math.exp(Crossing.findFirst(fall, 0, ESTIMATE_STRIDE, span));
  }

  EstimateBuilder degreesOfFreedom() {
    int[] accepted = IntStream.range(0, grid.length).filter(this::accepts).toArray();
    EstimateBuilder result = start(estimate).statistic(this::exactStatistic);
    if (accepted.length == 0) {
      return result;
    }
    int first = accepted[0];
    int last = accepted[accepted.length - 1];
    return result.interval(
        first == 0 ? 0 : limit(first, first - 1),
        last == grid.length - 1 ? Double.POSITIVE_INFINITY : limit(last, last + 1));
  }

  EstimateBuilder tailDependence() {
    double rho = scores.rho();
    double value = Double.isFinite(estimate) ? CopulaScores.tailDependence(rho, estimate) : 0;
    EstimateBuilder result = start(value).statistic(this::tailProfile);
    if (!accepts(likeliest[0])) {
      return result;
    }
    DoubleUnaryOperator excess = lambda -> Math.sqrt(tailProfile(lambda)) - z;
    double from = CopulaScores.tailDependence(rho, Math.exp(grid[likeliest[0]]));
    if (!(excess.applyAsDouble(from) < 0)) {
      return result.status(Status.NOT_CONVERGED, "the search found no accepted tail dependence");
    }
    // An open upper limit for ν admits the Gaussian copula, whose tails are independent.
    double lower = accepts(grid.length - 1) ? 0 : Crossing.find(excess, from, TAIL_STRIDE, 0);
    return result.interval(lower, Crossing.find(excess, from, TAIL_STRIDE, 1));
  }

  private EstimateBuilder start(double value) {
    EstimateBuilder result = Results.jel(engine).value(value);
    if (estimate == ScoreTable.LEAST) {
      result.warning("the degrees of freedom lie at or below 0.5, where the search ends");
    }
    return accepts(likeliest[0])
        ? result
        : result.status(Status.UNDEFINED, "the data reject all degrees of freedom from 0.5 to 200");
  }

  private boolean accepts(int place) {
    return statistics[place] < z * z;
  }

  private double limit(int inside, int outside) {
    DoubleUnaryOperator excess = logNu -> Math.sqrt(statistic(table.at(logNu))) - z;
    double stride = Math.abs(grid[outside] - grid[inside]);
    return Math.exp(Crossing.find(excess, grid[inside], stride, grid[outside]));
  }

  private double exactStatistic(double nu) {
    check(nu);
    return statistic(scores.scorePseudoValues(nu));
  }

  /** The least joint statistic over ν. It is never below that of ν alone, which ends the scan. */
  private double tailProfile(double lambda) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < grid.length && statistics[likeliest[k]] < least; k++) {
      double joint = jointStatistic(grid[likeliest[k]], lambda);
      if (joint < least) {
        least = joint;
        best = likeliest[k];
      }
    }
    if (best < 0) {
      return least;
    }
    double low = grid[Math.max(best - 1, 0)];
    double high = grid[Math.min(best + 1, grid.length - 1)];
    return Minimum.find(logNu -> jointStatistic(logNu, lambda), low, grid[best], high).value();
  }

  private double jointStatistic(double logNu, double lambda) {
    double nu = Math.exp(logNu);
    double[] tails = scores.pseudoValuesOf(rho -> CopulaScores.tailDependence(rho, nu));
    return engine.means(table.at(logNu), tails).statistic(new double[] {0, lambda});
  }

  private double statistic(double[] pseudoValues) {
    return engine.mean(pseudoValues).statistic(0);
  }
}
