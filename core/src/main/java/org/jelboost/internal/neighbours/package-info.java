/** The vote of a row's nearest neighbours on its label, for audits and for CB-AdaBoost. */
@NullMarked
package org.jelboost.internal.neighbours;

import org.jspecify.annotations.NullMarked;
