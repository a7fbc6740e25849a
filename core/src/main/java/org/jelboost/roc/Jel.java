package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.el.internal.Terms;
import org.jelboost.roc.PseudoValues.Centre;

/**
 * Jackknife empirical likelihood for k classes of nₜ cases, N in all.
 *
 * <p>For a hypothesis θ a pseudo-value W of class t becomes the term sₜ(W − centreₜ) + cₜ(T − θ).
 * The methods differ in s, c and the centre, and in whether phantoms may take probability. For all
 * of them Σ nₜcₜ = N.
 */
final class Jel {
  /** A standard error below this share of the measure's range is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  private record Form(double scale, double slope, double centre) {}

  private final PseudoSamples values;
  private final Range range;
  private final List<Sample> samples;
  private final int k;
  private final double total;
  private final double standardError;

  /** Every class must have at least two cases. */
  Jel(PseudoSamples values, Range range) {
    this.values = values;
    this.range = range;
    samples = IntStream.range(0, values.phantoms().size()).mapToObj(values.sample()).toList();
    k = samples.size();
    total = samples.stream().mapToDouble(sample -> sample.moments().weight()).sum();
    double variance = 0;
    for (int t = 0; t < k; t++) {
      variance += variance(t);
    }
    standardError = Math.sqrt(variance) > NEGLIGIBLE * range.width() ? Math.sqrt(variance) : 0;
  }

  double estimate() {
    return values.estimate();
  }

  double standardError() {
    return standardError;
  }

  /** What class t adds to the squared standard error. */
  double variance(int t) {
    double offset = mean(t) - centre(t, mean(t));
    double squares = Math.pow(samples.get(t).moments().spread(), 2) + size(t) * offset * offset;
    return squares / (size(t) * (size(t) - 1));
  }

  /** The method that stands in for {@code wanted} on these data. */
  IntervalMethod usable(IntervalMethod wanted) {
    return wanted == IntervalMethod.GUARDED && standardError == 0 ? IntervalMethod.BOUNDED : wanted;
  }

  Profile profile(IntervalMethod method) {
    Profile wald = Profile.wald(estimate(), standardError, range.low(), range.high());
    if (standardError == 0 && usable(method) != IntervalMethod.BOUNDED) {
      return wald;
    }
    return switch (usable(method)) {
      case DELONG -> wald;
      case GUARDED -> span(wald, likelihood(IntervalMethod.GUARDED));
      case BOUNDED, WANG, YANG -> likelihood(usable(method));
    };
  }

  private static Profile span(Profile wald, Profile likelihood) {
    DoubleUnaryOperator smaller =
        theta ->
            Math.min(
                wald.statistic().applyAsDouble(theta), likelihood.statistic().applyAsDouble(theta));
    return new Profile(smaller, wald.centre(), wald.scale(), wald.least(), wald.most());
  }

  private Profile likelihood(IntervalMethod method) {
    Form[] forms = new Form[k];
    Arrays.setAll(forms, t -> form(method, t));
    double root = estimate();
    for (int t = 0; t < k; t++) {
      root += size(t) * forms[t].scale * (mean(t) - forms[t].centre) / total;
    }
    boolean bounded = method == IntervalMethod.BOUNDED;
    double stride = standardError > 0 ? standardError : range.width() / total;
    return new Profile(
        theta -> statistic(forms, bounded, theta), root, stride, range.low(), range.high());
  }

  private double statistic(Form[] forms, boolean bounded, double theta) {
    List<Terms> groups = new ArrayList<>(k);
    for (int t = 0; t < k; t++) {
      Form form = forms[t];
      double origin = form.centre + (theta - estimate()) * form.slope / form.scale;
      Range phantoms = values.phantoms().get(t);
      groups.add(
          bounded
              ? new Terms(samples.get(t), origin, form.scale, phantoms.low(), phantoms.high())
              : Terms.of(samples.get(t), origin, form.scale));
    }
    return ScalarSolver.solve(groups).statistic();
  }

  /** Wang (2010), (2.13) and (2.14); Yang (2012), (2.1). */
  private Form form(IntervalMethod method, int t) {
    double wangScale = total * (total - 1) / ((total - k) * size(t));
    double yangScale = (total - 1) / (size(t) - 1);
    return switch (method) {
      case WANG -> new Form(wangScale, wangSlope(t), centre(t, estimate()));
      case YANG -> new Form(yangScale, 1, centre(t, estimate()));
      case GUARDED -> new Form(yangScale, 1, centre(t, mean(t)));
      case BOUNDED -> new Form(wangScale, boundedSlope(t), centre(t, mean(t)));
      case DELONG -> throw new IllegalArgumentException("DeLong's interval has no likelihood");
    };
  }

  private double wangSlope(int t) {
    return total / (total - k) * ((total - 1) / size(t) - (k - 1));
  }

  /**
   * Equal to Wang's for two classes or equal sizes, but always positive, which makes the confidence
   * set an interval.
   */
  private double boundedSlope(int t) {
    double sum = samples.stream().mapToDouble(sample -> 1 / (sample.moments().weight() - 1)).sum();
    return total / (size(t) * (size(t) - 1) * sum);
  }

  private double centre(int t, double byMethod) {
    if (values.centre() == Centre.BY_METHOD) {
      return byMethod;
    }
    return values.centre() == Centre.CLASS_MEAN ? mean(t) : estimate();
  }

  private double size(int t) {
    return samples.get(t).moments().weight();
  }

  private double mean(int t) {
    return samples.get(t).moments().mean();
  }
}
