package org.jelboost.stats.twosample;

import java.util.Optional;

/**
 * Estimates an alignment by one method, without a share of the values at each end.
 *
 * @param givenTrim that share; NaN for the estimator's own
 */
record Aligner(LocationScale.Estimator estimator, double givenTrim) {
  private static final double MALLOWS_TRIM = 0.02;

  Aligner(LocationScale.Estimator estimator) {
    this(estimator, Double.NaN);
  }

  /** Empty if what is left of a sample is constant. */
  Optional<Alignment> fit(Pair pair) {
    double trim = trim();
    Pair kept = new Pair(pair.x().trimmed(trim), pair.y().trimmed(trim));
    if (kept.x().range() == 0 || kept.y().range() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        switch (estimator) {
          case MOMENTS -> moments(kept);
          case MALLOWS -> mallows(pair, kept, trim);
        });
  }

  private double trim() {
    double own = estimator == LocationScale.Estimator.MALLOWS ? MALLOWS_TRIM : 0;
    return Double.isNaN(givenTrim) ? own : givenTrim;
  }

  private static Alignment moments(Pair kept) {
    double scale = kept.x().deviation() / kept.y().deviation();
    return new Alignment(kept.x().mean() - scale * kept.y().mean(), scale);
  }

  /** Least squares of one quantile function on the other, over their merged steps i/n and j/m. */
  private static Alignment mallows(Pair pair, Pair kept, double trim) {
    double[] x = pair.x().values();
    double[] y = pair.y().values();
    double middleX = pair.x().quantile(0.5);
    double middleY = pair.y().quantile(0.5);
    double meanU = 0;
    double meanV = 0;
    double products = 0;
    double squares = 0;
    double from = trim;
    for (int i = 0, j = 0; from < 1 - trim; ) {
      double endX = (i + 1.0) / x.length;
      double endY = (j + 1.0) / y.length;
      double to = Math.min(1 - trim, Math.min(endX, endY));
      if (to > from) {
        double weight = (to - from) / (1 - 2 * trim);
        double u = (x[i] - middleX) / kept.x().range();
        double v = (y[j] - middleY) / kept.y().range();
        meanU += weight * u;
        meanV += weight * v;
        products += weight * u * v;
        squares += weight * v * v;
        from = to;
      }
      i += endX <= endY ? 1 : 0;
      j += endY <= endX ? 1 : 0;
    }
    double slope = (products - meanU * meanV) / (squares - meanV * meanV);
    double scale = slope * kept.x().range() / kept.y().range();
    return new Alignment(
        middleX + meanU * kept.x().range() - scale * (middleY + meanV * kept.y().range()), scale);
  }
}
