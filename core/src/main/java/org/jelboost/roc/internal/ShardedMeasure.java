package org.jelboost.roc.internal;

import java.util.function.BiFunction;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Friend;
import org.jelboost.internal.shard.Shards;

/** A ROC measure of sharded scores. Their type is {@code S}, since naming it would make a cycle. */
public record ShardedMeasure<S>(
    BiFunction<S, Shards<ScoreShard<S>>, Estimate> estimate,
    BiFunction<S, Shards<ScoreShard<S>>, Difference> difference) {
  public static final Friend<ShardedMeasure<?>> OF_MEASURE = new Friend<>();
}
