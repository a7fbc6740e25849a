package org.jelboost.stats.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.el.internal.Contributions;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;

/**
 * How the rows of a statistic were sampled. A <i>unit</i> is what was drawn independently: a group
 * if there are groups, else a row that has a sampling weight, else a case.
 *
 * @param areCounts whether a row's weight is a number of cases
 */
public record Sampling(StudyDesign design, boolean areCounts) {
  /** Independent cases. */
  public static final Sampling PLAIN = new Sampling(StudyDesign.INDEPENDENT, true);

  public static Sampling of(Table table) {
    return new Sampling(table.design(), !table.hasSamplingWeights());
  }

  public boolean isPlain() {
    return areCounts && design.isIndependent();
  }

  /** Whether each case is a unit. */
  boolean drawsCases() {
    return areCounts && !design.hasGroups();
  }

  /** The weights as a jackknife takes them. */
  public double[] counts(double[] weights) {
    return areCounts ? Checks.wholeWeights(weights) : RowWeights.fromOne(weights);
  }

  /** What a row of this count adds to a number of rows in a message. */
  double rowsOf(double count) {
    return areCounts ? count : Math.signum(count);
  }

  public Sampling select(int[] rows) {
    return new Sampling(design.select(rows), areCounts);
  }

  /** The units in the plural. */
  public String unitName() {
    return design.hasGroups() ? "groups" : "rows";
  }

  /** The number of units that have each of the ranked values. */
  public double[] unitsIn(Ranks values) {
    return drawsCases() ? values.groupSizes() : partsIn(values.groups(), values.groupCount());
  }

  /** The number of {@linkplain #partOfRow parts} in each class. */
  double[] partsIn(int[] classes, int classCount) {
    double[] units = new double[classCount];
    int[] parts = partOfRow(classes);
    BitSet seen = new BitSet();
    for (int row = 0; row < parts.length; row++) {
      units[classes[row]] += seen.get(parts[row]) ? 0 : 1;
      seen.set(parts[row]);
    }
    return units;
  }

  /** Numbers from 0 the parts whose rows share a class and a group, or else the single rows. */
  int[] partOfRow(int[] classes) {
    if (!design.hasGroups()) {
      return IntStream.range(0, classes.length).toArray();
    }
    int[] groups = design.groups();
    double width = design.groupNames().size();
    return Ranks.of(Vectors.of(classes.length, row -> classes[row] * width + groups[row])).groups();
  }

  /** The interval over the units, from pseudo-values whose weighted mean is the statistic. */
  Estimate interval(double[] pseudoValues, double[] counts, double level) {
    Contributions values =
        Contributions.ofMean(
            pseudoValues, counts, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    String units = design.isIndependent() ? "" : " over " + RowMeans.unitsOf(design);
    return new RowMeans(design, areCounts, 1, level)
        .mean(values).toBuilder()
            .method("jel" + units + (areCounts ? "" : " with sampling weights"))
            .build();
  }
}
