/** Plugins that add intervals and quantile measures to Weka's evaluation of any classifier. */
@NullMarked
package org.jelboost.weka.internal.metrics;

import org.jspecify.annotations.NullMarked;
