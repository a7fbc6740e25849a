/** The empirical-likelihood solver and the inversion of its statistic. Not public API. */
@NullMarked
package org.jelboost.el.internal;

import org.jspecify.annotations.NullMarked;
