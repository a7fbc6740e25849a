package org.jelboost.internal.geometry;

import java.util.Arrays;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.order.ByName;

/**
 * One indicator for each level that occurs. Different levels are at squared distance 2, as two
 * standardised numbers are on average; a missing or unseen level is at 1 from every other.
 *
 * <p>The origin is moved to the commonest level, on axis 0, so that sparse columns stay sparse.
 */
final class NominalCoding implements Coding {
  private final int[] axisOfLevel;
  private final int width;

  private NominalCoding(int[] axisOfLevel) {
    this.axisOfLevel = axisOfLevel;
    this.width = Arrays.stream(axisOfLevel).max().orElse(-1) + 1;
  }

  static NominalCoding fit(Column column, Cells cells) {
    int[] axisOfLevel = new int[column.levels().size()];
    Arrays.fill(axisOfLevel, -1);
    int[] commonestFirst = ByName.commonestFirst(column, ByName.countLevels(column, cells));
    for (int axis = 0; axis < commonestFirst.length; axis++) {
      axisOfLevel[commonestFirst[axis]] = axis;
    }
    return new NominalCoding(axisOfLevel);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int encode(double cell, int[] axes, double[] values) {
    int axis = cell >= 0 && cell < axisOfLevel.length ? axisOfLevel[(int) cell] : -1;
    if (axis == 0) {
      return 0;
    }
    axes[0] = 0;
    values[0] = -1;
    axes[1] = axis;
    values[1] = 1;
    return axis < 0 ? 1 : 2;
  }

  @Override
  public void write(ModelWriter out) {
    out.writeInts(axisOfLevel);
  }

  static NominalCoding read(ModelReader in, Column column) {
    int[] axes = in.readInts();
    in.check(
        axes.length == column.levels().size()
            && Arrays.stream(axes).allMatch(axis -> axis >= -1 && axis < axes.length),
        "the levels of a column are invalid");
    return new NominalCoding(axes);
  }
}
