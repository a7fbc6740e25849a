/**
 * The learners that {@code --learner} can name. To add one, implement {@code LearnerKind} and list
 * it in {@code Learners}.
 */
@NullMarked
package org.jelboost.cli.internal.learner;

import org.jspecify.annotations.NullMarked;
