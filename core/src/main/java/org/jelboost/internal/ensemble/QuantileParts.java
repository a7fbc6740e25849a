package org.jelboost.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import org.jelboost.internal.format.ModelKind;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.model.SavedModel;

/**
 * Everything in a quantile model. A row's predictions are its scores, sorted.
 *
 * @param learner the learner and its settings, for display
 * @param levels the rising quantile levels, one for each output
 */
public record QuantileParts(
    String learner, Ensemble ensemble, List<Double> levels, IntervalWidths widths) {
  public static QuantileParts load(SavedModel saved) {
    ModelReader in = ModelReader.of(saved, ModelKind.QUANTILES);
    String learner = in.readText();
    Ensemble ensemble = EnsembleFormat.read(in);
    double[] levels = in.readDoubles();
    IntervalWidths widths = IntervalWidths.read(in);
    in.finish();
    in.check(!ensemble.schema().target().isNominal(), "its target is not numeric");
    in.check(
        levels.length > 0 && levels.length == ensemble.outputs().size(),
        "its quantiles do not match its scores");
    for (int i = 0; i < levels.length; i++) {
      in.check(levels[i] > (i == 0 ? 0 : levels[i - 1]) && levels[i] < 1, "a quantile is invalid");
    }
    return new QuantileParts(learner, ensemble, Arrays.stream(levels).boxed().toList(), widths);
  }

  public SavedModel save() {
    ModelWriter out = new ModelWriter(ModelKind.QUANTILES);
    out.writeText(learner);
    EnsembleFormat.write(ensemble, out);
    out.writeDoubles(levels.stream().mapToDouble(Double::doubleValue).toArray());
    widths.write(out);
    return out.finish();
  }
}
