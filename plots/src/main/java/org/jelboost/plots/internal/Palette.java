package org.jelboost.plots.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;

/**
 * Colours and strokes. Series take Okabe and Ito's colour-blind-safe hues, then the same dashed.
 */
final class Palette {
  static final Color INK = new Color(0x1f2328);
  static final Color MUTED = new Color(0x59636e);
  static final Color RULE = new Color(0x9aa1a9);
  static final Color GRID = new Color(0xeceef1);
  static final Color BLUE = new Color(0x0072b2);
  static final Color VERMILION = new Color(0xd55e00);
  static final Color AMBER = new Color(0xe69f00);

  private static final List<Color> SERIES =
      List.of(
          BLUE,
          VERMILION,
          new Color(0x009e73),
          new Color(0xcc79a7),
          AMBER,
          new Color(0x56b4e9),
          INK);
  private static final float CURVE_WIDTH = 1.8f;

  private Palette() {}

  static Color colour(int series) {
    return SERIES.get(series % SERIES.size());
  }

  static BasicStroke stroke(int series) {
    int lap = series / SERIES.size();
    return lap == 0 ? solid(CURVE_WIDTH) : dashed(CURVE_WIDTH, 6f / lap);
  }

  static BasicStroke solid(float width) {
    return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  static BasicStroke dashed(float width, float dash) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, 3}, 0);
  }

  static Color faded(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }
}
