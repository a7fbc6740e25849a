package org.jelboost.roc;

/** Whether the models in a comparison scored the same cases. */
public enum Pairing {
  /** They scored the same cases, listed in the same order. */
  PAIRED,
  /** They scored independent sets of cases. */
  UNPAIRED
}
