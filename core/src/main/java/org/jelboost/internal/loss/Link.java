package org.jelboost.internal.loss;

/**
 * Turns a classifier's scores into probabilities through a symmetric distribution function F.
 *
 * <p>One score f stands for two classes, the second with probability F(f). Otherwise class j has
 * probability F(f_j) / Σ F(f_k); no score at all stands for a single class.
 */
public enum Link {
  /** F = Φ. */
  PROBIT,

  /** F(f) = 1 / (1 + e^(−2f)), at which the exponential loss is least. */
  HALF_LOGIT;

  private static final double SAFE_TOTAL = 1e-200;

  double cdf(double score) {
    return switch (this) {
      case PROBIT -> Probit.cdf(score);
      case HALF_LOGIT -> 1 / (1 + Math.exp(-2 * score));
    };
  }

  double logCdf(double score) {
    return switch (this) {
      case PROBIT -> Probit.logCdf(score);
      case HALF_LOGIT -> -softplus(-2 * score);
    };
  }

  double inverseCdf(double probability) {
    return switch (this) {
      case PROBIT -> Probit.inverseCdf(probability);
      case HALF_LOGIT -> Math.log(probability / (1 - probability)) / 2;
    };
  }

  /** The number of scores that {@code classes} classes need. */
  public static int outputsFor(int classes) {
    return classes > 2 ? classes : classes - 1;
  }

  public double[] probabilities(double[] scores) {
    if (scores.length == 1) {
      double tail = cdf(-Math.abs(scores[0]));
      return scores[0] < 0 ? new double[] {1 - tail, tail} : new double[] {tail, 1 - tail};
    }
    double[] probabilities = new double[Math.max(1, scores.length)];
    double total = 0;
    for (int j = 0; j < scores.length; j++) {
      probabilities[j] = cdf(scores[j]);
      total += probabilities[j];
    }
    if (total < SAFE_TOTAL) {
      double[] logs = logMasses(scores);
      double logTotal = logSumExcept(-1, logs);
      for (int j = 0; j < logs.length; j++) {
        probabilities[j] = Math.exp(logs[j] - logTotal);
      }
      return probabilities;
    }
    for (int j = 0; j < scores.length; j++) {
      probabilities[j] /= total;
    }
    return probabilities;
  }

  /** log(p / (1 − p)) of each class. */
  public double[] logOdds(double[] scores) {
    double[] logs = logMasses(scores);
    int likeliest = 0;
    for (int j = 1; j < logs.length; j++) {
      likeliest = logs[j] > logs[likeliest] ? j : likeliest;
    }
    // Only for the likeliest class would subtracting from the total cancel.
    double logTotal = logSumExcept(-1, logs);
    double[] odds = new double[logs.length];
    for (int j = 0; j < logs.length; j++) {
      double logRest =
          j == likeliest || logs.length == 2
              ? logSumExcept(j, logs)
              : logTotal + Math.log1p(-Math.exp(logs[j] - logTotal));
      odds[j] = logs[j] - logRest;
    }
    return odds;
  }

  /** The logarithm of one class's probability. */
  double logProbability(double[] scores, int label) {
    if (scores.length == 1) {
      return logCdf(label == 1 ? scores[0] : -scores[0]);
    }
    double probability = probabilities(scores)[label];
    if (probability > SAFE_TOTAL) {
      return Math.log(probability);
    }
    double[] logs = logMasses(scores);
    return logs[label] - logSumExcept(-1, logs);
  }

  private double[] logMasses(double[] scores) {
    if (scores.length == 1) {
      return new double[] {logCdf(-scores[0]), logCdf(scores[0])};
    }
    double[] logs = new double[Math.max(1, scores.length)];
    for (int j = 0; j < scores.length; j++) {
      logs[j] = logCdf(scores[j]);
    }
    return logs;
  }

  private static double logSumExcept(int skipped, double[] logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < logs.length; j++) {
      largest = j == skipped ? largest : Math.max(largest, logs[j]);
    }
    if (largest == Double.NEGATIVE_INFINITY) {
      return largest;
    }
    double sum = 0;
    for (int j = 0; j < logs.length; j++) {
      sum += j == skipped ? 0 : Math.exp(logs[j] - largest);
    }
    return largest + Math.log(sum);
  }

  /** log(1 + e^x) without overflow. */
  public static double softplus(double x) {
    return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
  }
}
