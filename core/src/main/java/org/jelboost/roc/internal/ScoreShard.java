package org.jelboost.roc.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One shard's cases. What weights mean and how they are scaled depends on all the shards, so they
 * come beside the scores and not in them.
 *
 * @param models the scores of one model, or of two on the same cases, without weights or folds
 * @param weights as they were given; null for all 1
 * @param areSampling whether the weights were declared as sampling weights, in every shard
 * @param groups by case, a number that stands for its group in every shard; null without groups
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
public record ScoreShard<S>(
    List<S> models, double @Nullable [] weights, boolean areSampling, double @Nullable [] groups) {}
