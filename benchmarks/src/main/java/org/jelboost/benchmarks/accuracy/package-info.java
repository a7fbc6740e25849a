/** How the default presets fare on new rows. */
@NullMarked
package org.jelboost.benchmarks.accuracy;

import org.jspecify.annotations.NullMarked;
