/** The boosters' training and prediction times and memory, beside the peers'. */
@NullMarked
package org.jelboost.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
