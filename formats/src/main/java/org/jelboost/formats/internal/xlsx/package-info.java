/** Excel workbooks. */
@NullMarked
package org.jelboost.formats.internal.xlsx;

import org.jspecify.annotations.NullMarked;
