package org.jelboost.el.internal;

/**
 * The moments of n whitened values y in d dimensions that the corrections depend on.
 *
 * @param kurtosis K = E|y|⁴, which is 3 for normal data in one dimension
 * @param skewness S = Σ (E yⱼyₖyₗ)²
 * @param vectorSkewness V = |E |y|²y|², which equals S in one dimension
 */
public record Shape(
    double size, int dimension, double kurtosis, double skewness, double vectorSkewness) {
  /** One outlier can bring a denominator of the estimated K below this share of its usual size. */
  private static final double LEAST_DENOMINATOR = 0.05;

  /** The sample's own moments. */
  public static Shape plain(Values values) {
    Values y = values.minus(values.mean()).whitened();
    int d = y.dimension();
    double kurtosis = 0;
    double skewness = 0;
    for (int r = 0; r < d; r++) {
      for (int s = 0; s < d; s++) {
        kurtosis += moment(y, r, r, s, s);
        for (int u = 0; u < d; u++) {
          skewness += Math.pow(moment(y, r, s, u), 2);
        }
      }
    }
    return new Shape(y.weight(), d, kurtosis, skewness, vectorSkewness(y));
  }

  /**
   * The less biased estimators of Liu, Chen and Li (2014), along the principal axes, for n ≥ 5.
   * Where they are unstable the plain moments stand in.
   */
  public static Shape estimated(Values values) {
    Values centred = values.minus(values.mean());
    Values y =
        centred.whitened(Values.filled(values.dimension(), Values.unitScale(centred.sizes())));
    double n = y.weight();
    int d = y.dimension();
    double variance = n / (n - 1);
    double squared = variance * variance;
    double kurtosis = 0;
    double skewness = 0;
    boolean stable = d == centred.whitened().dimension();
    for (int r = 0; r < d; r++) {
      for (int s = 0; s < d; s++) {
        double fourth = (n * moment(y, r, r, s, s) - (r == s ? 6 : 2) * squared) / (n - 4);
        stable &= squared - fourth / n >= LEAST_DENOMINATOR * squared;
        kurtosis += fourth / (squared - fourth / n);
        for (int u = 0; u < d; u++) {
          double thirdSquared = Math.pow(n * moment(y, r, s, u) / (n - 3), 2);
          skewness += thirdSquared - (moment(y, r, r, s, s, u, u) - thirdSquared) / n;
        }
      }
    }
    double cubed = squared * variance;
    double vector = Math.pow(n / (n - 3), 2) * vectorSkewness(y);
    return stable ? new Shape(n, d, kurtosis, skewness / cubed, vector / cubed) : plain(values);
  }

  private static double vectorSkewness(Values y) {
    double total = 0;
    for (int r = 0; r < y.dimension(); r++) {
      double sum = 0;
      for (int s = 0; s < y.dimension(); s++) {
        sum += moment(y, r, s, s);
      }
      total += sum * sum;
    }
    return total;
  }

  private static double moment(Values y, int... axes) {
    return y.average(
        i -> {
          double product = 1;
          for (int axis : axes) {
            product *= y.column(axis)[i];
          }
          return product;
        });
  }
}
