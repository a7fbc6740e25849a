/**
 * Lifetimes that may be right-censored: differences between groups, functionals of the hazard, and
 * regression. Censoring must be independent of the lifetime. A difference is the first sample's
 * value minus the second's.
 */
@NullMarked
package org.jelboost.stats.survival;

import org.jspecify.annotations.NullMarked;
