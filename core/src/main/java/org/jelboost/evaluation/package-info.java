/**
 * The way from a learner and a table to measured results. A {@link
 * org.jelboost.evaluation.SplitPlan} runs each learner, and {@link
 * org.jelboost.evaluation.Measures} turns the trials into estimates and paired differences.
 */
@NullMarked
package org.jelboost.evaluation;

import org.jspecify.annotations.NullMarked;
