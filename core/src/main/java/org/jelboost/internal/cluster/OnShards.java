package org.jelboost.internal.cluster;

import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Booster;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.internal.boost.Starter;
import org.jelboost.internal.boost.sharded.ShardedData;
import org.jelboost.internal.shard.Shards;
import org.jelboost.model.Fit;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.internal.ScoreShard;
import org.jelboost.roc.internal.ShardedMeasure;

/** Measures and fits on data that are spread over shards, which no public signature may name. */
public final class OnShards {
  private OnShards() {}

  /**
   * The measure of the one model in each shard.
   *
   * @param naming has no cases; it declares the shards' labels, positive label and order
   */
  public static Estimate estimate(
      RocMeasure<?> measure, Scores naming, Shards<ScoreShard<Scores>> shards) {
    return sharded(measure).estimate().apply(naming, shards);
  }

  /** As {@link #estimate}, for the paired difference of the two models in each shard. */
  public static Difference difference(
      RocMeasure<?> measure, Scores naming, Shards<ScoreShard<Scores>> shards) {
    return sharded(measure).difference().apply(naming, shards);
  }

  /**
   * Boosts trees on the rows of all the shards.
   *
   * @param schema that of every shard, with a target of the kind that the booster needs
   * @param onceBinned runs when the shards are needed only to make up for a loss
   */
  public static BoostedModel fit(
      Booster<?, ?> booster, Schema schema, Shards<Table> shards, Runnable onceBinned) {
    return fit(booster, schema, shards, false, onceBinned);
  }

  /**
   * If {@code marked}, the rows whose time is 1 are held out, and those whose time is 0 are not.
   */
  public static BoostedModel fit(
      Booster<?, ?> booster,
      Schema schema,
      Shards<Table> shards,
      boolean marked,
      Runnable onceBinned) {
    Starter starter = Starter.OF_BOOSTER.of(booster);
    Fit<?> fit =
        starter
            .start()
            .apply(ShardedData.of(schema, shards, starter.dates(), starter.seed(), marked));
    boolean running = fit.step();
    onceBinned.run();
    while (running) {
      running = fit.step();
    }
    return (BoostedModel) fit.model();
  }

  @SuppressWarnings("unchecked") // Every RocMeasure takes Scores.
  private static ShardedMeasure<Scores> sharded(RocMeasure<?> measure) {
    return (ShardedMeasure<Scores>) ShardedMeasure.OF_MEASURE.of(measure);
  }
}
