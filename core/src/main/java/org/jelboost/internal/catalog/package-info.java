/** Sets up a learner from settings by name, for the command and the hosts. Not public API. */
@NullMarked
package org.jelboost.internal.catalog;

import org.jspecify.annotations.NullMarked;
