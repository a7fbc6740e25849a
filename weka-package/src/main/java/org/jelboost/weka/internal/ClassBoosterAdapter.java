package org.jelboost.weka.internal;

import java.util.List;
import org.jelboost.boost.BoostedClassifier;
import weka.core.Capabilities.Capability;
import weka.core.Instance;

/** A booster that gives class probabilities. */
public abstract class ClassBoosterAdapter extends BoosterAdapter<BoostedClassifier> {
  private static final long serialVersionUID = 1;

  @Override
  protected List<Capability> classCapabilities() {
    return List.of(Capability.NOMINAL_CLASS, Capability.UNARY_CLASS);
  }

  @Override
  public double[] distributionForInstance(Instance instance) {
    return core().probabilities(row(instance));
  }
}
