/** Intervals for very many rows, or rows on many servers, from about a hundred group sums. */
@NullMarked
package org.jelboost.stats.grouped;

import org.jspecify.annotations.NullMarked;
