/**
 * How two independent samples differ: in mean, in quantiles, along the P-P curve, or by a shift and
 * a rescaling. A difference is the first sample's value minus the second's. Missing values (NaN)
 * are left out with a warning, and infinite ones are refused.
 *
 * <p>Two models scored on the same rows are not independent; use the mean of their differences.
 */
@NullMarked
package org.jelboost.stats.twosample;

import org.jspecify.annotations.NullMarked;
