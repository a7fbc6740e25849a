/**
 * Figures, each drawn by one routine for both a Swing window and a PNG. They take finished numbers
 * and compute no statistics. This is not an API.
 */
@NullMarked
package org.jelboost.plots.internal;

import org.jspecify.annotations.NullMarked;
