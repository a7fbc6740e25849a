/** Argument checks, threads and random streams. Not public API. */
@NullMarked
package org.jelboost.internal;

import org.jspecify.annotations.NullMarked;
