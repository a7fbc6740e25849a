/** A table's features in the order of their association with its target, each with an interval. */
@NullMarked
package org.jelboost.stats.ranking;

import org.jspecify.annotations.NullMarked;
