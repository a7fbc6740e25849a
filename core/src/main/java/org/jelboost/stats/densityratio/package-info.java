/** A two-class model whose coefficients are smooth curves in one column, such as age or time. */
@NullMarked
package org.jelboost.stats.densityratio;

import org.jspecify.annotations.NullMarked;
