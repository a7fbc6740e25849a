/** What hosts make of an evaluation. */
@NullMarked
package org.jelboost.evaluation.internal;

import org.jspecify.annotations.NullMarked;
