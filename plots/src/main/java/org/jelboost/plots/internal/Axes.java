package org.jelboost.plots.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A chart in the house style that takes marks in data units. It serves for one painting. */
final class Axes {
  private static final int LEAST_SIDE = 60;
  private static final int X_TICKS = 7;

  /** XChart drops a tick label that would cross its edge, so its edge lies this far out. */
  private static final int OVERHANG = 12;

  private final XYChart chart = new XYChart(LEAST_SIDE, LEAST_SIDE);
  private final List<Consumer<Graphics2D>> curves = new ArrayList<>();
  private Rectangle area = new Rectangle();

  Axes(String xTitle, Span x, String yTitle, Span y) {
    chart.setXAxisTitle(xTitle);
    chart.setYAxisTitle(yTitle);
    XYStyler style = chart.getStyler();
    style.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(OVERHANG);
    style.setChartBackgroundColor(Palette.faded(Color.WHITE, 0)).setChartFontColor(Palette.INK);
    style.setPlotBorderVisible(false).setPlotContentSize(0.97);
    style.setPlotGridLinesColor(Palette.GRID).setPlotGridLinesStroke(Palette.solid(1));
    style.setPlotTicksMarksVisible(false).setPlotMargin(0);
    style.setAxisTitleFont(Lettering.LABEL.font()).setAxisTitlePadding(8);
    style.setAxisTickLabelsFont(Lettering.NOTE.font()).setAxisTickLabelsColor(Palette.MUTED);
    style
        .setAxisTickMarksColor(Palette.RULE)
        .setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    style.setYAxisTickMarkSpacingHint(55);
    style.setxAxisTickLabelsFormattingFunction(Figures::tick);
    style.setyAxisTickLabelsFormattingFunction(Figures::tick);
    style.setXAxisMin(x.low()).setXAxisMax(x.high()).setYAxisMin(y.low()).setYAxisMax(y.high());
    style.setMarkerSize(8);
    // XChart puts its ticks on evenly spaced data, round or not. These unseen points are uneven.
    series(
        new double[] {x.low(), x.high(), x.at(0.3)}, new double[] {y.low(), y.high(), y.at(0.3)});
  }

  /** Axes for {@code count} rows, whose y runs from 0 at the top to 1 − count. */
  static Axes forRows(String xTitle, Span x, int count) {
    Axes axes = new Axes(xTitle, x, "", new Span(0.5 - Math.max(1, count), 0.5));
    axes.chart.getStyler().setYAxisTicksVisible(false).setPlotGridHorizontalLinesVisible(false);
    return axes;
  }

  void setDotSize(int diameter) {
    chart.getStyler().setMarkerSize(diameter);
  }

  void labelXAsPercent() {
    chart.getStyler().setxAxisTickLabelsFormattingFunction(Figures::percent);
  }

  /** A dashed line for what chance or no difference would give. */
  void reference(double x1, double y1, double x2, double y2) {
    segment(x1, y1, x2, y2, Palette.RULE, Palette.dashed(1, 4));
  }

  void segment(double x1, double y1, double x2, double y2, Color colour, BasicStroke stroke) {
    series(new double[] {x1, x2}, new double[] {y1, y2}).setLineColor(colour).setLineStyle(stroke);
  }

  void dots(double[] xs, double[] ys, Color colour) {
    series(xs, ys).setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colour);
  }

  /** Fills what lies between two lines. */
  void band(double[] xs, double[] lower, double[] upper, Color colour) {
    series(outAndBack(xs, xs), outAndBack(lower, upper))
        .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
        .setFillColor(colour);
  }

  /**
   * A line over all other marks. It is one path, as XChart would restart the dashes at each point.
   */
  void curve(double[] xs, double[] ys, Color colour, BasicStroke stroke) {
    curves.add(
        g -> {
          Path2D path = new Path2D.Double();
          for (int i = 0; i < xs.length; i++) {
            if (i == 0) {
              path.moveTo(screenX(xs[i]), screenY(ys[i]));
            } else {
              path.lineTo(screenX(xs[i]), screenY(ys[i]));
            }
          }
          g.setColor(colour);
          g.setStroke(stroke);
          g.draw(path);
        });
  }

  /** Paints both axes at about the same length, in the middle of the width. */
  void paintSquare(Graphics2D g, Rectangle where) {
    int side = Math.min(where.width, where.height + 10);
    paint(g, new Rectangle(where.x + (where.width - side) / 2, where.y, side, side - 10));
  }

  void paint(Graphics2D g, Rectangle where) {
    area = new Rectangle(where);
    area.grow(OVERHANG - 2, OVERHANG - 2);
    if (where.width < LEAST_SIDE || where.height < LEAST_SIDE) {
      return;
    }
    chart.getStyler().setXAxisTickMarkSpacingHint(Math.max(LEAST_SIDE, where.width / X_TICKS));
    Graphics2D inside = (Graphics2D) g.create(area.x, area.y, area.width, area.height);
    chart.paint(inside, area.width, area.height);
    inside.dispose();
    // XChart maps every value to the middle of an axis, even y, that is shorter than this hint.
    chart.getStyler().setXAxisTickMarkSpacingHint(0);
    curves.forEach(curve -> curve.accept(g));
  }

  private double screenX(double value) {
    return area.x + chart.getScreenXFromChart(value);
  }

  /** Where a value was painted. */
  double screenY(double value) {
    return area.y + chart.getScreenYFromChart(value);
  }

  private XYSeries series(double[] xs, double[] ys) {
    XYSeries series = chart.addSeries("series " + chart.getSeriesMap().size(), xs, ys);
    series.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE);
    return series;
  }

  private static double[] outAndBack(double[] out, double[] back) {
    return IntStream.range(0, 2 * out.length)
        .mapToDouble(i -> i < out.length ? out[i] : back[2 * out.length - 1 - i])
        .toArray();
  }
}
