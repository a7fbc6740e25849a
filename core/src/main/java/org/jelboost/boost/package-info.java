/** The boosted learners, their models, and the one boosting loop that they share. */
@NullMarked
package org.jelboost.boost;

import org.jspecify.annotations.NullMarked;
