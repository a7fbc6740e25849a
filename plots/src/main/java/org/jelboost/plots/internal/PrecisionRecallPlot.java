package org.jelboost.plots.internal;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jelboost.el.Estimate;
import org.jelboost.roc.AveragePrecision;

/** Precision-recall curves as steps, so that the area under each is its average precision. */
public final class PrecisionRecallPlot extends Plot {
  private static final int SIDE = 420;

  private final List<Curve> curves;
  private final double chance;

  /**
   * One curve and its line in the legend.
   *
   * @param series picks the colour, so that a model keeps its own from plot to plot
   */
  public record Curve(
      String name, int series, List<AveragePrecision.Point> points, Estimate area) {}

  /** Curves of cases among which the share {@code chance} is positive. */
  public PrecisionRecallPlot(String title, List<Curve> curves, double chance) {
    super(title);
    this.curves = List.copyOf(curves);
    this.chance = chance;
  }

  @Override
  Dimension bodySize() {
    return new Dimension(SIDE, SIDE - 10);
  }

  @Override
  String contents() {
    return curves.stream()
        .map(curve -> curve.name() + ", average precision " + Figures.interval(curve.area()) + "; ")
        .collect(Collectors.joining("", "", "chance " + chanceText()));
  }

  @Override
  Legend legend() {
    List<Legend.Entry> entries = new ArrayList<>();
    for (Curve curve : curves) {
      entries.add(
          Legend.Entry.line(
              Palette.colour(curve.series()),
              Palette.stroke(curve.series()),
              curve.name(),
              "AP " + Figures.interval(curve.area())));
    }
    entries.add(
        Legend.Entry.line(
            Palette.RULE, Palette.dashed(1, 4), "chance, the share of positives", chanceText()));
    return new Legend(entries);
  }

  @Override
  void paintBody(Graphics2D g, Rectangle area) {
    Axes axes = new Axes("Recall", Span.UNIT, "Precision", Span.UNIT);
    if (Double.isFinite(chance)) {
      axes.reference(0, chance, 1, chance);
    }
    // Backwards, so that the first model lies on top.
    for (int i = curves.size() - 1; i >= 0; i--) {
      Curve curve = curves.get(i);
      List<AveragePrecision.Point> corners = corners(curve.points());
      axes.curve(
          corners.stream().mapToDouble(AveragePrecision.Point::recall).toArray(),
          corners.stream().mapToDouble(AveragePrecision.Point::precision).toArray(),
          Palette.colour(curve.series()),
          Palette.stroke(curve.series()));
    }
    axes.paintSquare(g, area);
  }

  /** Each precision holds from the recall before it. Straight lines would overstate the area. */
  static List<AveragePrecision.Point> corners(List<AveragePrecision.Point> points) {
    List<AveragePrecision.Point> corners = new ArrayList<>();
    double before = 0;
    for (AveragePrecision.Point point : points) {
      corners.add(new AveragePrecision.Point(before, point.precision()));
      corners.add(point);
      before = point.recall();
    }
    return corners;
  }

  private String chanceText() {
    return String.format(Locale.ROOT, "%.3g", chance);
  }
}
