/**
 * How strongly two variables go together: rank, Gini and categorical Gini correlations. Rows must
 * be independent. Those with a missing value are left out and counted in a warning, and infinite
 * values are refused.
 */
@NullMarked
package org.jelboost.stats.association;

import org.jspecify.annotations.NullMarked;
