/** How far apart the distributions of two samples are. */
@NullMarked
package org.jelboost.stats.divergence;

import org.jspecify.annotations.NullMarked;
