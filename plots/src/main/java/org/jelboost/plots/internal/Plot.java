package org.jelboost.plots.internal;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jelboost.InvalidInputException;

/** An immutable figure: a title, a body and a legend. Users' text in it is drawn as it stands. */
public abstract class Plot {
  static final int MARGIN = 12;
  private static final int TITLE_HEIGHT = 26;
  private static final int FRAME_HEIGHT = 2 * MARGIN + TITLE_HEIGHT;
  private static final int SIDE_LEGEND_WIDTH = 300;

  private final String title;

  Plot(String title) {
    this.title = title;
  }

  /**
   * Finds out, before any long work, whether this JVM can draw.
   *
   * @throws InvalidInputException if it has no fonts
   */
  public static void requireFonts() {
    try {
      Lettering.LABEL.width("0");
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new InvalidInputException(
          "plots need fonts, but this Java cannot load any; install fontconfig, FreeType, HarfBuzz and a font"
              + " (on Debian or Ubuntu: apt-get install fontconfig libharfbuzz0b fonts-dejavu-core)",
          e);
    }
  }

  abstract Dimension bodySize();

  abstract void paintBody(Graphics2D g, Rectangle area);

  /** What the body shows, in words. */
  abstract String contents();

  Legend legend() {
    return new Legend(List.of());
  }

  /** The size at which it looks best. */
  public final Dimension size() {
    Dimension body = bodySize();
    return new Dimension(body.width + 2 * MARGIN, body.height + FRAME_HEIGHT + legend().height());
  }

  /** A stand-in for those who cannot see the picture, with every name in full. */
  public final String description() {
    return title + ": " + contents();
  }

  /**
   * The plots, one under the other, with {@code scale} pixels for each unit of {@link #size()}.
   *
   * @throws InvalidInputException if this JVM has no fonts
   */
  public static byte[] png(List<? extends Plot> plots, int scale) {
    requireFonts();
    int width = plots.stream().mapToInt(plot -> plot.size().width).max().orElseThrow();
    int height = plots.stream().mapToInt(plot -> plot.size().height).sum();
    BufferedImage image =
        new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    for (Plot plot : plots) {
      plot.paint(g, width, plot.size().height);
      g.translate(0, plot.size().height);
    }
    g.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Given a plain stream, ImageIO would buffer in a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  final void paint(Graphics2D g, int width, int height) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    Lettering.TITLE.left(g, title, MARGIN, MARGIN + 8, width - 2 * MARGIN);
    Legend legend = legend();
    Rectangle body =
        new Rectangle(MARGIN, MARGIN + TITLE_HEIGHT, width - 2 * MARGIN, height - FRAME_HEIGHT);
    // In a wide window there is room beside the body.
    if (legend.height() > 0 && body.width > body.height + SIDE_LEGEND_WIDTH) {
      int legendWidth = Math.min(body.width - body.height - 2 * MARGIN, bodySize().width);
      body.width -= legendWidth + MARGIN;
      legend.paint(g, body.x + body.width + MARGIN, body.y, legendWidth);
    } else {
      body.height -= legend.height();
      legend.paint(g, body.x, body.y + body.height, body.width);
    }
    paintBody(g, body);
  }
}
