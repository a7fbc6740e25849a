/** Boosting on a table in memory. Not public API. */
@NullMarked
package org.jelboost.internal.boost.local;

import org.jspecify.annotations.NullMarked;
