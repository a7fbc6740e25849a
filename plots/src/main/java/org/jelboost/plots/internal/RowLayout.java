package org.jelboost.plots.internal;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;

/**
 * The frame of a plot with a row for each thing: its name at the left, its figures at the right.
 */
record RowLayout(List<Line> lines) {
  private static final int ROW_HEIGHT = 22;
  private static final int AXIS_HEIGHT = 46;
  private static final int LEAST_ROWS = 3;
  private static final int GAP = 12;
  private static final double MOST_FOR_NAMES = 0.42;

  /** The text of a row, or of a heading over the rows that follow. */
  record Line(String name, String figures, boolean isHeading) {}

  int height() {
    return AXIS_HEIGHT + ROW_HEIGHT * Math.max(LEAST_ROWS, lines.size());
  }

  void paint(Graphics2D g, Rectangle area, Axes axes) {
    double widestName =
        lines.stream().mapToDouble(line -> lettering(line).width(line.name())).max().orElse(0);
    int names = (int) Math.ceil(Math.min(widestName, MOST_FOR_NAMES * area.width));
    int figures = (int) Math.ceil(Lettering.NOTE.widest(lines.stream().map(Line::figures)));
    axes.paint(
        g,
        new Rectangle(
            area.x + names + GAP, area.y, area.width - names - figures - 2 * GAP, area.height));
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      double y = axes.screenY(-i);
      lettering(line).left(g, line.name(), area.x, y, names);
      Lettering.NOTE.right(g, line.figures(), area.getMaxX(), y);
    }
  }

  private static Lettering lettering(Line line) {
    return line.isHeading() ? Lettering.HEADING : Lettering.LABEL;
  }
}
