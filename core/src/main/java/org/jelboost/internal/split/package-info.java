/** Fitting on some rows and predicting the others. */
@NullMarked
package org.jelboost.internal.split;

import org.jspecify.annotations.NullMarked;
