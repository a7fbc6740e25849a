/** The losses of single rows, behind the scorecard. Not public API. */
@NullMarked
package org.jelboost.stats.loss.internal;

import org.jspecify.annotations.NullMarked;
