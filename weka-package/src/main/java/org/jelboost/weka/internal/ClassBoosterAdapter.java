package org.jelboost.weka.internal;

import java.util.List;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.internal.setting.BoostSettings;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.OptionMetadata;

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

  @OptionMetadata(
      displayName = "positive",
      description = BoostSettings.POSITIVE_LABEL_HELP,
      displayOrder = 42)
  public String getPositive() {
    return choices().text(BoostSettings.POSITIVE_LABEL);
  }

  public void setPositive(String label) {
    choices().set(BoostSettings.POSITIVE_LABEL, label);
  }
}
