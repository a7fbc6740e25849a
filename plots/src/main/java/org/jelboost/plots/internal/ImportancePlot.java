package org.jelboost.plots.internal;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Bars for the features on which a model leans most. */
public final class ImportancePlot extends Plot {
  private static final int MOST_FEATURES = 12;
  private static final int WIDTH = 420;

  private final int series;
  private final List<Map.Entry<String, Double>> largest;
  private final int features;

  /** The largest of {@code shares}, which are by feature name, in the colour of {@code series}. */
  public ImportancePlot(String title, int series, Map<String, Double> shares) {
    super(title);
    this.series = series;
    this.features = shares.size();
    this.largest =
        shares.entrySet().stream()
            .sorted(
                Map.Entry.<String, Double>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(MOST_FEATURES)
            .map(share -> Map.entry(share.getKey(), share.getValue()))
            .toList();
  }

  @Override
  Dimension bodySize() {
    return new Dimension(WIDTH, layout().height());
  }

  @Override
  String contents() {
    return layout().lines().stream()
        .map(line -> line.name() + ", " + line.figures())
        .collect(Collectors.joining("; "));
  }

  @Override
  void paintBody(Graphics2D g, Rectangle area) {
    RowLayout layout = layout();
    Span span =
        Span.of(
            largest.stream().flatMapToDouble(share -> DoubleStream.of(0, 1.05 * share.getValue())));
    String title =
        features > largest.size()
            ? "Importance, top %s of %s".formatted(largest.size(), features)
            : "Importance";
    Axes axes = Axes.forRows(title, span, largest.size());
    axes.labelXAsPercent();
    for (int i = 0; i < largest.size(); i++) {
      axes.band(
          new double[] {0, largest.get(i).getValue()},
          new double[] {-i - 0.3, -i - 0.3},
          new double[] {-i + 0.3, -i + 0.3},
          Palette.colour(series));
    }
    layout.paint(g, area, axes);
  }

  private RowLayout layout() {
    return new RowLayout(
        largest.stream()
            .map(
                share ->
                    new RowLayout.Line(
                        share.getKey(),
                        String.format(Locale.ROOT, "%.1f%%", 100 * share.getValue()),
                        false))
            .toList());
  }
}
