/** The boosted learners and their models. */
@NullMarked
package org.jelboost.boost;

import org.jspecify.annotations.NullMarked;
