/** Data to try the learners on: real sets bundled in the jar, and the papers' simulations. */
@NullMarked
package org.jelboost.datasets;

import org.jspecify.annotations.NullMarked;
