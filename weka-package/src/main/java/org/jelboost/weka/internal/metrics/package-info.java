/** Plugins that add intervals to Weka's evaluation of any classifier. They are not an API. */
@NullMarked
package org.jelboost.weka.internal.metrics;

import org.jspecify.annotations.NullMarked;
