package org.jelboost.tribuo;

import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.transform.TransformedModel;

/** Looks inside what Tribuo puts around a trainer or a model. */
final class Wrappers {
  private Wrappers() {}

  /** The trainer that scalers, hashing and ensembles end in. */
  static TrainerProvenance innermost(TrainerProvenance trainer) {
    return trainer.getConfiguredParameters().get("innerTrainer") instanceof TrainerProvenance inner
        ? innermost(inner)
        : trainer;
  }

  /** The model behind any scalers. Their predictions hold the examples as it was given them. */
  static <T extends Output<T>> Model<T> unscaled(Model<T> model) {
    return model instanceof TransformedModel<T> scaled ? unscaled(scaled.getInnerModel()) : model;
  }
}
