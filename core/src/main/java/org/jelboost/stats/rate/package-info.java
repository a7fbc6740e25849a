/** Totals per unit of time, such as the cost of failures that arrive at random. */
@NullMarked
package org.jelboost.stats.rate;

import org.jspecify.annotations.NullMarked;
