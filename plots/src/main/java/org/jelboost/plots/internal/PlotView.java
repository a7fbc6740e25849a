package org.jelboost.plots.internal;

import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JComponent;

/** Shows a plot in Swing, at whatever size the layout gives it. */
@SuppressWarnings("serial") // Swing components are serializable in name only.
public final class PlotView extends JComponent {
  private final Plot plot;

  public PlotView(Plot plot) {
    this.plot = plot;
    setOpaque(true);
    setPreferredSize(plot.size());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    plot.paint(g, getWidth(), getHeight());
    g.dispose();
  }
}
