/**
 * Converts between Weka's data and jelboost's. The classifiers and the filter live in Weka's own
 * packages, where its choosers look for them.
 */
@NullMarked
package org.jelboost.weka;

import org.jspecify.annotations.NullMarked;
