/**
 * Turns the cells of a column into numbers, dates or labels: as they suggest, or as a model
 * remembers. Not for users.
 */
@NullMarked
package org.jelboost.datasets.internal.column;

import org.jspecify.annotations.NullMarked;
