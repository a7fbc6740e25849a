/** Where a cluster enters core, with the shards that it supplies. Not public API. */
@NullMarked
package org.jelboost.internal.cluster;

import org.jspecify.annotations.NullMarked;
