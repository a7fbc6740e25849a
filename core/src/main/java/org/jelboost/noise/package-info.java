/**
 * How far each label can be trusted, judged by the row's neighbours and a model. Start at {@link
 * org.jelboost.noise.LabelConfidence}.
 */
@NullMarked
package org.jelboost.noise;

import org.jspecify.annotations.NullMarked;
