package org.jelboost.stats.survival;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Sample;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.Vectors;

/**
 * The usual comparisons of two groups of lifetimes, which Pahirko (2024) sets beside {@link
 * CensoredDifference}. Their intervals are normal ones. Instances are immutable.
 */
public final class ClassicalComparison extends StatisticalMethod<ClassicalComparison> {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A log hazard ratio this large is one that the data do not bound. */
  private static final double FAR = 20;

  private ClassicalComparison(EmpiricalLikelihood likelihood) {
    super(likelihood, ClassicalComparison::new);
  }

  /** Intervals at level 0.95. */
  public static ClassicalComparison withDefaults() {
    return new ClassicalComparison(EmpiricalLikelihood.withDefaults());
  }

  /** Tests that the hazards are equal. */
  public Estimate logRank(Lifetimes first, Lifetimes second) {
    RiskSets sets = new RiskSets(first, second);
    EstimateBuilder result = Estimate.builder("log-rank", likelihood().level()).count(sets.rows());
    double variance = sets.logRankVariance();
    return variance > 0
        ? result.test(Math.pow(sets.score(0), 2) / variance).build()
        : result.status(Status.UNDEFINED, "no event tells the groups apart").build();
  }

  /** The logarithm of the first hazard over the second in Cox's model, with Breslow's ties. */
  public Estimate logHazardRatio(Lifetimes first, Lifetimes second) {
    RiskSets sets = new RiskSets(first, second);
    if (!(sets.score(-FAR) > 0 && sets.score(FAR) < 0)) {
      return undefined("cox", "each group needs an event while the other is at risk");
    }
    double root = Crossing.find(beta -> -sets.score(beta), -FAR, FAR, FAR);
    Estimate found = likelihood().normal("cox", root, 1 / Math.sqrt(sets.information(root)));
    return found.toBuilder().count(sets.rows()).build();
  }

  /** The difference in the chance of outliving {@code time}, from pseudo-observations. */
  public Estimate survival(Lifetimes first, Lifetimes second, double time) {
    double after = Math.nextUp(Checks.nonNegative("the time", time));
    return pseudoObservations(first, second, after, t -> t > time ? 1 : 0);
  }

  /** The difference in the mean of min(lifetime, {@code time}), from pseudo-observations. */
  public Estimate restrictedMean(Lifetimes first, Lifetimes second, double time) {
    Checks.positive("the time", time);
    return pseudoObservations(first, second, time, t -> Math.min(t, time));
  }

  /** Regresses the pooled sample's jackknife pseudo-values on the group, with a sandwich error. */
  private Estimate pseudoObservations(
      Lifetimes first, Lifetimes second, double horizon, DoubleUnaryOperator xi) {
    String method = "pseudo-observations";
    Optional<String> obstacle = first.obstacle(horizon).or(() -> second.obstacle(horizon));
    if (obstacle.isPresent()) {
      return undefined(method, obstacle.get());
    }
    Lifetimes pooled = first.pooledWith(second);
    int n = pooled.size();
    double[] leftOut = KaplanMeierSum.overDistribution(pooled, xi, NEVER).leftOut();
    double[] inFirst = pooled.inOrder(Vectors.of(n, row -> row < first.size() ? 1 : 0));
    Sample.Moments one = Sample.of(leftOut, inFirst).moments();
    Sample.Moments two = Sample.of(leftOut, Vectors.of(n, i -> 1 - inFirst[i])).moments();
    double error = (n - 1) * Math.hypot(one.spread() / one.weight(), two.spread() / two.weight());
    return pooled.eventsUpTo(horizon) == 0
        ? undefined(method, "there is no event by that time")
        : likelihood().normal(method, (n - 1) * (two.mean() - one.mean()), error).toBuilder()
            .count(n)
            .build();
  }

  private Estimate undefined(String method, String reason) {
    return Estimate.builder(method, likelihood().level()).status(Status.UNDEFINED, reason).build();
  }
}
