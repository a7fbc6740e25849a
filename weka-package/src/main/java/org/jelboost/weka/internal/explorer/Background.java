package org.jelboost.weka.internal.explorer;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jelboost.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time off the event thread, from which all its methods are called. Nothing more
 * is heard of a job once it is stopped or replaced, even if it ignores the interrupt.
 */
final class Background {
  private @Nullable Thread current;

  /** Work that can tell the event thread how it is getting on. */
  interface Job<T> {
    T run(Executor eventThread);
  }

  <T> void start(Job<T> job, Consumer<T> onResult, Consumer<String> onFailure) {
    stop();
    Thread thread =
        new Thread(
            () -> {
              Executor eventThread = whileCurrent(Thread.currentThread());
              T result = job.run(eventThread);
              eventThread.execute(() -> onResult.accept(result));
            },
            "jelboost-explorer");
    thread.setUncaughtExceptionHandler(
        (ended, cause) -> whileCurrent(ended).execute(() -> onFailure.accept(message(cause))));
    thread.setDaemon(true);
    current = thread;
    thread.start();
  }

  void stop() {
    if (current != null) {
      current.interrupt();
      current = null;
    }
  }

  private Executor whileCurrent(Thread sender) {
    return news ->
        SwingUtilities.invokeLater(
            () -> {
              if (sender.equals(current)) {
                news.run();
              } else {
                // Again, in case a classifier has swallowed the first interrupt.
                sender.interrupt();
              }
            });
  }

  /** What to tell the user of a failure. */
  static String message(Throwable cause) {
    return cause instanceof InvalidInputException
        ? String.valueOf(cause.getMessage())
        : cause.toString();
  }
}
