/**
 * The fitted parts of boosted models and their saved form, which hosts also read to export them.
 * Not public API.
 */
@NullMarked
package org.jelboost.internal.ensemble;

import org.jspecify.annotations.NullMarked;
