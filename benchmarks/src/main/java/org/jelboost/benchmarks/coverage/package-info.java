/** How often the ROC intervals cover the truth, and how long they take. */
@NullMarked
package org.jelboost.benchmarks.coverage;

import org.jspecify.annotations.NullMarked;
