/** What learners see of a date column besides its instant. */
@NullMarked
package org.jelboost.internal.calendar;

import org.jspecify.annotations.NullMarked;
