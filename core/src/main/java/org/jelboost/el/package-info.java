/**
 * Empirical likelihood for any estimating equation, and the result types of every statistic in the
 * project. Start at {@link org.jelboost.el.EmpiricalLikelihood}.
 */
@NullMarked
package org.jelboost.el;

import org.jspecify.annotations.NullMarked;
