/**
 * Critical values for a statistic whose null distribution is tabulated nearby and costly to draw.
 */
@NullMarked
package org.jelboost.stats.critical;

import org.jspecify.annotations.NullMarked;
