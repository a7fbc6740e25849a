package org.jelboost.el;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * One model's measure minus another's, with the test that they are equally good. Instances are
 * immutable.
 */
public final class Difference {
  private final Estimate estimate;
  private final @Nullable Estimate bounded;
  private final double pValue;
  private final double adjustedPValue;

  private Difference(
      Estimate estimate, @Nullable Estimate bounded, double pValue, double adjustedPValue) {
    this.estimate = estimate;
    this.bounded = bounded;
    this.pValue = pValue;
    this.adjustedPValue = adjustedPValue;
  }

  /**
   * A comparison on its own, for those who implement a measure.
   *
   * @param pValue for no difference, from 0 to 1; NaN if there is no test
   */
  public static Difference of(Estimate estimate, double pValue) {
    Checks.require(!(pValue < 0 || pValue > 1), "the p-value", pValue, "from 0 to 1");
    return new Difference(estimate, null, pValue, pValue);
  }

  /**
   * The same comparisons, in order, with p-values adjusted by Holm's step-down method. It bounds
   * the chance of any false rejection among them: of m p-values, the i-th smallest becomes the
   * largest min(1, (m − j + 1) pⱼ) over j ≤ i. A NaN stays NaN and does not count as a test.
   */
  public static List<Difference> adjusted(List<Difference> family) {
    List<Difference> all = new ArrayList<>(family);
    List<Integer> ascending =
        IntStream.range(0, all.size())
            .filter(test -> !Double.isNaN(all.get(test).pValue))
            .boxed()
            .sorted(Comparator.comparingDouble(test -> all.get(test).pValue))
            .toList();
    double largest = 0;
    int remaining = ascending.size();
    for (int test : ascending) {
      Difference each = all.get(test);
      largest = Math.max(largest, Math.min(1, remaining-- * each.pValue));
      all.set(test, new Difference(each.estimate, each.bounded, each.pValue, largest));
    }
    return List.copyOf(all);
  }

  /** This comparison with a {@linkplain #bounded() second interval}. */
  public Difference withBounded(Estimate interval) {
    return new Difference(estimate, interval, pValue, adjustedPValue);
  }

  /** The difference with its interval, which is never adjusted for other comparisons. */
  public Estimate estimate() {
    return estimate;
  }

  /**
   * The bounded interval, which is the most cautious. A tempered or guarded difference of ROC
   * measures has it when a class has fewer than 100 cases. Show it beside a guarded interval, which
   * can then be too short for a real difference; a tempered one needs no second.
   */
  public Optional<Estimate> bounded() {
    return Optional.ofNullable(bounded);
  }

  /**
   * The two-sided p-value for no difference. If it is NaN, {@code estimate().statusAt(0)} says why.
   */
  public double pValue() {
    return pValue;
  }

  /** The p-value after the {@linkplain #adjusted adjustment} for the comparisons made with it. */
  public double adjustedPValue() {
    return adjustedPValue;
  }

  /** The estimate and its test, and then any bounded interval that a guarded one needs. */
  @Override
  public String toString() {
    String test =
        Double.isNaN(pValue)
            ? "no p-value: " + estimate.statusAt(0)
            : "p = " + Checks.rounded(pValue);
    String adjusted =
        adjustedPValue > pValue ? ", adjusted p = " + Checks.rounded(adjustedPValue) : "";
    return estimate
        + ", "
        + test
        + adjusted
        + (bounded == null || !estimate.method().equals("guarded") ? "" : "; " + bounded);
  }
}
