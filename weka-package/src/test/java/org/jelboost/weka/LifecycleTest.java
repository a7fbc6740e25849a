package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.meta.ProbitBoost;
import weka.core.Instances;
import weka.core.Utils;

/** Building in rounds, stopping, and sharing a model between threads. */
class LifecycleTest {
  private static final int THREADS = 8;

  @Test
  void theModelBetweenRoundsIsThatOfAShorterFit() throws Exception {
    Instances data = Fixtures.load("glass");
    ProbitBoost stepped =
        (ProbitBoost) Fixtures.classifier("meta.ProbitBoost -preset published -I 3");
    stepped.initializeClassifier(data);
    assertThat(Utils.sum(stepped.distributionForInstance(data.get(0)))).isCloseTo(1, within(1e-12));

    for (int round = 1; round <= 3; round++) {
      assertThat(stepped.next()).isTrue();
      AbstractClassifier copy = (AbstractClassifier) AbstractClassifier.makeCopy(stepped);
      assertThat(copy.distributionsForInstances(data))
          .isDeepEqualTo(
              Fixtures.built("meta.ProbitBoost -preset published -I " + round, data)
                  .distributionsForInstances(data));
    }
    assertThat(stepped.next()).isFalse();
    stepped.done();
    assertThat(stepped.core().rounds()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -W weka.classifiers.trees.REPTree"})
  void stopEndsABuildThatWouldNotEndAndLeavesNoModel(String weakLearner) throws Exception {
    Instances data = Fixtures.load("wdbc");
    AbstractClassifier classifier =
        Fixtures.classifier(
            "meta.GradientProbitBoost -preset published -I 2000000000" + weakLearner);
    FutureTask<Object> build =
        new FutureTask<>(
            () -> {
              classifier.buildClassifier(data);
              return classifier;
            });
    Thread thread = new Thread(build);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive()
        && Arrays.stream(thread.getStackTrace())
            .noneMatch(frame -> frame.getMethodName().equals("step"))) {
      Thread.sleep(1);
    }

    thread.interrupt();

    assertThatThrownBy(() -> build.get(1, TimeUnit.MINUTES))
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(classifier).hasToString("GradientProbitBoost: No model built yet.");
  }

  @ParameterizedTest
  @CsvSource({
    "meta.ProbitBoost -I 20, vote",
    "meta.ProbitBoost -preset published -I 3 -W weka.classifiers.functions.LinearRegression, vote",
    "meta.QuantileBoost -I 20, cpu",
    "misc.LSVDD, vote",
    "misc.LSVDD -K weka.classifiers.functions.supportVector.NormalizedPolyKernel, labor"
  })
  void eightThreadsPredictWhatOneDoes(String specification, String name) throws Exception {
    Instances data = Fixtures.load(name);
    AbstractClassifier classifier = Fixtures.built(specification, data);
    double[][] expected = classifier.distributionsForInstances(data);
    Callable<double[][]> prediction = () -> classifier.distributionsForInstances(data);

    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<double[][]> result :
          pool.invokeAll(Collections.nCopies(4 * THREADS, prediction))) {
        assertThat(result.get()).isDeepEqualTo(expected);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void refusesAnInstanceOfOtherData() throws Exception {
    AbstractClassifier classifier = Fixtures.built("meta.ProbitBoost -I 1", Fixtures.load("iris"));

    assertThatThrownBy(() -> classifier.distributionForInstance(Fixtures.load("wine").get(0)))
        .hasMessage("the instance has 14 attributes, but the model was built on 5");
  }
}
