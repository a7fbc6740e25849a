package org.jelboost.plots.internal;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.Checks;

/** The held-out loss of boosted fits, round by round, and where each stopped. */
public final class LearningCurvePlot extends Plot {
  private static final Dimension BODY = new Dimension(420, 266);

  private final String loss;
  private final int series;
  private final List<Trace> fits;

  /**
   * One fit.
   *
   * @param losses before the first round and after each one; not empty
   * @param rounds how many rounds the model kept
   */
  public record Trace(List<Double> losses, int rounds) {
    public Trace {
      losses = List.copyOf(losses);
    }
  }

  /** A line for each fit, on an axis called {@code loss}, in the colour of {@code series}. */
  public LearningCurvePlot(String title, String loss, int series, List<Trace> fits) {
    super(title);
    this.loss = loss;
    this.series = series;
    this.fits = List.copyOf(fits);
  }

  @Override
  Dimension bodySize() {
    return BODY;
  }

  @Override
  String contents() {
    return loss
        + " by round; rounds kept: "
        + Checks.listed(fits.stream().map(fit -> Integer.toString(fit.rounds())).toList());
  }

  @Override
  Legend legend() {
    return new Legend(
        List.of(
            Legend.Entry.line(
                lineColour(),
                Palette.solid(1.2f),
                fits.size() == 1 ? "the fit" : "each of " + fits.size() + " fits",
                ""),
            Legend.Entry.dot(Palette.INK, "the last round kept")));
  }

  @Override
  void paintBody(Graphics2D g, Rectangle area) {
    int rounds = fits.stream().mapToInt(fit -> fit.losses().size() - 1).max().orElse(0);
    Span losses =
        Span.of(
            fits.stream().flatMap(fit -> fit.losses().stream()).mapToDouble(Double::doubleValue));
    Axes axes = new Axes("Round", new Span(0, Math.max(5, rounds)), loss, losses.padded());
    axes.setDotSize(6);
    for (Trace fit : fits) {
      double[] ys = fit.losses().stream().mapToDouble(Double::doubleValue).toArray();
      axes.curve(
          IntStream.range(0, ys.length).asDoubleStream().toArray(),
          ys,
          lineColour(),
          Palette.solid(1.2f));
      int kept = Math.min(fit.rounds(), ys.length - 1);
      axes.dots(new double[] {kept}, new double[] {ys[kept]}, Palette.INK);
    }
    axes.paint(g, area);
  }

  private Color lineColour() {
    return Palette.faded(Palette.colour(series), fits.size() == 1 ? 1 : 0.55);
  }
}
