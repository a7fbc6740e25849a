/**
 * How unevenly a total is spread: the Gini index and the Pietra ratio. Values must be independent.
 * Missing ones are left out and counted in a warning, and infinite ones are refused.
 */
@NullMarked
package org.jelboost.stats.inequality;

import org.jspecify.annotations.NullMarked;
