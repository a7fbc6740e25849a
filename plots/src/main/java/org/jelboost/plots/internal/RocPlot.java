package org.jelboost.plots.internal;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jelboost.el.Estimate;
import org.jelboost.roc.RocCurve;

/** ROC curves with their pointwise bands, and a partial area shaded. */
public final class RocPlot extends Plot {
  /** With more curves than this, bands would hide each other, so only the first has one. */
  public static final int MOST_BANDS = 2;

  private static final int SIDE = 420;
  private static final double BAND_OPACITY = 0.18;

  private final List<Curve> curves;
  private final double level;
  private final Optional<Shading> shading;

  /**
   * One curve and its line in the legend.
   *
   * @param series picks the colour, so that a model keeps its own from plot to plot
   */
  public record Curve(String name, int series, RocCurve curve, Estimate auc) {}

  /** The false positive rates over which the area under the curves is shaded. */
  public record Shading(double minFpr, double maxFpr) {}

  /** Curves whose bands are at the confidence level {@code level}. */
  public RocPlot(String title, List<Curve> curves, double level, Optional<Shading> shading) {
    super(title);
    this.curves = List.copyOf(curves);
    this.level = level;
    this.shading = shading;
  }

  @Override
  Dimension bodySize() {
    return new Dimension(SIDE, SIDE - 10);
  }

  @Override
  String contents() {
    return curves.stream()
        .map(curve -> curve.name() + ", " + figures(curve))
        .collect(Collectors.joining("; "));
  }

  @Override
  Legend legend() {
    List<Legend.Entry> entries = new ArrayList<>();
    for (Curve curve : curves) {
      entries.add(Legend.Entry.curve(curve.series(), curve.name(), figures(curve)));
    }
    List<Curve> banded = banded();
    if (!banded.isEmpty()) {
      Color colour = banded.size() == 1 ? Palette.colour(banded.get(0).series()) : Palette.MUTED;
      String whose = banded.size() < curves.size() ? " of " + banded.get(0).name() : "";
      entries.add(
          Legend.Entry.area(
              Palette.faded(colour, BAND_OPACITY),
              "pointwise " + Figures.percent(level) + " interval" + whose));
    }
    shading.ifPresent(
        rates ->
            entries.add(
                Legend.Entry.area(
                    shade(1),
                    "partial area, FPR %s to %s"
                        .formatted(Figures.tick(rates.minFpr()), Figures.tick(rates.maxFpr())))));
    return new Legend(entries);
  }

  @Override
  void paintBody(Graphics2D g, Rectangle area) {
    Axes axes = new Axes("False positive rate", Span.UNIT, "True positive rate", Span.UNIT);
    List<Curve> drawn = curves.stream().filter(curve -> !curve.curve().line().isEmpty()).toList();
    shading.ifPresent(rates -> drawn.forEach(curve -> shadeUnder(axes, curve.curve(), rates)));
    for (Curve curve : banded()) {
      List<RocCurve.Interval> band =
          curve.curve().band().stream()
              .filter(at -> Double.isFinite(at.upper() - at.lower()))
              .toList();
      if (!band.isEmpty()) {
        axes.band(
            each(band, RocCurve.Interval::fpr),
            each(band, RocCurve.Interval::lower),
            each(band, RocCurve.Interval::upper),
            Palette.faded(Palette.colour(curve.series()), BAND_OPACITY));
      }
    }
    axes.reference(0, 0, 1, 1);
    // Backwards, so that the first model lies on top.
    for (int i = drawn.size() - 1; i >= 0; i--) {
      List<RocCurve.Point> line = drawn.get(i).curve().line();
      int series = drawn.get(i).series();
      axes.curve(
          each(line, RocCurve.Point::fpr),
          each(line, RocCurve.Point::tpr),
          Palette.colour(series),
          Palette.stroke(series));
    }
    axes.paintSquare(g, area);
  }

  private List<Curve> banded() {
    return curves.stream()
        .filter(curve -> !curve.curve().band().isEmpty())
        .limit(curves.size() > MOST_BANDS ? 1 : MOST_BANDS)
        .toList();
  }

  private void shadeUnder(Axes axes, RocCurve curve, Shading rates) {
    List<RocCurve.Point> top = clipped(curve.line(), rates);
    axes.band(
        each(top, RocCurve.Point::fpr),
        new double[top.size()],
        each(top, RocCurve.Point::tpr),
        shade(curves.size()));
  }

  /** One of {@code layers} coats that add up to the shade of the legend. */
  private static Color shade(int layers) {
    return Palette.faded(Palette.AMBER, 1 - Math.pow(0.65, 1.0 / layers));
  }

  /** The part of a line over the shaded rates, cut exactly at their ends. */
  static List<RocCurve.Point> clipped(List<RocCurve.Point> line, Shading rates) {
    List<RocCurve.Point> part = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      RocCurve.Point from = line.get(i - 1);
      RocCurve.Point to = line.get(i);
      double left = Math.max(from.fpr(), rates.minFpr());
      double right = Math.min(to.fpr(), rates.maxFpr());
      if (left < right) {
        double slope = (to.tpr() - from.tpr()) / (to.fpr() - from.fpr());
        part.add(new RocCurve.Point(left, from.tpr() + slope * (left - from.fpr())));
        part.add(new RocCurve.Point(right, from.tpr() + slope * (right - from.fpr())));
      }
    }
    return part;
  }

  private static String figures(Curve curve) {
    return "AUC " + Figures.interval(curve.auc());
  }

  private static <T> double[] each(List<T> points, ToDoubleFunction<T> coordinate) {
    return points.stream().mapToDouble(coordinate).toArray();
  }
}
