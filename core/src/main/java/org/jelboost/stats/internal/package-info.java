/**
 * Ranks, sums of pairwise distances and pseudo-values, which the statistics share. Not public API.
 */
@NullMarked
package org.jelboost.stats.internal;

import org.jspecify.annotations.NullMarked;
