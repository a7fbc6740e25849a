package org.jelboost.plots.internal;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jelboost.el.Estimate;

/** A forest plot: estimates with their intervals, one above the other on one scale. */
public final class IntervalPlot extends Plot {
  private static final int WIDTH = 864;

  private final String axis;
  private final OptionalDouble reference;
  private final List<Row> rows;

  /**
   * One estimate. What is NaN is not drawn, and an infinite limit runs to the edge.
   *
   * @param group a heading over neighbouring rows that share it, or empty
   * @param series picks the colour
   * @param remark printed after the figures, such as a p-value; may be empty
   */
  public record Row(
      String group,
      String name,
      int series,
      double value,
      double lower,
      double upper,
      String remark) {
    /** A row without a heading or a remark. */
    public static Row of(String name, int series, Estimate estimate) {
      return new Row("", name, series, estimate.value(), estimate.lower(), estimate.upper(), "");
    }

    public Row withRemark(String text) {
      return new Row(group, name, series, value, lower, upper, text);
    }

    private String figures() {
      return Figures.interval(value, lower, upper) + (remark.isEmpty() ? "" : ", " + remark);
    }
  }

  /**
   * Rows in the order given, with a dashed line at {@code reference}, such as a difference of 0.
   */
  public IntervalPlot(String title, String axis, OptionalDouble reference, List<Row> rows) {
    super(title);
    this.axis = axis;
    this.reference = reference;
    this.rows = List.copyOf(rows);
  }

  @Override
  Dimension bodySize() {
    return new Dimension(WIDTH, layout().height());
  }

  @Override
  String contents() {
    return rows.stream()
        .map(row -> (row.group() + " " + row.name()).strip() + ", " + row.figures())
        .collect(Collectors.joining("; "));
  }

  @Override
  void paintBody(Graphics2D g, Rectangle area) {
    RowLayout layout = layout();
    DoubleStream values =
        rows.stream()
            .flatMapToDouble(row -> DoubleStream.of(row.value(), row.lower(), row.upper()));
    Span span = Span.of(DoubleStream.concat(values, reference.stream())).padded();
    Axes axes = Axes.forRows(axis, span, layout.lines().size());
    reference.ifPresent(x -> axes.reference(x, 1, x, -layout.lines().size()));
    int line = 0;
    for (int i = 0; i < rows.size(); i++, line++) {
      line += startsGroup(i) ? 1 : 0;
      mark(axes, span, rows.get(i), -line);
    }
    layout.paint(g, area, axes);
  }

  private static void mark(Axes axes, Span span, Row row, double y) {
    Color colour = Palette.colour(row.series());
    if (row.lower() <= row.upper()) {
      axes.segment(
          Math.max(row.lower(), span.low()),
          y,
          Math.min(row.upper(), span.high()),
          y,
          colour,
          Palette.solid(2));
    }
    if (Double.isFinite(row.value())) {
      axes.dots(new double[] {row.value()}, new double[] {y}, colour);
    }
  }

  private RowLayout layout() {
    List<RowLayout.Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (startsGroup(i)) {
        lines.add(new RowLayout.Line(row.group(), "", true));
      }
      String indent = row.group().isEmpty() ? "" : "   ";
      lines.add(new RowLayout.Line(indent + row.name(), row.figures(), false));
    }
    return new RowLayout(lines);
  }

  private boolean startsGroup(int index) {
    return !rows.get(index).group().equals(index == 0 ? "" : rows.get(index - 1).group());
  }
}
