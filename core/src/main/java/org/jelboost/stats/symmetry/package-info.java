/** Tests of whether values, such as a model's residuals, are symmetric about 0. */
@NullMarked
package org.jelboost.stats.symmetry;

import org.jspecify.annotations.NullMarked;
