/**
 * Empirical likelihood for quantities that are not linear in the distribution, such as probability
 * weighted moments. Values must be independent. Missing ones are left out and counted in a warning,
 * and infinite ones are refused.
 */
@NullMarked
package org.jelboost.stats.functional;

import org.jspecify.annotations.NullMarked;
