package org.jelboost.roc;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.el.BruteForce;
import org.jelboost.stats.Oracles;

/** A measure's pseudo-values by deleting each case in turn, and each method's statistic of them. */
record SlowJackknife(double value, List<OneClass> classes) {
  /** The pseudo-values of a class, and the least and greatest that an unseen case could have. */
  static final class OneClass {
    final double[] values;
    final double worst;
    final double best;

    private OneClass(double[] values, double worst, double best) {
      this.values = values;
      this.worst = worst;
      this.best = best;
    }

    private double mean() {
      return Arrays.stream(values).average().orElseThrow();
    }

    private double varianceOfMean() {
      double squares = Arrays.stream(values).map(each -> Math.pow(each - mean(), 2)).sum();
      return squares / (values.length - 1) / values.length;
    }

    private OneClass minus(OneClass other) {
      double[] gaps = new double[values.length];
      Arrays.setAll(gaps, i -> values[i] - other.values[i]);
      return new OneClass(gaps, worst - other.best, best - other.worst);
    }
  }

  static SlowJackknife of(ToDoubleFunction<double[][]> measure, double[][] scores) {
    return new SlowJackknife(
        measure.applyAsDouble(scores),
        IntStream.range(0, scores.length).mapToObj(t -> oneClass(measure, scores, t)).toList());
  }

  private static OneClass oneClass(ToDoubleFunction<double[][]> measure, double[][] scores, int t) {
    ToDoubleFunction<double[]> total =
        own -> {
          double[][] changed = scores.clone();
          changed[t] = own;
          return own.length * measure.applyAsDouble(changed);
        };
    double[] own = scores[t];
    double whole = total.applyAsDouble(own);
    double[] values = new double[own.length];
    Arrays.setAll(values, i -> whole - total.applyAsDouble(Oracles.without(own, i)));
    if (scores.length > 2) {
      return new OneClass(values, 0, 1);
    }
    DoubleUnaryOperator added =
        score ->
            total.applyAsDouble(
                    DoubleStream.concat(Arrays.stream(own), DoubleStream.of(score)).toArray())
                - whole;
    double worstScore = t == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return new OneClass(values, added.applyAsDouble(worstScore), added.applyAsDouble(-worstScore));
  }

  /** The paired difference from another model's scores of the same cases. */
  SlowJackknife minus(SlowJackknife other) {
    return new SlowJackknife(
        value - other.value,
        IntStream.range(0, classes.size())
            .mapToObj(t -> classes.get(t).minus(other.classes.get(t)))
            .toList());
  }

  double standardError() {
    return Math.sqrt(classes.stream().mapToDouble(OneClass::varianceOfMean).sum());
  }

  double statistic(IntervalMethod method, double hypothesis) {
    double wald = Math.pow((value - hypothesis) / standardError(), 2);
    if (method == IntervalMethod.DELONG) {
      return wald;
    }
    DoubleStream.Builder seen = DoubleStream.builder();
    DoubleStream.Builder unseen = DoubleStream.builder();
    for (OneClass each : classes) {
      DoubleUnaryOperator term = term(method, each, value - hypothesis);
      Arrays.stream(each.values).map(term).forEach(seen);
      if (method == IntervalMethod.BOUNDED) {
        DoubleStream.of(each.worst, each.best).map(term).forEach(unseen);
      }
      if (method == IntervalMethod.TEMPERED) {
        DoubleStream.of(each.worst, each.best)
            .map(w -> 0.75 * w + 0.25 * each.mean())
            .map(term)
            .forEach(unseen);
      }
    }
    double ratio = BruteForce.statistic(seen.build().toArray(), unseen.build().toArray());
    return method == IntervalMethod.GUARDED || method == IntervalMethod.TEMPERED
        ? Math.min(ratio, wald)
        : ratio;
  }

  /** What a pseudo-value adds to the estimating equation, given the estimate minus the truth. */
  private DoubleUnaryOperator term(IntervalMethod method, OneClass own, double gap) {
    double all = classes.stream().mapToInt(each -> each.values.length).sum();
    double n = own.values.length;
    int k = classes.size();
    double wangScale = all * (all - 1) / ((all - k) * n);
    double yangScale = (all - 1) / (n - 1);
    double share =
        1 / (n - 1) / classes.stream().mapToDouble(each -> 1.0 / (each.values.length - 1)).sum();
    return switch (method) {
      // Wang (2010), equations 2.13 and 2.14.
      case WANG -> w -> wangScale * (w - value) + all / (all - k) * ((all - 1) / n - k + 1) * gap;
      // Yang (2012), equation 2.1.
      case YANG -> w -> yangScale * (w - value) + gap;
      case GUARDED -> w -> yangScale * (w - own.mean()) + gap;
      case BOUNDED, TEMPERED -> w -> wangScale * (w - own.mean()) + all * share / n * gap;
      case DELONG -> throw new IllegalArgumentException("DeLong's interval has no equation");
    };
  }
}
