package org.jelboost.internal.boost;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelboost.internal.Checks;
import org.jelboost.internal.tree.BinnedTable;
import org.jelboost.internal.tree.TreeShape;

/** Immutable values for some or all of the knobs. */
public final class KnobValues {
  public static final KnobValues NONE = new KnobValues(new EnumMap<>(Knob.class));

  /** What the papers do: full steps with stumps on all rows and columns, and no regularisation. */
  public static final KnobValues PLAIN_STUMPS =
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

  private KnobValues(Map<Knob, Double> values) {
    this.values = values;
  }

  /** The papers' gradient learners fix the step at 0.1, or take a searched one in full. */
  public static KnobValues publishedDescent(StepRule step, int rounds) {
    return PLAIN_STUMPS
        .with(Knob.ROUNDS, rounds)
        .with(Knob.SHRINKAGE, step == StepRule.FIXED ? 0.1 : 1);
  }

  public KnobValues with(Knob knob, double value) {
    Map<Knob, Double> changed = new EnumMap<>(values);
    changed.put(knob, value);
    return new KnobValues(changed);
  }

  /** These values, and those of {@code fallback} for the knobs without one. */
  public KnobValues over(KnobValues fallback) {
    Map<Knob, Double> merged = new EnumMap<>(fallback.values);
    merged.putAll(values);
    return new KnobValues(merged);
  }

  public double get(Knob knob) {
    return Objects.requireNonNull(values.get(knob));
  }

  public double getOr(Knob knob, double fallback) {
    return values.getOrDefault(knob, fallback);
  }

  public int count(Knob knob) {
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
  public List<String> describe(boolean growsTrees, boolean stopsEarly) {
    return values.keySet().stream()
        .filter(knob -> growsTrees || !knob.onlyForTrees)
        .filter(knob -> knob != Knob.PATIENCE || stopsEarly)
        .filter(knob -> knob != Knob.TOLERANCE || get(knob) > 0)
        .map(knob -> knob.label + "=" + Checks.plain(get(knob)))
        .toList();
  }
}
