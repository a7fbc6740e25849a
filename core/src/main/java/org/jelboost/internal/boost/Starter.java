package org.jelboost.internal.boost;

import java.util.function.Function;
import org.jelboost.internal.Friend;
import org.jelboost.model.Fit;

/** How a booster starts on data that are not one table, and the seed that they are to use. */
public record Starter(long seed, Function<TrainingData, Fit<?>> start) {
  public static final Friend<Starter> OF_BOOSTER = new Friend<>();
}
