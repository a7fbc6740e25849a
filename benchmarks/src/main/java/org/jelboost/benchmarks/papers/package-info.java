/** The boosting papers' experiments, rerun. */
@NullMarked
package org.jelboost.benchmarks.papers;

import org.jspecify.annotations.NullMarked;
