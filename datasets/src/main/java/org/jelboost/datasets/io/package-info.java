/**
 * Reads ARFF and CSV files as people save them, through {@link
 * org.jelboost.datasets.io.TableReader}, and writes CSV that is safe to open in a spreadsheet.
 */
@NullMarked
package org.jelboost.datasets.io;

import org.jspecify.annotations.NullMarked;
