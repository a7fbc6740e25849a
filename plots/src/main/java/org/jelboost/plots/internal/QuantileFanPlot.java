package org.jelboost.plots.internal;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.internal.Checks;
import org.jelboost.internal.order.Indexes;

/**
 * Predicted quantiles beside what was observed. Rows are sorted by their central prediction, and
 * the quantiles are averaged over runs of neighbouring rows, so that the fan can be read.
 */
public final class QuantileFanPlot extends Plot {
  private static final Dimension BODY = new Dimension(420, 320);
  private static final int MOST_DOTS = 1500;
  private static final int MOST_RUNS = 40;
  private static final int LEAST_RUN_LENGTH = 10;
  private static final double OPACITY = 0.2;
  private static final Color DOT = Palette.faded(Palette.INK, 0.45);

  private final String target;
  private final int series;
  private final boolean isQuantiles;
  private final List<Double> levels;
  private final int rows;
  private final double[] dotRanks;
  private final double[] dotTargets;
  private final double[] runRanks;
  private final double[][] runQuantiles;

  /**
   * A fan for at least one row.
   *
   * @param levels rising; none if each row holds a single prediction that is not a quantile
   * @param quantiles by row, then by level
   */
  public QuantileFanPlot(
      String title,
      String target,
      int series,
      List<Double> levels,
      double[][] quantiles,
      double[] observed) {
    super(title);
    this.target = target;
    this.series = series;
    this.isQuantiles = !levels.isEmpty();
    this.levels = isQuantiles ? List.copyOf(levels) : List.of(0.5);
    this.rows = observed.length;
    int columns = this.levels.size();
    int middle = (columns - 1) / 2;
    int[] order = Indexes.rising(rows, row -> quantiles[row][middle] + quantiles[row][columns / 2]);
    int dots = Math.min(rows, MOST_DOTS);
    int[] shown = IntStream.range(0, dots).map(dot -> boundary(dot, dots)).toArray();
    dotRanks = Arrays.stream(shown).mapToDouble(rank -> (rank + 0.5) / rows).toArray();
    dotTargets = Arrays.stream(shown).mapToDouble(rank -> observed[order[rank]]).toArray();
    int runs = Math.max(Math.min(rows, 2), Math.min(MOST_RUNS, rows / LEAST_RUN_LENGTH));
    runRanks = IntStream.range(0, runs).mapToDouble(run -> (run + 0.5) / runs).toArray();
    runQuantiles = new double[columns][];
    Arrays.setAll(runQuantiles, level -> runMeans(runs, rank -> quantiles[order[rank]][level]));
  }

  private double[] runMeans(int runs, IntToDoubleFunction valueAtRank) {
    return IntStream.range(0, runs)
        .mapToDouble(
            run ->
                IntStream.range(boundary(run, runs), boundary(run + 1, runs))
                    .mapToDouble(valueAtRank)
                    .average()
                    .orElseThrow())
        .toArray();
  }

  /** The first rank of one of {@code parts} equal parts. */
  private int boundary(int part, int parts) {
    return (int) ((long) part * rows / parts);
  }

  @Override
  Dimension bodySize() {
    return BODY;
  }

  @Override
  String contents() {
    String shown =
        isQuantiles
            ? "quantiles " + Checks.listed(levels.stream().map(Figures::tick).toList())
            : "predictions";
    return "%s of %s beside %s observed values".formatted(shown, target, rows);
  }

  @Override
  Legend legend() {
    List<Legend.Entry> entries = new ArrayList<>();
    int bands = levels.size() / 2;
    if (levels.size() % 2 == 1) {
      entries.add(
          Legend.Entry.line(
              Palette.colour(series),
              Palette.solid(2),
              isQuantiles ? "quantile " + Figures.tick(levels.get(bands)) : "predicted",
              ""));
    }
    for (int band = bands - 1; band >= 0; band--) {
      Color layered = Palette.faded(Palette.colour(series), 1 - Math.pow(1 - OPACITY, band + 1));
      entries.add(
          Legend.Entry.area(
              layered,
              "quantiles %s to %s"
                  .formatted(
                      Figures.tick(levels.get(band)),
                      Figures.tick(levels.get(levels.size() - 1 - band)))));
    }
    entries.add(
        Legend.Entry.dot(
            DOT,
            rows > MOST_DOTS ? "observed, %s of %s rows".formatted(MOST_DOTS, rows) : "observed"));
    return new Legend(entries);
  }

  @Override
  void paintBody(Graphics2D g, Rectangle area) {
    Span values =
        Span.of(
            DoubleStream.concat(
                Arrays.stream(dotTargets),
                Arrays.stream(runQuantiles).flatMapToDouble(Arrays::stream)));
    Axes axes =
        new Axes(
            "Rows, from the lowest prediction to the highest",
            Span.UNIT,
            Lettering.LABEL.fit(target, 0.8 * area.height),
            values.padded());
    axes.labelXAsPercent();
    axes.setDotSize(3);
    int bands = levels.size() / 2;
    for (int band = 0; band < bands; band++) {
      axes.band(
          runRanks,
          runQuantiles[band],
          runQuantiles[levels.size() - 1 - band],
          Palette.faded(Palette.colour(series), OPACITY));
    }
    axes.dots(dotRanks, dotTargets, DOT);
    if (levels.size() % 2 == 1) {
      axes.curve(runRanks, runQuantiles[bands], Palette.colour(series), Palette.solid(2));
    }
    axes.paint(g, area);
  }
}
