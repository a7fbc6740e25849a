package org.jelboost.weka.internal.explorer;

import org.jelboost.weka.internal.LearnerAdapter;
import org.jelboost.weka.internal.design.DesignAttributes;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.OptionHandler;
import weka.core.Utils;

/** A classifier in the comparison, which is only ever copied and never built itself. */
record Contender(Classifier template) {
  String name() {
    return template.getClass().getSimpleName();
  }

  Classifier copy() throws Exception {
    return AbstractClassifier.makeCopy(template);
  }

  /** What its own options say of how instances belong together. */
  DesignAttributes design() {
    return template instanceof LearnerAdapter<?> own ? own.design() : DesignAttributes.NONE;
  }

  /** The name with all options. */
  @Override
  public String toString() {
    return template instanceof OptionHandler handler
        ? (name() + " " + Utils.joinOptions(handler.getOptions())).strip()
        : name();
  }
}
