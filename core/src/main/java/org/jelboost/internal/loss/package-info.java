/** The losses that boosting descends, and the special functions behind them. Not public API. */
@NullMarked
package org.jelboost.internal.loss;

import org.jspecify.annotations.NullMarked;
