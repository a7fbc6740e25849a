/** The one boosting loop, which does not know where its rows lie. Not public API. */
@NullMarked
package org.jelboost.internal.boost;

import org.jspecify.annotations.NullMarked;
