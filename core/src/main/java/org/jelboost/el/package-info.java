/** The result of every statistic in the project: an estimate with its interval and tests. */
@NullMarked
package org.jelboost.el;

import org.jspecify.annotations.NullMarked;
