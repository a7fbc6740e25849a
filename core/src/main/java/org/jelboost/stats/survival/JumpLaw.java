package org.jelboost.stats.survival;

import org.jelboost.stats.internal.Vectors;

/** The likelihood of d events among r at risk for a jump w, and the probabilities jumps give. */
enum JumpLaw {
  /** d log w + (r − d) log(1 − w), with the Kaplan–Meier masses w Π(1 − w). */
  BINOMIAL(1) {
    @Override
    double tilted(double d, double r, double pull) {
      double b = r + pull;
      double root = Math.sqrt(Math.pow(b - 2 * d, 2) + 4 * d * (r - d));
      return b > 0 ? 2 * d / (b + root) : (b - root) / (2 * pull);
    }

    @Override
    double deviance(double d, double r, double w) {
      return 2 * (d * Math.log(d / (r * w)) + (r - d) * (Math.log1p(-d / r) - Math.log1p(-w)));
    }

    @Override
    double variance(double w, double r) {
      return w * (1 - w) / r;
    }

    @Override
    double[] masses(double[] w) {
      double[] alive = aliveBefore(w);
      return Vectors.of(w.length, k -> w[k] * alive[k]);
    }

    @Override
    double[] slopes(double[] w, double[] byMass) {
      double[] slopes = aliveBefore(w);
      double later = 0;
      for (int k = w.length - 1; k >= 0; k--) {
        slopes[k] *= byMass[k] - later;
        later += w[k] * (byMass[k] - later);
      }
      return slopes;
    }
  },

  /** d log w − rw, with Shen's masses w exp(−Λ), where Λ includes the jump itself. */
  POISSON(Double.POSITIVE_INFINITY) {
    @Override
    double tilted(double d, double r, double pull) {
      return d / Math.max(0, r + pull);
    }

    @Override
    double deviance(double d, double r, double w) {
      return 2 * (d * Math.log(d / (r * w)) - d + r * w);
    }

    @Override
    double variance(double w, double r) {
      return w / r;
    }

    @Override
    double[] masses(double[] w) {
      double[] hazard = cumulative(w);
      return Vectors.of(w.length, k -> w[k] * Math.exp(-hazard[k]));
    }

    @Override
    double[] slopes(double[] w, double[] byMass) {
      double[] hazard = cumulative(w);
      double[] direct = Vectors.of(w.length, k -> byMass[k] * Math.exp(-hazard[k]));
      return throughHazard(direct, Vectors.of(w.length, k -> -direct[k] * w[k]));
    }
  };

  /** The greatest possible jump. */
  final double most;

  JumpLaw(double most) {
    this.most = most;
  }

  /** The jump that maximises the log likelihood less {@code pull} times the jump. */
  abstract double tilted(double d, double r, double pull);

  /** Twice the log likelihood that the jump loses against d/r. */
  abstract double deviance(double d, double r, double w);

  abstract double variance(double w, double r);

  /** The probability of each event time. */
  abstract double[] masses(double[] w);

  /** Turns a gradient in the masses into one in the jumps. */
  abstract double[] slopes(double[] w, double[] byMass);

  static double[] cumulative(double[] w) {
    double[] sums = w.clone();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1];
    }
    return sums;
  }

  /** The gradient in the jumps, each of which also raises its own and every later Λ. */
  static double[] throughHazard(double[] byJump, double[] byHazard) {
    double[] slopes = byJump.clone();
    double later = 0;
    for (int k = slopes.length - 1; k >= 0; k--) {
      later += byHazard[k];
      slopes[k] += later;
    }
    return slopes;
  }

  private static double[] aliveBefore(double[] w) {
    double[] alive = new double[w.length];
    for (int k = 0; k < w.length; k++) {
      alive[k] = k == 0 ? 1 : alive[k - 1] * (1 - w[k - 1]);
    }
    return alive;
  }
}
