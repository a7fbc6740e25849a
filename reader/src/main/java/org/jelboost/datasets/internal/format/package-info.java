/** The seam through which another module adds a file format to the reader. Not for users. */
@NullMarked
package org.jelboost.datasets.internal.format;

import org.jspecify.annotations.NullMarked;
