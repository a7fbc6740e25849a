/** The orders that make a result the same in every host. Not public API. */
@NullMarked
package org.jelboost.internal.order;

import org.jspecify.annotations.NullMarked;
