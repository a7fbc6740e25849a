package org.jelboost.internal.cluster;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Booster;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;

/**
 * Measures and fits on data that are spread over shards.
 *
 * <p>The methods behind these are package-private, so that no public type promises {@link Shards}.
 * Java has no friend packages, and an accessor that they registered here would make a cycle, so
 * they are called by name.
 */
public final class OnShards {
  private static final Method ESTIMATE =
      find(RocMeasure.class, "ofShards", Scores.class, Shards.class);
  private static final Method DIFFERENCE =
      find(RocMeasure.class, "differenceOfShards", Scores.class, Shards.class);
  private static final Method FIT =
      find(Booster.class, "fitShards", Schema.class, Shards.class, Runnable.class);

  private OnShards() {}

  /**
   * The measure of the one model in each shard.
   *
   * @param naming has no cases; it declares the shards' labels, positive label and order
   */
  public static Estimate estimate(
      RocMeasure<?> measure, Scores naming, Shards<List<Scores>> shards) {
    return (Estimate) call(ESTIMATE, measure, naming, shards);
  }

  /** As {@link #estimate}, for the paired difference of the two models in each shard. */
  public static Difference difference(
      RocMeasure<?> measure, Scores naming, Shards<List<Scores>> shards) {
    return (Difference) call(DIFFERENCE, measure, naming, shards);
  }

  /**
   * Boosts trees on the rows of all the shards.
   *
   * @param onceBinned runs when the shards are needed only to make up for a loss
   */
  public static BoostedModel fit(
      Booster<?, ?> booster, Schema schema, Shards<Table> shards, Runnable onceBinned) {
    return (BoostedModel) call(FIT, booster, schema, shards, onceBinned);
  }

  private static Method find(Class<?> owner, String name, Class<?>... parameters) {
    try {
      Method method = owner.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(owner.getName() + " lacks " + name, e);
    }
  }

  private static Object call(Method method, Object receiver, Object... arguments) {
    try {
      return method.invoke(receiver, arguments);
    } catch (InvocationTargetException e) {
      throw OnShards.<RuntimeException>asItself(Objects.requireNonNull(e.getCause()));
    } catch (IllegalAccessException e) {
      throw new LinkageError(method + " is closed", e);
    }
  }

  /**
   * Spark throws checked exceptions that it does not declare, and callers expect them unwrapped.
   */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> RuntimeException asItself(Throwable failure) throws T {
    throw (T) failure;
  }
}
