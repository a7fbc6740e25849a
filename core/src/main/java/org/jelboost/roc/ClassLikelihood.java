package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.Sample;
import org.jelboost.el.internal.ScalarSolver;
import org.jelboost.el.internal.Terms;
import org.jelboost.roc.PseudoValues.Centre;

/**
 * Jackknife empirical likelihood for k classes of nₜ independent cases, N in all.
 *
 * <p>For a hypothesis θ a pseudo-value W of class t becomes the term sₜ(W − centreₜ) + cₜ(T − θ).
 * The methods differ in s, c and the centre, and in whether phantoms may take probability. For all
 * of them Σ nₜcₜ = N.
 */
final class ClassLikelihood {

  private record Form(double scale, double slope, double centre) {}

  private final PseudoSamples values;
  private final Range range;
  private final List<Sample> samples;
  private final int k;
  private final double total;
  private final double standardError;

  /** Every class must have at least two cases. */
  ClassLikelihood(PseudoSamples values, Range range) {
    this.values = values;
    this.range = range;
    samples = IntStream.range(0, values.phantoms().size()).mapToObj(values.sample()).toList();
    k = samples.size();
    total = samples.stream().mapToDouble(sample -> sample.moments().weight()).sum();
    double variance = 0;
    for (int t = 0; t < k; t++) {
      variance += variance(t);
    }
    standardError = Jel.unlessNegligible(Math.sqrt(variance), range);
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

  Profile profile(IntervalMethod method) {

    Form[] forms = new Form[k];
    Arrays.setAll(forms, t -> form(method, t));
    double root = estimate();
    for (int t = 0; t < k; t++) {
      root += size(t) * forms[t].scale * (mean(t) - forms[t].centre) / total;
    }

    double stride = standardError > 0 ? standardError : range.width() / total;
    return new Profile(
        theta -> statistic(forms, method.reach(), theta), root, stride, range.low(), range.high());
  }

  private double statistic(Form[] forms, double reach, double theta) {
    List<Terms> groups = new ArrayList<>(k);
    for (int t = 0; t < k; t++) {
      Form form = forms[t];
      double origin = form.centre + (theta - estimate()) * form.slope / form.scale;
      Range phantoms = values.phantoms().get(t).drawnTowards(form.centre, 1 - reach);
      groups.add(
          reach > 0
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
      case BOUNDED, TEMPERED -> new Form(wangScale, boundedSlope(t), centre(t, mean(t)));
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
