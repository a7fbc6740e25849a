package org.jelboost.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jelboost.internal.format.ModelKind;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.loss.TargetScale;
import org.jelboost.model.SavedModel;

/**
 * Everything in a quantile model. A row's predictions are its scores, sorted and mapped back from
 * the scale.
 *
 * @param learner the learner and its settings, for display
 * @param levels the rising quantile levels, one for each output
 * @param witnesses how many rows the levels were calibrated on, or else fitted to; 0 if not known
 */
public record QuantileParts(
    String learner,
    Ensemble ensemble,
    List<Double> levels,
    IntervalWidths widths,
    TargetScale scale,
    int witnesses) {
  public static QuantileParts load(SavedModel saved) {
    ModelReader in = ModelReader.of(saved, ModelKind.QUANTILES);
    String learner = in.readText();
    Ensemble ensemble = EnsembleFormat.read(in);
    double[] levels = in.readDoubles();
    IntervalWidths widths = IntervalWidths.read(in);
    TargetScale scale = in.version() > 1 ? readScale(in) : TargetScale.PLAIN;
    int witnesses = in.version() > 1 ? in.readInt() : 0;
    in.finish();
    in.check(!ensemble.schema().target().isNominal(), "its target is not numeric");
    in.check(
        levels.length > 0 && levels.length == ensemble.outputs().size(),
        "its quantiles do not match its scores");
    for (int i = 0; i < levels.length; i++) {
      in.check(levels[i] > (i == 0 ? 0 : levels[i - 1]) && levels[i] < 1, "a quantile is invalid");
    }
    return new QuantileParts(
        learner, ensemble, Arrays.stream(levels).boxed().toList(), widths, scale, witnesses);
  }

  private static TargetScale readScale(ModelReader in) {
    TargetScale scale =
        new TargetScale(in.readFinite(), in.readFinite(), in.readFinite(), in.readFinite());
    in.check(scale.unit() >= 0 && scale.least() <= scale.most(), "its target's scale is invalid");
    return scale;
  }

  public SavedModel save() {
    ModelWriter out = new ModelWriter(ModelKind.QUANTILES);
    out.writeText(learner);
    EnsembleFormat.write(ensemble, out);
    out.writeDoubles(levels.stream().mapToDouble(Double::doubleValue).toArray());
    widths.write(out);
    DoubleStream.of(scale.centre(), scale.unit(), scale.least(), scale.most())
        .forEach(out::writeDouble);
    out.writeInt(witnesses);
    return out.finish();
  }
}
