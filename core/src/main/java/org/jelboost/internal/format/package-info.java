/** The versioned, checksummed bytes that every saved model consists of. Not public API. */
@NullMarked
package org.jelboost.internal.format;

import org.jspecify.annotations.NullMarked;
