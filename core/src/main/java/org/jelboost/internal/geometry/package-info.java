/** Table rows as points of a Euclidean space, and the distances between them. Not public API. */
@NullMarked
package org.jelboost.internal.geometry;

import org.jspecify.annotations.NullMarked;
