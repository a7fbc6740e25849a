package org.jelboost.spark;

import java.util.List;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.internal.cluster.OnShards;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.Auc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.internal.ScoreShard;

/**
 * A DataFrame's scores as core measures them.
 *
 * @param naming has no cases; it declares the labels, the positive one and the order
 * @param present the classes that have rows
 * @param perClass whether the first model has a score for each class
 */
record ScoreShards(
    Scores naming, Shards<ScoreShard<Scores>> shards, List<String> present, boolean perClass) {
  Estimate estimate(RocMeasure<?> measure) {
    return OnShards.estimate(measure, naming, shards);
  }

  Difference difference(RocMeasure<?> measure) {
    return OnShards.difference(measure, naming, shards);
  }

  /** The AUC against the rest of each class that has rows. */
  List<Estimate> aucOfEachClass() {
    return present.stream()
        .map(label -> OnShards.estimate(Auc.withDefaults(), naming.withPositive(label), shards))
        .toList();
  }
}
