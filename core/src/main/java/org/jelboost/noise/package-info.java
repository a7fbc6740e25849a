/**
 * How far each label can be trusted, judged by the labels of its row's neighbours. Start at {@link
 * org.jelboost.noise.LabelConfidence}.
 */
@NullMarked
package org.jelboost.noise;

import org.jspecify.annotations.NullMarked;
