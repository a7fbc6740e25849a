package org.jelboost.weka.internal;

import weka.classifiers.functions.supportVector.RBFKernel;
import weka.core.OptionHandler;

/** A {@link Standby}. Weka copies it by the name of its class, so that cannot be nested. */
public final class StandbyKernel extends RBFKernel implements Standby {
  private static final long serialVersionUID = 1;

  @Override
  public OptionHandler plain() {
    return new RBFKernel();
  }
}
