package org.jelboost.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.io.ModelFiles;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Watches, through a weak model or a kernel, on which threads a model predicts. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  private static final Duration LONG_ENOUGH_TO_WAKE_A_HELPER = Duration.ofMillis(100);
  private static final Column CLASS = Column.nominal("y", List.of("a", "b"));
  private static final Table LARGE = table(20_000, CLASS);

  /** Static, because hosted parts are serializable and cannot hold a test. */
  private static volatile Runnable onCall = () -> {};

  interface Fitting {
    Model on(int threads);
  }

  static Stream<Named<Fitting>> models() {
    WeakLearner weak = (table, seed) -> row -> watched(row.value(0));
    Kernel kernel = Kernel.of((x, y) -> watched(Math.exp(-Math.pow(x[0] - y[0], 2))));
    var classifier = ProbitBoost.asPublished().withWeakLearner(weak).withRounds(1);
    var quantiles = QuantileBoost.asPublished().withWeakLearner(weak).withRounds(1);
    Svdd svdd = Svdd.withDefaults().withKernel(kernel);
    return Stream.of(
        named("classifier", n -> classifier.withThreads(n).fit(table(20, CLASS))),
        named("quantiles", n -> quantiles.withThreads(n).fit(table(20, Column.numeric("y")))),
        named("sphere", n -> svdd.withThreads(n).fit(table(20, CLASS))));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelKeepsToItsLearnersLimitUntilItIsGivenAnother(Fitting fitting) {
    Model serial = fitting.on(1);
    assertThat(threadsOf(serial, LONG_ENOUGH_TO_WAKE_A_HELPER))
        .containsExactly(Thread.currentThread());
    Model shared = serial.withThreads(2);
    assertThat(threadsOf(shared, Duration.ofSeconds(30))).hasSize(2);
    assertThat(predictions(shared)).isDeepEqualTo(predictions(serial));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theLimitIsNotSavedButALoadedModelTakesOne(Fitting fitting) {
    SavedModel saved = fitting.on(2).save();
    assertThat(saved.bytes()).isEqualTo(fitting.on(1).save().bytes());
    Model loaded = ModelFiles.load(saved);
    assertThat(threadsOf(loaded.withThreads(1), LONG_ENOUGH_TO_WAKE_A_HELPER)).hasSize(1);
    assertThatThrownBy(() -> loaded.withThreads(-1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("threads");
  }

  @ParameterizedTest
  @MethodSource("models")
  void aCheckedExceptionOnAHelperReachesTheCallerAsItself(Fitting fitting) {
    Model model = fitting.on(2);
    IOException failure = new IOException("undeclared");
    Thread caller = Thread.currentThread();
    Runnable meeting = meeting(ConcurrentHashMap.newKeySet(), Duration.ofSeconds(30));
    Runnable failing =
        () -> {
          meeting.run();
          if (!Thread.currentThread().equals(caller)) {
            ThreadsTest.<RuntimeException>undeclared(failure);
          }
        };
    assertThatThrownBy(() -> predictWith(model, failing)).isSameAs(failure);
  }

  @Test
  void aKernelThatFailsOnlyOnHelpersEndsTheFit() {
    IOException failure = new IOException("undeclared");
    Thread caller = Thread.currentThread();
    Kernel kernel =
        Kernel.of(
            (x, y) -> {
              if (!Thread.currentThread().equals(caller)) {
                ThreadsTest.<RuntimeException>undeclared(failure);
              }
              return Math.exp(-Math.pow(x[0] - y[0], 2));
            });
    Svdd svdd = Svdd.withDefaults().withKernel(kernel).withThreads(3);
    assertThatThrownBy(() -> svdd.fit(LARGE)).isSameAs(failure);
  }

  private static Set<Thread> threadsOf(Model model, Duration patience) {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    predictWith(model, meeting(seen, patience));
    return seen;
  }

  /** Notes each thread, and lets the first one dawdle until a second has come. */
  private static Runnable meeting(Set<Thread> seen, Duration patience) {
    long end = System.nanoTime() + patience.toNanos();
    return () -> {
      seen.add(Thread.currentThread());
      if (seen.size() == 1 && System.nanoTime() < end) {
        LockSupport.parkNanos(100_000);
      }
    };
  }

  private static void predictWith(Model model, Runnable watcher) {
    onCall = watcher;
    try {
      predictions(model);
    } finally {
      onCall = () -> {};
    }
  }

  private static double[][] predictions(Model model) {
    if (model instanceof BoostedClassifier classifier) {
      return classifier.probabilities(LARGE);
    }
    return model instanceof QuantileModel quantiles
        ? quantiles.quantiles(LARGE)
        : new double[][] {((SvddModel) model).scores(LARGE)};
  }

  private static double watched(double value) {
    onCall.run();
    return value;
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void undeclared(Throwable failure) throws T {
    throw (T) failure;
  }

  private static Table table(int rows, Column target) {
    return Table.ofColumns(
        Schema.of(List.of(Column.numeric("x")), target),
        new Random(1).doubles(rows).toArray(),
        IntStream.range(0, rows).mapToDouble(row -> row % 2).toArray());
  }
}
