package org.jelboost.plots.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.stream.Stream;

/**
 * A style of text. What is too long for its room loses its middle, since names differ at the ends.
 */
record Lettering(int style, int size, Color colour) {
  static final Lettering TITLE = new Lettering(Font.BOLD, 13, Palette.INK);
  static final Lettering HEADING = new Lettering(Font.BOLD, 12, Palette.INK);
  static final Lettering LABEL = new Lettering(Font.PLAIN, 12, Palette.INK);
  static final Lettering NOTE = new Lettering(Font.PLAIN, 11, Palette.MUTED);

  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final int MOST_CHARACTERS = 200;

  Font font() {
    return new Font(Font.SANS_SERIF, style, size);
  }

  double width(String text) {
    return font().getStringBounds(text, CONTEXT).getWidth();
  }

  double widest(Stream<String> texts) {
    return texts.mapToDouble(this::width).max().orElse(0);
  }

  /** Draws text that starts at {@code x} and is centred on the height {@code y}. */
  void left(Graphics2D g, String text, double x, double y, double room) {
    g.setFont(font());
    g.setColor(colour);
    g.drawString(fit(text, room), (float) x, (float) (y + 0.36 * size));
  }

  /** Draws text that ends at {@code x}. */
  void right(Graphics2D g, String text, double x, double y) {
    left(g, text, x - width(text), y, Double.POSITIVE_INFINITY);
  }

  /** The text on one line that is at most {@code room} wide. */
  String fit(String text, double room) {
    int[] points =
        text.codePoints().map(point -> Character.isISOControl(point) ? ' ' : point).toArray();
    String fitted = new String(points, 0, points.length);
    for (int kept = Math.min(points.length - 1, MOST_CHARACTERS);
        kept >= 0 && width(fitted) > room;
        kept--) {
      int tail = kept / 2;
      fitted =
          new String(points, 0, kept - tail) + "…" + new String(points, points.length - tail, tail);
    }
    return fitted;
  }
}
