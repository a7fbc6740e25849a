package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Contributions;
import org.jelboost.el.internal.Instability;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.RowMeans;
import org.jelboost.stats.internal.Vectors;

/**
 * A test that calls a case positive if its score is at least some value, with the interval of each
 * share that describes it. Where the scores are log odds, the value is a probability.
 *
 * <p>The value must have been fixed before these scores were seen. Independent cases get the mid-p
 * interval. The folds of a cross-validation are pooled, and the interval is widened for them.
 */
public final class Cutoff {
  /** A share of some of the cases that the test gets right. */
  public enum Share {
    /** Of the positives; also called recall. */
    SENSITIVITY,
    /** Of the negatives. */
    SPECIFICITY,
    /** Of the cases that are called positive; also called positive predictive value. */
    PRECISION,
    /** The negative predictive value: of the cases that are called negative. */
    NPV
  }

  private final double value;
  private final double level;

  private Cutoff(double value, double level) {
    Checks.require(Double.isFinite(value), "threshold", value, "finite");
    this.value = value;
    this.level = Checks.insideUnit("level", level);
  }

  /** Intervals at level 0.95. */
  public static Cutoff at(double value) {
    return new Cutoff(value, Estimate.DEFAULT_LEVEL);
  }

  /** Sets the confidence level, in (0, 1). */
  public Cutoff withLevel(double confidence) {
    return new Cutoff(value, confidence);
  }

  /** One share; undefined if there are no cases to take it of. */
  public Estimate of(Share share, Scores scores) {
    BitSet unscored = scores.unscored();
    Scores scored = scores.without(unscored);
    Cases cases = scored.cases();
    List<String> warnings = new ArrayList<>(cases.warnings());
    warnings.addAll(Analysis.leftOut(scores.cases(), unscored));
    double inflation = 1;
    if (scored.isCrossValidated()) {
      List<Scores> replicas = scored.replicas();
      int[] parts = replicas.isEmpty() ? null : replicas.get(0).run().folds();
      if (parts == null) {
        warnings.add(Instability.UNMEASURED_WARNING);
      }
      inflation =
          parts == null
              ? Instability.UNMEASURED
              : Instability.measured(
                  deviations(share, replicas.get(0)),
                  deviations(share, replicas.get(1)),
                  parts,
                  cases.design());
    }
    Contributions hits = hits(share, scored);
    EstimateBuilder result =
        Double.isNaN(hits.estimate())
            ? Estimate.builder("mid-p", level)
                .status(Status.UNDEFINED, "no case is " + among(share))
            : new RowMeans(cases.design(), cases.areCounts(), inflation, level)
                .share(hits, margins(scored)).toBuilder();
    warnings.forEach(result::warning);
    return result.build();
  }

  /** A case weighs as much as the share of the repeats in which it is among those counted. */
  private Contributions hits(Share share, Scores scores) {
    Cases cases = scores.cases();
    int positive = scores.labels().indexOf(scores.positive());
    List<Scores> repeats = scores.repeats();
    double[] right = new double[cases.count()];
    double[] counted = new double[cases.count()];
    for (Scores repeat : repeats) {
      double[] levels = repeat.run().levelFor(positive);
      for (int i = 0; i < right.length; i++) {
        boolean isPositive = cases.classOf(i) == positive;
        boolean isCalled = levels[i] >= value;
        boolean counts =
            switch (share) {
              case SENSITIVITY -> isPositive;
              case SPECIFICITY -> !isPositive;
              case PRECISION -> isCalled;
              case NPV -> !isCalled;
            };
        if (counts && cases.takesPart(i)) {
          counted[i]++;
          right[i] += isPositive == isCalled ? 1 : 0;
        }
      }
    }
    Arrays.setAll(right, i -> counted[i] == 0 ? 0 : right[i] / counted[i]);
    Arrays.setAll(counted, i -> cases.weight(i) * counted[i] / repeats.size());
    return Contributions.ofMean(right, counted, 0, 1);
  }

  /** How far each case of the first repeat lies on its right side of the value. */
  private double[] margins(Scores scores) {
    Cases cases = scores.cases();
    int positive = scores.labels().indexOf(scores.positive());
    double[] levels = scores.repeats().get(0).run().levelFor(positive);
    return Vectors.of(
        cases.count(), i -> cases.classOf(i) == positive ? levels[i] - value : value - levels[i]);
  }

  /** Two models count different cases, so each case gets its effect on the share, or 0. */
  private Contributions deviations(Share share, Scores replica) {
    Contributions hits = hits(share, replica);
    Cases cases = replica.cases();
    return Contributions.ofMean(
        Vectors.of(
            cases.count(), i -> hits.weights()[i] > 0 ? hits.values()[i] - hits.estimate() : 0),
        Vectors.of(cases.count(), i -> cases.takesPart(i) ? cases.weight(i) : 0),
        -1,
        1);
  }

  private static String among(Share share) {
    return switch (share) {
      case SENSITIVITY -> "positive";
      case SPECIFICITY -> "negative";
      case PRECISION -> "at or above the threshold";
      case NPV -> "below the threshold";
    };
  }
}
