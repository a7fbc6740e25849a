/** The form that takes the place of Weka's list of properties in the dialog of a learner. */
@NullMarked
package org.jelboost.weka.internal.dialog;

import org.jspecify.annotations.NullMarked;
