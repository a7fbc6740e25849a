package org.jelboost.weka.internal.design;

import java.io.Serializable;
import java.util.List;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.RowWeights;
import org.jspecify.annotations.Nullable;
import weka.core.BinarySparseInstance;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * Instances that know their group, their time and their kind of weight without an attribute, so
 * that no classifier can learn from these. The marks follow an instance into folds and bootstrap
 * samples, but not through a filter that builds new instances.
 */
public final class MarkedInstances {
  private MarkedInstances() {}

  private record Mark(@Nullable String group, double time, boolean isSampled)
      implements Serializable {
    static final Mark NONE = new Mark(null, Double.NaN, false);

    static Mark of(Instance instance) {
      return instance instanceof Dense dense
          ? dense.mark
          : instance instanceof Sparse sparse ? sparse.mark : NONE;
    }
  }

  private static final class Dense extends DenseInstance {
    private static final long serialVersionUID = 1;

    private final Mark mark;

    Dense(Instance instance, Mark mark) {
      super(instance);
      this.mark = mark;
      setDataset(instance.dataset());
    }

    @Override
    public Object copy() {
      return new Dense(this, mark);
    }
  }

  private static final class Sparse extends SparseInstance {
    private static final long serialVersionUID = 1;

    private final Mark mark;

    Sparse(Instance instance, Mark mark) {
      // Weka's copy would share the values, of which a binary instance has none.
      super(instance instanceof BinarySparseInstance ? new DenseInstance(instance) : instance);
      this.mark = mark;
      setDataset(instance.dataset());
    }

    @Override
    public Object copy() {
      return new Sparse(this, mark);
    }
  }

  /** Marks each instance as the row of the table that it stands for. */
  public static void mark(Instances data, Table rows) {
    mark(data, rows.design(), rows.hasSamplingWeights() && RowWeights.areWhole(rows.weights()));
  }

  static void mark(Instances data, StudyDesign design, boolean areSampled) {
    if (design.isIndependent() && !areSampled) {
      return;
    }
    int[] groups = design.groups();
    double[] times = design.times();
    for (int row = 0; row < data.size(); row++) {
      Mark mark =
          new Mark(
              design.hasGroups() ? design.groupNames().get(groups[row]) : null,
              design.hasTimes() ? times[row] : Double.NaN,
              areSampled);
      Instance instance = data.get(row);
      data.set(
          row,
          instance instanceof SparseInstance
              ? new Sparse(instance, mark)
              : new Dense(instance, mark));
    }
  }

  /** The table of these instances, with the design and the kind of weight of their marks. */
  public static Table described(Table rows, Instances data) {
    Table designed = rows.withDesign(designOf(data));
    return areSampled(data) ? designed.withSamplingWeights(rows.weights()) : designed;
  }

  static StudyDesign designOf(Instances data) {
    List<Mark> marks = data.stream().map(Mark::of).toList();
    StudyDesign groups =
        marks.stream().anyMatch(mark -> mark.group != null)
            ? StudyDesign.ofGroups(marks.stream().map(Mark::group).toList())
            : StudyDesign.INDEPENDENT;
    return marks.stream().allMatch(mark -> Double.isNaN(mark.time))
        ? groups
        : groups.withTimes(marks.stream().mapToDouble(Mark::time).toArray());
  }

  static boolean areSampled(Instances data) {
    return data.stream().anyMatch(instance -> Mark.of(instance).isSampled);
  }

  /**
   * Scales sampling weights to a mean of 1. Weka's own classifiers take every weight for a count,
   * so the scale would otherwise change their models.
   */
  public static void levelSamplingWeights(Instances data) {
    double[] weights = data.stream().mapToDouble(Instance::weight).toArray();
    double mean = data.sumOfWeights() / data.size();
    if (mean > 0 && (areSampled(data) || !RowWeights.areWhole(weights))) {
      data.forEach(instance -> instance.setWeight(instance.weight() / mean));
    }
  }
}
