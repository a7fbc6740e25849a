/**
 * Reads ARFF and CSV files as people save them, through {@link
 * org.jelboost.datasets.io.TableReader}.
 */
@NullMarked
package org.jelboost.datasets.io;

import org.jspecify.annotations.NullMarked;
