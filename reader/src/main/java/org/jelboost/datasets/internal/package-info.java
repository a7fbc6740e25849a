/** What the text of a cell means: a number in any spelling, a label or a gap. Not for users. */
@NullMarked
package org.jelboost.datasets.internal;

import org.jspecify.annotations.NullMarked;
