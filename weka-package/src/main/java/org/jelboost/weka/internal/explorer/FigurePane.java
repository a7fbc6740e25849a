package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jelboost.plots.internal.IntervalPlot;
import org.jelboost.plots.internal.Plot;
import org.jelboost.plots.internal.PlotView;

/** Plots, one under the other, with a button that saves them as one picture. */
final class FigurePane {
  private static final int PRINT_SCALE = 3;

  /** Any narrower, and the names and figures of an interval plot leave its axes no room. */
  private static final int LEAST_WIDTH_OF_ROWS = 620;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Sheet sheet = new Sheet();
  private final JButton save = Widgets.button("Save picture...", this::save);
  private final SaveDialog dialog =
      new SaveDialog("Save picture", new FileNameExtensionFilter("PNG picture", "png"));
  private List<Plot> plots = List.of();

  FigurePane() {
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 0, Widgets.GAP / 2));
    buttons.add(save);
    panel.add(new JScrollPane(sheet));
    panel.add(buttons, BorderLayout.SOUTH);
    sheet.setBackground(Color.WHITE);
    save.setEnabled(false);
  }

  JPanel panel() {
    return panel;
  }

  void show(List<Plot> shown) {
    plots = shown;
    save.setEnabled(!plots.isEmpty());
    sheet.leastWidth =
        plots.stream().anyMatch(IntervalPlot.class::isInstance) ? LEAST_WIDTH_OF_ROWS : 0;
    sheet.removeAll();
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.fill = GridBagConstraints.BOTH;
    place.weightx = 1;
    for (Plot plot : plots) {
      place.weighty = plot.size().height;
      sheet.add(new PlotView(plot), place);
    }
    sheet.revalidate();
    sheet.repaint();
  }

  private void save() {
    dialog.save(panel, extension -> Plot.png(plots, PRINT_SCALE));
  }

  /** As wide as its viewport if it can be. A single plot also takes its height; several scroll. */
  @SuppressWarnings("serial") // Swing components are serializable in name only.
  private static final class Sheet extends JPanel implements Scrollable {
    private static final int SCROLL_STEP = 16;

    private int leastWidth;

    Sheet() {
      super(new GridBagLayout());
    }

    @Override
    public Dimension getPreferredSize() {
      Dimension size = super.getPreferredSize();
      return leastWidth > 0 ? new Dimension(leastWidth, size.height) : size;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
      return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
      return SCROLL_STEP;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
      return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return getParent().getWidth() >= leastWidth;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
      return getComponentCount() < 2 || getParent().getHeight() > getPreferredSize().height;
    }
  }
}
