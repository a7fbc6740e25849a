/** Finds rows that are far more alike than chance allows. */
@NullMarked
package org.jelboost.internal.copies;

import org.jspecify.annotations.NullMarked;
