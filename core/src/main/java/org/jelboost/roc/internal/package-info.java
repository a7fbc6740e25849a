/** What a cluster may ask of a ROC measure. Not public API. */
@NullMarked
package org.jelboost.roc.internal;

import org.jspecify.annotations.NullMarked;
