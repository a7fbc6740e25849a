/** What core needs of a cluster, so that its mathematics can run on one. Not public API. */
@NullMarked
package org.jelboost.internal.shard;

import org.jspecify.annotations.NullMarked;
