package org.jelboost.stats.survival;

/**
 * The chance η that a row has its event by the horizon and before another row does.
 *
 * @param byAlpha its derivative in α
 * @param byOther its derivative in the other row's Z′β; that in the row's own is the rest
 */
record PairChance(double value, double byAlpha, double byOther) {
  /** Below this, the closed form of the logistic case loses its digits. */
  private static final double SMALL = 0.02;

  private static final int TERMS = 10;

  /** Takes exp(α + Z′β) of each row. */
  static PairChance of(TransformationModel.Errors errors, double own, double other) {
    return switch (errors) {
      case EXTREME_VALUE -> ofHazards(own, other);
      case LOGISTIC -> ofOdds(own, other);
    };
  }

  private static PairChance ofHazards(double own, double other) {
    double sum = own + other;
    double neither = Math.exp(-sum);
    double share = own / sum;
    return new PairChance(
        share * (1 - neither), own * neither, other * share * (neither - (1 - neither) / sum));
  }

  /** With x = (other − own)/(1 + own), the integral rests on c(x) = (x − log(1 + x))/x². */
  private static PairChance ofOdds(double own, double other) {
    double x = (other - own) / (1 + own);
    double c = 0;
    double slope = 0;
    if (Math.abs(x) < SMALL) {
      for (int k = TERMS; k >= 0; k--) {
        slope = -c - x * slope;
        c = 1.0 / (k + 2) - x * c;
      }
    } else {
      c = (x - Math.log1p(x)) / (x * x);
      slope = (1 / (1 + x) - 2 * c) / x;
    }
    double density = own / ((1 + own) * (1 + own));
    return new PairChance(
        own / (1 + own) - other * density * c,
        density / (1 + other),
        -other * density * (c + other * slope / (1 + own)));
  }
}
