package org.jelboost.boost;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelboost.internal.Checks;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.TreeShape;

/** Immutable values for some or all of the knobs. */
final class Tuning {
  static final Tuning NONE = new Tuning(new EnumMap<>(Knob.class));

  /** What the papers do: full steps with stumps on all rows and columns, and no regularisation. */
  static final Tuning PLAIN_STUMPS =
      NONE.with(Knob.ROUNDS, 100)
          .with(Knob.SHRINKAGE, 1)
          .with(Knob.DEPTH, 1)
          .with(Knob.L2, 0)
          .with(Knob.MIN_LEAF_WEIGHT, 0)
          .with(Knob.BINS, BinnedTable.MAX_BINS)
          .with(Knob.MIN_GAIN, 0)
          .with(Knob.RANDOM_CUTS, 0)
          .with(Knob.COLUMN_SHARE, 1)
          .with(Knob.ROW_SHARE, 1)
          .with(Knob.PATIENCE, 50)
          .with(Knob.TOLERANCE, 0);

  private final Map<Knob, Double> values;

  private Tuning(Map<Knob, Double> values) {
    this.values = values;
  }

  /** The papers' gradient learners fix the step at 0.1, or take a searched one in full. */
  static Tuning publishedDescent(StepSize step, int rounds) {
    return PLAIN_STUMPS
        .with(Knob.ROUNDS, rounds)
        .with(Knob.SHRINKAGE, step == StepSize.FIXED ? 0.1 : 1);
  }

  Tuning with(Knob knob, double value) {
    Map<Knob, Double> changed = new EnumMap<>(values);
    changed.put(knob, value);
    return new Tuning(changed);
  }

  /** These values, and those of {@code fallback} for the knobs without one. */
  Tuning over(Tuning fallback) {
    Map<Knob, Double> merged = new EnumMap<>(fallback.values);
    merged.putAll(values);
    return new Tuning(merged);
  }

  double get(Knob knob) {
    return Objects.requireNonNull(values.get(knob));
  }

  double getOr(Knob knob, double fallback) {
    return values.getOrDefault(knob, fallback);
  }

  int count(Knob knob) {
    return (int) get(knob);
  }

  TreeShape treeShape(double shareOfL2) {
    return new TreeShape(
        count(Knob.DEPTH),
        shareOfL2 * get(Knob.L2),
        get(Knob.MIN_LEAF_WEIGHT),
        get(Knob.MIN_GAIN),
        get(Knob.COLUMN_SHARE),
        get(Knob.RANDOM_CUTS));
  }

  /** {@code name=value} for each knob that has an effect. */
  List<String> describe(Settings settings) {
    return values.keySet().stream()
        .filter(knob -> settings.growsTrees() || !knob.onlyForTrees)
        .filter(knob -> knob != Knob.PATIENCE || settings.earlyStopping)
        .filter(knob -> knob != Knob.TOLERANCE || get(knob) > 0)
        .map(knob -> knob.label + "=" + Checks.plain(get(knob)))
        .toList();
  }
}
