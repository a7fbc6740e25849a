package org.jelboost.internal.loss;

import java.io.Serializable;
import java.util.Arrays;
import org.jelboost.internal.Checks;

/**
 * A rising map from a target to the scores that a quantile model fits. Quantiles commute with any
 * such map, so a quantile of the scores, mapped back, is that quantile of the target.
 *
 * <p>The score is asinh((y − centre) / unit), which is straight within a unit of the centre and
 * logarithmic beyond. Unlike a logarithm it takes zeros, negative values and a long tail on either
 * side.
 *
 * @param unit 0 if the score is the target itself
 * @param least no score is mapped back to less
 * @param most nor to more
 */
public record TargetScale(double centre, double unit, double least, double most)
    implements Serializable {
  public static final TargetScale PLAIN =
      new TargetScale(0, 0, -Double.MAX_VALUE, Double.MAX_VALUE);

  public boolean compresses() {
    return unit > 0;
  }

  public double score(double target) {
    if (!compresses()) {
      return target;
    }
    double size = Math.log(Math.abs(target - centre) + stretch(target)) - Math.log(unit);
    return Math.copySign(size, target - centre);
  }

  public double[] scores(double[] targets) {
    return compresses() ? Arrays.stream(targets).map(this::score).toArray() : targets;
  }

  public double target(double score) {
    return Math.max(least, Math.min(most, compresses() ? centre + unit * sinh(score) : score));
  }

  public boolean isAtBound(double score) {
    double target = target(score);
    return target == least || target == most;
  }

  /** How far the target moves for each small step of the score, bounds aside. */
  public double stretch(double target) {
    return compresses() ? Math.hypot(target - centre, unit) : 1;
  }

  /** How a score becomes a quantile, for a print-out; empty if it is one already. */
  public String describe() {
    String formula =
        compresses()
            ? "%s + %s * sinh(score)".formatted(Checks.rounded(centre), Checks.rounded(unit))
            : "the score";
    String floor = least == PLAIN.least ? "" : ", but at least " + Checks.rounded(least);
    String ceiling = most == PLAIN.most ? "" : ", but at most " + Checks.rounded(most);
    return equals(PLAIN) ? "" : "A quantile is " + formula + floor + ceiling;
  }

  /** Several times as fast as {@link Math#sinh}, whose care near 0 is lost on a sum. */
  private static double sinh(double x) {
    double growth = Math.exp(x);
    return (growth - 1 / growth) / 2;
  }
}
