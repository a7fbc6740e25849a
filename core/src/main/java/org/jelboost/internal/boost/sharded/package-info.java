/** Boosting on rows that are spread over a cluster. Not public API. */
@NullMarked
package org.jelboost.internal.boost.sharded;

import org.jspecify.annotations.NullMarked;
