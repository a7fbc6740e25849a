/** Intervals for quantiles, also of values that depend on their neighbours in time. */
@NullMarked
package org.jelboost.stats.quantile;

import org.jspecify.annotations.NullMarked;
