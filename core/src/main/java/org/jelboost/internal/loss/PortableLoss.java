package org.jelboost.internal.loss;

import java.io.Serializable;

/** A loss that can be set up for other rows, on another machine. */
public interface PortableLoss extends Loss {
  /** Makes the loss from each row's target: a number, or the number of a class. */
  @FunctionalInterface
  interface Recipe extends Serializable {
    Loss on(double[] targets);
  }

  Recipe recipe();
}
