package org.jelboost.weka.internal.explorer;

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

  /** The name with all options. */
  @Override
  public String toString() {
    return template instanceof OptionHandler handler
        ? (name() + " " + Utils.joinOptions(handler.getOptions())).strip()
        : name();
  }
}
