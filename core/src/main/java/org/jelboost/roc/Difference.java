package org.jelboost.roc;

import java.util.Optional;
import org.jelboost.el.Estimate;

/**
 * One model's measure minus another's.
 *
 * @param estimate the difference with its interval
 * @param bounded the {@link IntervalMethod#BOUNDED} interval, to be shown as well. It is present
 *     when the estimate is {@link IntervalMethod#GUARDED} and a class has fewer than 100 cases: the
 *     guarded test then holds its level, but its interval for a real difference may be too short.
 * @param pValue the two-sided p-value for no difference; NaN if it is undefined
 * @param adjustedPValue that p-value after Holm's adjustment for the comparisons made with it
 */
public record Difference(
    Estimate estimate, Optional<Estimate> bounded, double pValue, double adjustedPValue) {}
