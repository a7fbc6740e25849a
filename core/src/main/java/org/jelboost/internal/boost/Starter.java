package org.jelboost.internal.boost;

import java.util.function.Function;
import org.jelboost.internal.Friend;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.model.Fit;

/** How a booster starts on data that are not one table, and how they are to be prepared. */
public record Starter(DateView dates, long seed, Function<TrainingData, Fit<?>> start) {
  public static final Friend<Starter> OF_BOOSTER = new Friend<>();
}
