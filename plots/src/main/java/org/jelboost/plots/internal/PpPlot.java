package org.jelboost.plots.internal;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jelboost.stats.drift.ShapeChange;
import org.jelboost.stats.twosample.Alignment;
import org.jelboost.stats.twosample.PpCurve;

/** A column's P-P curve between two tables, as it stands and after a shift and a rescaling. */
public final class PpPlot extends Plot {
  private static final int SIDE = 420;

  private final List<Curve> curves = new ArrayList<>();

  private record Curve(String name, String figures, int series, List<PpCurve.Point> points) {}

  public PpPlot(String column, ShapeChange change) {
    super(
        change.verdict() == ShapeChange.Verdict.UNCLEAR
            ? column
            : column + ": " + change.verdict());
    curves.add(new Curve("as it stands", largestGap(change.curve()), 1, change.curve()));
    // Aligning tied values would draw a staircase that says nothing.
    if (change.verdict() != ShapeChange.Verdict.UNCLEAR && change.alignment().isPresent()) {
      List<PpCurve.Point> aligned = change.alignedCurve();
      curves.add(new Curve(formula(change.alignment().get()), largestGap(aligned), 0, aligned));
    }
  }

  @Override
  Dimension bodySize() {
    return new Dimension(SIDE, SIDE - 10);
  }

  @Override
  String contents() {
    return curves.stream()
        .map(curve -> curve.name() + ", " + curve.figures())
        .collect(Collectors.joining("; "));
  }

  @Override
  Legend legend() {
    return new Legend(
        curves.stream()
            .map(curve -> Legend.Entry.curve(curve.series(), curve.name(), curve.figures()))
            .toList());
  }

  @Override
  void paintBody(Graphics2D g, Rectangle area) {
    Axes axes = new Axes("Share of rows before", Span.UNIT, "Share of rows after", Span.UNIT);
    axes.reference(0, 0, 1, 1);
    for (Curve curve : curves) {
      axes.curve(
          curve.points().stream().mapToDouble(PpCurve.Point::first).toArray(),
          curve.points().stream().mapToDouble(PpCurve.Point::second).toArray(),
          Palette.colour(curve.series()),
          Palette.stroke(curve.series()));
    }
    axes.paint(g, area);
  }

  private static String formula(Alignment fit) {
    String sign = fit.location() < 0 ? "−" : "+";
    return String.format(
        Locale.ROOT, "%.4g × before %s %.4g", fit.scale(), sign, Math.abs(fit.location()));
  }

  private static String largestGap(List<PpCurve.Point> points) {
    double gap =
        points.stream().mapToDouble(at -> Math.abs(at.first() - at.second())).max().orElse(0);
    return String.format(Locale.ROOT, "up to %.2f off the diagonal", gap);
  }
}
