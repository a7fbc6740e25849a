package org.jelboost.stats.survival;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.survival.HazardLikelihood.Kernel;

/** The functionals of {@link HazardLikelihood}, each as a function of the hazard's jumps. */
record Functionals(JumpLaw law) {
  /** Half the step of a numerical derivative in a cumulative hazard. */
  private static final double STEP = 1e-4;

  /** {@code base} plus the sum of a score times the probability of each event time. */
  Tangent linear(double[] w, double base, double[] scores) {
    return new Tangent(base + Vectors.dot(law.masses(w), scores), law.slopes(w, scores));
  }

  /** 1 − ∫S²/∫S, from 0 to the horizon. */
  Tangent gini(double[] w, double[] times, double horizon) {
    double[] dead = JumpLaw.cumulative(law.masses(w));
    double[] areaAfter = new double[w.length];
    double area = 0;
    double squares = 0;
    for (int k = w.length - 1; k >= 0; k--) {
      double width = (k + 1 < w.length ? times[k + 1] : horizon) - times[k];
      area += width * (1 - dead[k]);
      squares += width * Math.pow(1 - dead[k], 2);
      areaAfter[k] = area;
    }
    double first = w.length == 0 ? horizon : times[0];
    double mean = first + area;
    double ratio = (first + squares) / mean;
    double[] byMass =
        Vectors.of(w.length, k -> (2 * areaAfter[k] - ratio * (horizon - times[k])) / mean);
    return new Tangent(1 - ratio, law.slopes(w, byMass));
  }

  /** ½ + ½P(the first ends before the second) − ½P(the second ends before the first). */
  Tangent auc(double[] first, double[] firstTimes, double[] second, double[] secondTimes) {
    double[] p = law.masses(first);
    double[] q = law.masses(second);
    double[] byFirst = slopesOfLead(firstTimes, q, secondTimes);
    double[] bySecond = slopesOfLead(secondTimes, p, firstTimes);
    double value = 0.5 + Vectors.dot(p, byFirst) - Arrays.stream(q).sum() / 2;
    return new Tangent(value, law.slopes(first, byFirst))
        .minus(new Tangent(0, law.slopes(second, bySecond)));
  }

  /** Σ g(t, Λ)w. */
  static Tangent integral(double[] w, double[] times, DoubleBinaryOperator g) {
    double[] hazard = JumpLaw.cumulative(w);
    double[] values = Vectors.of(w.length, k -> g.applyAsDouble(times[k], hazard[k]));
    double[] byHazard =
        Vectors.of(w.length, k -> w[k] * slope(at -> g.applyAsDouble(times[k], at), hazard[k]));
    return new Tangent(Vectors.dot(values, w), JumpLaw.throughHazard(values, byHazard));
  }

  /** ΣΣ H(t, s, Λ₁, Λ₂)w₁w₂, which is an {@link #integral} over either sample. */
  static Tangent integral(
      double[] first, double[] firstTimes, double[] second, double[] secondTimes, Kernel h) {
    double[] one = JumpLaw.cumulative(first);
    double[] two = JumpLaw.cumulative(second);
    Tangent byFirst =
        integral(
            first,
            firstTimes,
            (t, at) ->
                Vectors.sum(two.length, l -> second[l] * h.at(t, secondTimes[l], at, two[l])));
    Tangent bySecond =
        integral(
            second,
            secondTimes,
            (s, at) -> Vectors.sum(one.length, k -> first[k] * h.at(firstTimes[k], s, one[k], at)));
    return new Tangent(byFirst.value(), Vectors.join(byFirst.gradient(), bySecond.gradient()));
  }

  /**
   * For each time, the other sample's probability of a later one. A tie counts half, and so does
   * outliving all the events, which was a tie before the probability moved to this time.
   */
  private static double[] slopesOfLead(double[] times, double[] masses, double[] otherTimes) {
    double[] later = new double[times.length];
    double total = Arrays.stream(masses).sum();
    double before = 0;
    for (int k = 0, l = 0; k < times.length; k++) {
      for (; l < masses.length && otherTimes[l] < times[k]; l++) {
        before += masses[l];
      }
      double tied = l < masses.length && otherTimes[l] == times[k] ? masses[l] : 0;
      later[k] = (1 + total) / 2 - before - tied / 2;
    }
    return later;
  }

  private static double slope(DoubleUnaryOperator function, double at) {
    double step = Math.min(STEP, at / 2);
    return (function.applyAsDouble(at + step) - function.applyAsDouble(at - step)) / (2 * step);
  }
}
