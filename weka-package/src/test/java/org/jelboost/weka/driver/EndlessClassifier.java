package org.jelboost.weka.driver;

import java.util.concurrent.CountDownLatch;
import weka.classifiers.AbstractClassifier;
import weka.core.Instances;

/** Trains until it is interrupted, and then carries on, as many do. */
public final class EndlessClassifier extends AbstractClassifier {
  static final CountDownLatch STARTED = new CountDownLatch(1);
  static final CountDownLatch INTERRUPTED = new CountDownLatch(1);

  private static final long serialVersionUID = 1;

  @Override
  public void buildClassifier(Instances data) throws InterruptedException {
    STARTED.countDown();
    try {
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException e) {
      INTERRUPTED.countDown();
      Thread.sleep(Long.MAX_VALUE);
    }
  }
}
