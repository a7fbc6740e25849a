/** The kinds of model, told apart in one place. */
@NullMarked
package org.jelboost.internal.kinds;

import org.jspecify.annotations.NullMarked;
