/**
 * The table that every learner reads: numeric and nominal columns, dense or sparse, with missing
 * cells and row weights.
 */
@NullMarked
package org.jelboost.data;

import org.jspecify.annotations.NullMarked;
