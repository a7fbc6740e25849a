/** The rows that a learner holds out of its own fit, and what they are worth. */
@NullMarked
package org.jelboost.internal.holdout;

import org.jspecify.annotations.NullMarked;
