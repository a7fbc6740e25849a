package org.jelboost.cli.internal.learner;

import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;

/**
 * One of jelboost's learners as the command line names it.
 *
 * @param summary what it is, in a few words for the help
 */
record LearnerKind(
    String name,
    LearnerType<? extends Learner<? extends Model>> type,
    TargetType needs,
    String summary) {}
