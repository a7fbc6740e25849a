/** What all learners and fitted models have in common. */
@NullMarked
package org.jelboost.model;

import org.jspecify.annotations.NullMarked;
