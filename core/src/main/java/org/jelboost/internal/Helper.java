package org.jelboost.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@link Workers} besides the caller. It borrows a thread while phases keep coming,
 * because waking one takes longer than many a phase lasts.
 */
final class Helper {
  private static final long NANOS_TO_LINGER = 100_000;
  private static final Executor THREADS = Executors.newCachedThreadPool(Helper::daemon);

  private final int worker;
  private final AtomicReference<@Nullable Phase> offered = new AtomicReference<>();
  private final AtomicBoolean awake = new AtomicBoolean();

  Helper(int worker) {
    this.worker = worker;
  }

  /** Replaces any earlier offer. No phase depends on help, since its caller takes tasks too. */
  void offer(Phase phase) {
    offered.set(phase);
    if (awake.compareAndSet(false, true)) {
      THREADS.execute(this::serve);
    }
  }

  private void serve() {
    do {
      for (Phase phase = nextOffer(); phase != null; phase = nextOffer()) {
        phase.work(worker);
      }
      awake.set(false);
      // An offer made just before that line has woken nobody.
    } while (offered.get() != null && awake.compareAndSet(false, true));
  }

  private @Nullable Phase nextOffer() {
    long start = System.nanoTime();
    while (offered.get() == null && System.nanoTime() - start < NANOS_TO_LINGER) {
      Thread.onSpinWait();
    }
    return offered.getAndSet(null);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "jelboost-worker");
    thread.setDaemon(true);
    return thread;
  }
}
