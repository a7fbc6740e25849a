package org.jelboost.weka.internal.metrics;

import java.util.function.Supplier;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;

/** Keeps a metric from failing, which would end an evaluation that may have taken hours. */
final class Guard {
  private Guard() {}

  /** What goes wrong becomes the reason why the estimate is undefined. */
  static Estimate guarded(Supplier<Estimate> computation) {
    try {
      return computation.get();
    } catch (RuntimeException | OutOfMemoryError e) {
      String reason =
          e instanceof InvalidInputException ? String.valueOf(e.getMessage()) : e.toString();
      return Estimate.builder("none", Estimate.DEFAULT_LEVEL)
          .status(Status.UNDEFINED, reason)
          .build();
    }
  }
}
