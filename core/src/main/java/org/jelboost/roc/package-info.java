/**
 * Intervals and tests for ROC measures of any model. Put its predictions in {@link
 * org.jelboost.roc.Scores} and hand them to a {@link org.jelboost.roc.RocMeasure}.
 */
@NullMarked
package org.jelboost.roc;

import org.jspecify.annotations.NullMarked;
