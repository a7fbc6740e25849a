package org.jelboost.weka.internal;

import weka.classifiers.trees.DecisionStump;
import weka.core.OptionHandler;

/** A {@link Standby}. Weka copies it by the name of its class, so that cannot be nested. */
public final class StandbyStump extends DecisionStump implements Standby {
  private static final long serialVersionUID = 1;

  @Override
  public OptionHandler plain() {
    return new DecisionStump();
  }
}
