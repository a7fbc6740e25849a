package org.jelboost.stats.survival;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * The least deviance of hazard jumps at which a smooth functional has a given value.
 *
 * <p>Each pass linearises the whole functional and meets the linear constraint with one multiplier.
 * The unknowns are hazards with no fixed sum, which is why the solvers for weights do not apply.
 */
final class HazardProfile {
  private static final int MAX_PASSES = 300;
  private static final int STAGES = 8;

  /** After this many halvings of the distance to its bound, a target is out of reach. */
  private static final int MAX_CLIPS = 40;

  /** On the squared move of the jumps in standard errors, which is the order of the error left. */
  private static final double TOLERANCE = 1e-12;

  private static final double JUST_BEYOND = 1e-6;

  private final Jumps jumps;
  private final JumpLaw law;
  private final Function<double[], Tangent> functional;
  private final double value;
  private final double standardError;

  HazardProfile(Jumps jumps, JumpLaw law, Function<double[], Tangent> functional) {
    this.jumps = jumps;
    this.law = law;
    this.functional = functional;
    double[] w = jumps.estimate();
    Tangent start = functional.apply(w);
    value = start.value();
    standardError = error(free(start), w);
  }

  double value() {
    return value;
  }

  /** Greenwood's or Aalen's, by the delta method. */
  double standardError() {
    return standardError;
  }

  /**
   * Where the statistic reaches z², on the way to {@code end}. Passes that do not settle mostly
   * mean a target out of reach, so the search steps back from them; it is NaN if they stand in its
   * way.
   */
  double limit(double z, double end) {
    DoubleUnaryOperator settled =
        target -> {
          double statistic = target == end ? Double.NaN : statistic(target);
          return Double.isNaN(statistic) ? Double.POSITIVE_INFINITY : statistic;
        };
    Profile profile =
        new Profile(settled, value, standardError, Math.min(value, end), Math.max(value, end));
    double limit = end < value ? profile.lower(z) : profile.upper(z);
    double beyond = limit + Math.copySign(JUST_BEYOND * standardError, end - value);
    return limit == end || !Double.isNaN(statistic(beyond)) ? limit : Double.NaN;
  }

  /** +∞ if no jumps give the target, and NaN if the passes did not settle. */
  double statistic(double target) {
    double direct = settle(jumps.estimate(), target);
    if (!Double.isNaN(direct)) {
      return direct;
    }
    // Passes can circle between two local optima. Short stages keep to the nearer one.
    double[] w = jumps.estimate();
    double staged = 0;
    for (int stage = 1; stage <= STAGES && Double.isFinite(staged); stage++) {
      staged = settle(w, value + (target - value) * stage / STAGES);
    }
    return staged;
  }

  /** Moves the jumps {@code w} to the optimum, and returns its deviance. */
  private double settle(double[] w, double target) {
    double step = 1;
    double[] lastMove = new double[w.length];
    for (int pass = 0, clips = 0; pass < MAX_PASSES; pass++) {
      Checks.notInterrupted();
      Tangent tangent = functional.apply(w);
      double[] u = free(tangent);
      double wanted = target - tangent.value();
      double shift = withinReach(wanted, u, w);
      if (shift != wanted && ++clips > MAX_CLIPS) {
        return Double.POSITIVE_INFINITY;
      }
      double[] next = shifted(w, u, shift);
      double[] move = Matrices.step(next, -1, w);
      double change = product(move, move);
      if (Double.isNaN(change)) {
        break;
      }
      if (shift == wanted && change < TOLERANCE * (1 + deviance(next))) {
        return deviance(next);
      }
      // A move that turns back has overshot.
      step = product(move, lastMove) < 0 ? step / 2 : Math.min(1, 1.2 * step);
      lastMove = move;
      System.arraycopy(Matrices.step(w, step, move), 0, w, 0, w.length);
    }
    return Double.NaN;
  }

  /** The gradient along the jumps that may move. */
  private double[] free(Tangent tangent) {
    return Vectors.of(jumps.size(), k -> jumps.isFixed(k) ? 0 : tangent.gradient()[k]);
  }

  /** At most half of the way to the most that Σuw can move in the wanted direction. */
  private double withinReach(double wanted, double[] u, double[] w) {
    double room = 0;
    for (int k = 0; k < u.length; k++) {
      room += u[k] == 0 ? 0 : Math.abs(u[k]) * (u[k] > 0 == wanted > 0 ? law.most - w[k] : w[k]);
    }
    return Math.copySign(Math.min(Math.abs(wanted), room / 2), wanted);
  }

  /** The likeliest jumps whose Σuw is that of {@code w} plus {@code shift}. */
  private double[] shifted(double[] w, double[] u, double shift) {
    double[] start = jumps.estimate();
    double error = error(u, start);
    if (error == 0) {
      return w;
    }
    double[] unit = Vectors.of(u.length, k -> u[k] / error);
    double goal = Vectors.dot(unit, w) + shift / error;
    double gap = goal - Vectors.dot(unit, start);
    double sign = Math.signum(gap);
    double multiplier =
        Crossing.find(
            m -> sign * (Vectors.dot(unit, tilted(unit, -sign * m)) - goal),
            0,
            Math.abs(gap),
            Double.MAX_VALUE);
    return tilted(unit, -sign * multiplier);
  }

  private double[] tilted(double[] u, double multiplier) {
    return Vectors.of(
        u.length, k -> law.tilted(jumps.events()[k], jumps.atRisk()[k], multiplier * u[k]));
  }

  private double error(double[] u, double[] w) {
    double largest = Math.max(Double.MIN_NORMAL, Values.largest(u));
    IntToDoubleFunction term =
        k -> Math.pow(u[k] / largest, 2) * law.variance(w[k], jumps.atRisk()[k]);
    return largest * Math.sqrt(Vectors.sum(u.length, term));
  }

  /** The inner product of two moves, in standard errors of the jumps. */
  private double product(double[] one, double[] other) {
    return Vectors.sum(
        one.length, k -> one[k] * other[k] * Math.pow(jumps.atRisk()[k], 2) / jumps.events()[k]);
  }

  private double deviance(double[] w) {
    IntToDoubleFunction term =
        k -> jumps.isFixed(k) ? 0 : law.deviance(jumps.events()[k], jumps.atRisk()[k], w[k]);
    return Math.max(0, Vectors.sum(w.length, term));
  }
}
