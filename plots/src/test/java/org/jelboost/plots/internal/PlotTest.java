package org.jelboost.plots.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocCurve;
import org.jelboost.roc.Scores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
  private static final Scores SCORES =
      Scores.ofClasses(
          new double[] {1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8},
          new double[] {3, 5, 5, 6, 7, 7, 8, 9, 9, 10});

  @Test
  void theShadedPolygonHasThePartialArea() {
    List<RocCurve.Point> top =
        RocPlot.clipped(Auc.withDefaults().curve(SCORES).line(), new RocPlot.Shading(0.05, 0.33));
    double area = 0;
    for (int i = 1; i < top.size(); i++) {
      area +=
          (top.get(i).fpr() - top.get(i - 1).fpr()) * (top.get(i).tpr() + top.get(i - 1).tpr()) / 2;
    }
    assertThat(area).isCloseTo(PartialAuc.between(0.05, 0.33).of(SCORES).value(), within(1e-12));
  }

  @Test
  void theStepsEncloseTheAveragePrecision() {
    List<AveragePrecision.Point> corners =
        PrecisionRecallPlot.corners(AveragePrecision.curve(SCORES));
    double area = 0;
    for (int i = 1; i < corners.size(); i++) {
      AveragePrecision.Point from = corners.get(i - 1);
      AveragePrecision.Point to = corners.get(i);
      area += (to.recall() - from.recall()) * (to.precision() + from.precision()) / 2;
    }
    assertThat(area).isCloseTo(AveragePrecision.withDefaults().of(SCORES).value(), within(1e-12));
  }

  @Test
  void precisionIsDrawnUpwardsAndRecallAcross() throws IOException {
    Estimate area = AveragePrecision.withDefaults().of(SCORES);
    List<AveragePrecision.Point> points =
        List.of(new AveragePrecision.Point(0.5, 1), new AveragePrecision.Point(1, 0.75));
    Plot plot =
        new PrecisionRecallPlot(
            "PR", List.of(new PrecisionRecallPlot.Curve("m", 0, points, area)), 0.25);
    BufferedImage image = image(plot);
    Rectangle line =
        extent(image.getSubimage(0, 0, image.getWidth(), image.getHeight() / 2), Palette.colour(0));
    assertThat((double) line.height / line.width).isCloseTo(0.25, within(0.03));
    assertThat(plot.description())
        .startsWith("PR: m, average precision 0.")
        .endsWith("; chance 0.250");
  }

  @Test
  void intervalsAreDrawnToScale() throws IOException {
    BufferedImage image =
        image(
            intervals(
                new IntervalPlot.Row("", "wide", 0, 0.5, 0.2, 1.0, ""),
                new IntervalPlot.Row("", "narrow", 1, 0.7, 0.6, 0.8, "")));
    Rectangle wide = extent(image, Palette.colour(0));
    Rectangle narrow = extent(image, Palette.colour(1));
    assertThat((narrow.getMinX() - wide.getMinX()) / wide.width).isCloseTo(0.5, within(0.01));
    assertThat((narrow.getMaxX() - wide.getMinX()) / wide.width).isCloseTo(0.75, within(0.01));
    assertThat(narrow.getMinY()).isGreaterThan(wide.getMaxY());
  }

  @Test
  void barsAreDrawnLargestFirstAndFewAreShown() {
    Map<String, Double> shares = new HashMap<>();
    IntStream.rangeClosed(1, 40).forEach(i -> shares.put("x" + i, i / 820.0));
    assertThat(new ImportancePlot("Importance", 0, shares).description())
        .startsWith("Importance: x40, 4.9%; x39")
        .endsWith("x29, 3.5%");
  }

  @Test
  void markupIsDrawnAsItStands() throws IOException {
    String label = "<html><b>\"a\"&amp;";
    BufferedImage image = image(new RocPlot(label, List.of(), 0.95, Optional.empty()));
    Rectangle title = extent(image.getSubimage(0, 0, image.getWidth(), 64), Palette.INK);
    assertThat(title.width / 2.0).isCloseTo(Lettering.TITLE.width(label), within(5.0));
  }

  @Test
  void longNamesKeepBothEnds() {
    String fitted = Lettering.LABEL.fit("first\n" + "😀".repeat(5000) + " last", 150);
    assertThat(fitted).startsWith("first ").contains("😀…😀").endsWith(" last");
    assertThat(Lettering.LABEL.width(fitted)).isLessThanOrEqualTo(150);
  }

  @Test
  void figuresTellTheLimitsApart() {
    assertThat(Figures.interval(0.8429, 0.6426, 0.9749)).isEqualTo("0.843 (0.643 to 0.975)");
    assertThat(Figures.interval(0.99971, 0.99952, 0.99984))
        .isEqualTo("0.99971 (0.99952 to 0.99984)");
    assertThat(Figures.interval(1, Double.NaN, Double.NaN)).isEqualTo("1.000 (no interval)");
    assertThat(Figures.interval(Double.NaN, Double.NaN, Double.NaN)).isEqualTo("undefined");
    assertThat(Figures.percent(0.57)).isEqualTo("57%");
  }

  @Test
  void tenCurvesAllLookDifferent() {
    assertThat(
            IntStream.range(0, 10)
                .mapToObj(series -> List.of(Palette.colour(series), Palette.stroke(series))))
        .doesNotHaveDuplicates();
  }

  @Test
  void undefinedResultsAreSaidToBeSo() throws IOException {
    Scores oneClass = Scores.ofClasses(new double[] {1, 2}, new double[0]);
    Auc auc = Auc.withDefaults();
    Plot roc =
        new RocPlot(
            "ROC",
            List.of(new RocPlot.Curve("m", 0, auc.curve(oneClass), auc.of(oneClass))),
            0.95,
            Optional.of(new RocPlot.Shading(0, 0.1)));
    Plot forest = intervals(IntervalPlot.Row.of("m", 0, auc.of(oneClass)));
    assertThat(roc.description()).isEqualTo("ROC: m, AUC undefined");
    assertThat(extent(image(roc), Palette.BLUE).height).as("only the legend's key").isLessThan(6);
    assertThat(extent(image(forest), Palette.BLUE).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-150, 1e-9, 2e-4, 1e9, 1e150})
  @Tag("slow")
  void valuesOfAnySizeAreDrawn(double scale) throws IOException {
    double[] observed = IntStream.range(0, 50).mapToDouble(i -> scale * i).toArray();
    double[][] quantiles =
        Arrays.stream(observed)
            .mapToObj(y -> new double[] {y - scale, y, y + scale})
            .toArray(double[][]::new);
    Plot fan = new QuantileFanPlot("Fan", "y", 0, List.of(0.1, 0.5, 0.9), quantiles, observed);
    Plot curve =
        new LearningCurvePlot(
            "Curve",
            "loss",
            0,
            List.of(
                new LearningCurvePlot.Trace(
                    List.of(3 * scale, scale, scale, 2 * scale, 2 * scale, 3 * scale), 1)));
    assertThat(extent(image(fan), Palette.BLUE).width).isGreaterThan(500);
    assertThat(extent(image(curve), Palette.BLUE).width).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 90, 150, 300})
  void aSqueezedWindowStillPaints(int side) {
    Auc auc = Auc.withDefaults();
    for (Plot plot :
        List.of(
            new RocPlot(
                "ROC",
                List.of(new RocPlot.Curve("m", 0, auc.curve(SCORES), auc.of(SCORES))),
                0.95,
                Optional.empty()),
            intervals(IntervalPlot.Row.of("m", 0, auc.of(SCORES))))) {
      PlotView view = new PlotView(plot);
      view.setSize(side, side);
      BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
      view.paint(image.createGraphics());
      assertThat(new Color(image.getRGB(0, 0))).isEqualTo(Color.WHITE);
    }
  }

  private static Plot intervals(IntervalPlot.Row... rows) {
    return new IntervalPlot("Intervals", "AUC", OptionalDouble.empty(), List.of(rows));
  }

  private static BufferedImage image(Plot plot) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Plot.png(List.of(plot), 2)));
  }

  /** The box around all pixels of exactly this colour. */
  private static Rectangle extent(BufferedImage image, Color colour) {
    Rectangle box = new Rectangle(-1, -1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) == colour.getRGB()) {
          box.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return box;
  }
}
