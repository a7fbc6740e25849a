/**
 * Statistics with intervals and tests, one subpackage for each topic.
 *
 * <p>All are used alike. {@code withDefaults()} gives this project's settings, and {@code
 * asPublished()} the paper's where they differ. The level, the resamples and the seed are set as in
 * {@link org.jelboost.el.StatisticalMethod}. Where an interval or a test can be found in several
 * ways, {@code withMethod} chooses one. The result is an {@link org.jelboost.el.Estimate}, whose
 * warnings say when a method is known to miss its nominal level on such data.
 */
@NullMarked
package org.jelboost.stats;

import org.jspecify.annotations.NullMarked;
