package org.jelboost.plots.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A line for each kind of mark. It stands outside the axes, where long names hide no data. */
record Legend(List<Entry> entries) {
  private static final int LINE_HEIGHT = 18;
  private static final int GAP = 8;
  private static final int KEY_WIDTH = 22;

  /** A sample of a mark, its name, and figures to print at the right. */
  record Entry(Shape key, Color colour, String name, String figures) {
    static Entry line(Color colour, BasicStroke stroke, String name, String figures) {
      return new Entry(
          stroke.createStrokedShape(new Line2D.Double(0, 0, KEY_WIDTH, 0)), colour, name, figures);
    }

    /** The key of a curve in the colour and stroke of its series. */
    static Entry curve(int series, String name, String figures) {
      return line(Palette.colour(series), Palette.stroke(series), name, figures);
    }

    static Entry area(Color colour, String name) {
      return new Entry(new Rectangle2D.Double(0, -5, KEY_WIDTH, 10), colour, name, "");
    }

    static Entry dot(Color colour, String name) {
      return new Entry(new Ellipse2D.Double(KEY_WIDTH / 2.0 - 3, -3, 6, 6), colour, name, "");
    }
  }

  int height() {
    return entries.isEmpty() ? 0 : GAP + LINE_HEIGHT * entries.size();
  }

  void paint(Graphics2D g, int x, int top, int width) {
    double y = top + GAP + LINE_HEIGHT / 2.0;
    for (Entry entry : entries) {
      g.setColor(entry.colour());
      g.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(entry.key()));
      double room = width - KEY_WIDTH - 2 * GAP - Lettering.NOTE.width(entry.figures());
      Lettering.LABEL.left(g, entry.name(), x + KEY_WIDTH + GAP, y, room);
      Lettering.NOTE.right(g, entry.figures(), x + width, y);
      y += LINE_HEIGHT;
    }
  }
}
