package org.jelboost.internal.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.tree.TreeFormat;
import org.jelboost.model.WeakModel;

/** Saves and loads an ensemble. */
final class EnsembleFormat {
  private EnsembleFormat() {}

  static void write(Ensemble ensemble, ModelWriter out) {
    ensemble.expansion().write(out);
    out.writeInt(ensemble.outputs().size());
    TreeFormat trees = new TreeFormat();
    ensemble.outputs().forEach(output -> writeFunction(output, trees, out));
    out.writeInt(ensemble.rounds());
    out.writeDoubles(ensemble.heldOutLosses());
  }

  static Ensemble read(ModelReader in) {
    DateExpansion expansion = DateExpansion.read(in);
    Schema schema = expansion.expanded();
    in.check(schema.hasTarget(), "it has no target");
    TreeFormat trees = new TreeFormat();
    List<AdditiveFunction> outputs = readList(in, () -> readFunction(in, trees, schema));
    return new Ensemble(expansion, outputs, in.readInt(), in.readDoubles(), 0);
  }

  private static void writeFunction(AdditiveFunction function, TreeFormat trees, ModelWriter out) {
    out.writeDouble(function.constant());
    out.writeInt(function.trees().size());
    function.trees().forEach(tree -> trees.write(tree, out));
    out.writeInt(function.effects().size());
    for (Effect effect : function.effects()) {
      out.writeInt(effect.predictor().feature());
      out.writeInt(effect.predictor().level());
      out.writeDouble(effect.predictor().mean());
      out.writeDouble(effect.predictor().spread());
      out.writeDouble(effect.coefficient());
    }
    out.writeInt(function.hosted().size());
    for (Term.Hosted term : function.hosted()) {
      out.writeHosted(term.model());
      out.writeDouble(term.multiplier());
    }
  }

  private static AdditiveFunction readFunction(ModelReader in, TreeFormat trees, Schema schema) {
    return new AdditiveFunction(
        in.readFinite(),
        readList(in, () -> trees.read(in, schema)),
        readList(in, () -> readEffect(in, schema)),
        readList(in, () -> new Term.Hosted(in.readHosted(WeakModel.class), in.readFinite())));
  }

  private static Effect readEffect(ModelReader in, Schema schema) {
    int feature = in.readInt();
    int level = in.readInt();
    in.check(feature >= 0 && feature < schema.features().size(), "a term uses an unknown column");
    Column column = schema.features().get(feature);
    in.check(
        column.isNominal()
            ? level >= 0 && level < column.levels().size()
            : level == Predictor.NUMERIC,
        "a term uses an unknown level");
    return new Effect(
        new Predictor(feature, level, in.readFinite(), in.readFinite()), in.readFinite());
  }

  private static <T> List<T> readList(ModelReader in, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = in.readCount(Double.BYTES); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }
}
