package org.jelboost.internal.ensemble;

import org.jelboost.internal.format.ModelKind;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.model.SavedModel;

/**
 * Everything in a model of the mean. Its one output is in the target's units.
 *
 * @param learner the learner and its settings, for display
 */
public record MeanParts(String learner, Ensemble ensemble) {
  public static MeanParts load(SavedModel saved) {
    ModelReader in = ModelReader.of(saved, ModelKind.MEAN);
    MeanParts parts = new MeanParts(in.readText(), EnsembleFormat.read(in));
    in.finish();
    in.check(!parts.ensemble.schema().target().isNominal(), "its target is not numeric");
    in.check(parts.ensemble.outputs().size() == 1, "it must have one score");
    return parts;
  }

  public SavedModel save() {
    ModelWriter out = new ModelWriter(ModelKind.MEAN);
    out.writeText(learner);
    EnsembleFormat.write(ensemble, out);
    return out.finish();
  }
}
