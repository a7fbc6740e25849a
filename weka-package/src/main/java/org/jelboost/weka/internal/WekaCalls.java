package org.jelboost.weka.internal;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;

/** Translates failures and the Stop button between Weka's exceptions and those of core. */
public final class WekaCalls {
  private WekaCalls() {}

  /** Calls core for Weka, which knows a stopped job by its {@link InterruptedException}. */
  public static <T> T stoppable(Supplier<T> work) throws InterruptedException {
    try {
      return work.get();
    } catch (CancellationException e) {
      InterruptedException stopped = new InterruptedException("interrupted");
      stopped.initCause(e);
      throw stopped;
    }
  }

  /** Calls a part of Weka that the user chose, for core. {@code part} names it in an error. */
  public static <T> T unchecked(String part, Callable<T> work) {
    try {
      return work.call();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (Exception e) {
      Checks.notInterrupted();
      throw new InvalidInputException(
          part + " failed: " + Objects.toString(e.getMessage(), e.toString()), e);
    }
  }
}
