/**
 * The bivariate t-copula: its correlation, degrees of freedom and tail dependence, from ranks
 * alone.
 */
@NullMarked
package org.jelboost.stats.copula;

import org.jspecify.annotations.NullMarked;
