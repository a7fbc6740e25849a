/** The intervals in Weka's evaluations, for programs that use Weka as a library. */
@NullMarked
package org.jelboost.weka.metrics;

import org.jspecify.annotations.NullMarked;
