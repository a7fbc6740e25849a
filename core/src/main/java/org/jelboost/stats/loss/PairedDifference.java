package org.jelboost.stats.loss;

import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Checks;

/**
 * One model's measure minus a rival's, on the same rows.
 *
 * @param rival the rival's position among those that were given
 * @param testStatus the status of the test for no difference. It is {@link Status#OUTSIDE_HULL} if
 *     one model is never worse than the other, however few the rows.
 * @param pValue two-sided, for no difference; NaN unless the test's status is {@link Status#OK}
 * @param adjustedPValue that p-value after Holm's adjustment for the rivals in this measure
 */
public record PairedDifference(
    int rival,
    Measure measure,
    Estimate estimate,
    Status testStatus,
    double pValue,
    double adjustedPValue) {
  @Override
  public String toString() {
    String test =
        testStatus == Status.OK ? "p = " + Checks.rounded(pValue) : "no p-value: " + testStatus;
    return "difference in " + measure + ": " + estimate + ", " + test;
  }
}
