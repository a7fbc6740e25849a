/**
 * How far a model's predictions are from the truth: error rate, log loss, pinball loss and the
 * like.
 */
@NullMarked
package org.jelboost.stats.loss;

import org.jspecify.annotations.NullMarked;
