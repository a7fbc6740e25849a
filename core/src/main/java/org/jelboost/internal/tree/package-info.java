/** Binning, histograms, split search, the grower and flat fitted trees. Not public API. */
@NullMarked
package org.jelboost.internal.tree;

import org.jspecify.annotations.NullMarked;
