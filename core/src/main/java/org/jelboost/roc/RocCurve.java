package org.jelboost.roc;

import static org.jelboost.roc.Ranking.NEGATIVE;
import static org.jelboost.roc.Ranking.POSITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;

/**
 * A ROC curve with pointwise intervals, as data for a plot; see {@link Auc#curve}. Under
 * cross-validation it is the mean of the folds' curves at each false positive rate.
 */
public final class RocCurve {
  private static final int LINE_SEGMENTS = 2000;
  private static final int BAND_SEGMENTS = 100;

  /** A false and a true positive rate. */
  public record Point(double fpr, double tpr) {}

  /** The smoothed true positive rate at a false positive rate, with its limits. */
  public record Interval(double fpr, double tpr, double lower, double upper) {}

  private final List<Point> line;
  private final List<Interval> band;

  private RocCurve(List<Point> line, List<Interval> band) {
    this.line = List.copyOf(line);
    this.band = List.copyOf(band);
  }

  /**
   * The empirical curve from (0, 0) to (1, 1), to be joined by straight segments. It has every
   * corner, or for large samples a point at every 0.0005 of the false positive rate. It is empty
   * when the AUC is undefined.
   */
  public List<Point> line() {
    return line;
  }

  /**
   * The {@link Sensitivity} at 0.01, 0.02, …, 0.99; empty when the AUC has no interval. Each
   * interval holds for its own rate: joined up, they are not a band for the whole curve.
   *
   * <p>Nor need the limits rise with the rate. An interval widens with the slope of the curve,
   * which near the left end rests on a few negatives and so changes from one rate to the next.
   */
  public List<Interval> band() {
    return band;
  }

  static RocCurve of(Scores scores, Inference inference) {
    RankEstimator auc = new AucEstimator();
    Comparand model = new Comparand(auc, List.of(scores));
    List<Strata> repeats = model.repeats();
    if (repeats.stream().anyMatch(strata -> strata.obstacleToEstimate().isPresent())) {
      return new RocCurve(List.of(), List.of());
    }
    List<RankedFolds> ranked =
        repeats.stream().map(strata -> new RankedFolds(strata, auc)).toList();
    List<Interval> band = new ArrayList<>();
    for (int i = 1; i < BAND_SEGMENTS && repeats.get(0).obstacleToInterval().isEmpty(); i++) {
      double fpr = (double) i / BAND_SEGMENTS;
      RankEstimator point = Sensitivity.at(fpr).estimator();
      boolean mayMerge = scores.cases().areExchangeable();
      Analysis analysis =
          model.analyse(
              point, r -> mayMerge ? ranked.get(r).merged(point) : ranked.get(r).caseByCase(point));

      Estimate tpr = inference.estimate(analysis);
      if (analysis.jel() != null) {
        band.add(new Interval(fpr, tpr.value(), tpr.lower(), tpr.upper()));
      }
    }
    return new RocCurve(
        meanLine(ranked.stream().flatMap(run -> run.rankings().stream()).toList()), band);
  }

  private static List<Point> meanLine(List<Ranking> folds) {
    List<Point> line = new ArrayList<>();
    for (double fpr : rates(folds)) {
      double arriving = 0;
      double leaving = 0;
      for (Ranking fold : folds) {
        arriving += height(fold, fold.firstStepUnder(fpr), fpr);
        leaving += height(fold, fold.firstStepUnder(Math.nextUp(fpr)), fpr);
      }
      line.add(new Point(fpr, arriving / folds.size()));
      if (leaving > arriving) {
        line.add(new Point(fpr, leaving / folds.size()));
      }
    }
    return line;
  }

  private static double[] rates(List<Ranking> folds) {
    if (folds.stream().mapToLong(Ranking::steps).sum() > 2 * LINE_SEGMENTS) {
      return IntStream.rangeClosed(0, LINE_SEGMENTS)
          .mapToDouble(i -> (double) i / LINE_SEGMENTS)
          .toArray();
    }
    return folds.stream().flatMapToDouble(RocCurve::corners).distinct().sorted().toArray();
  }

  private static DoubleStream corners(Ranking fold) {
    return IntStream.rangeClosed(0, fold.steps())
        .mapToDouble(step -> fold.rateFrom(NEGATIVE, step));
  }

  /**
   * The height at {@code fpr} of the segment between the corners {@code step} and the one before.
   */
  private static double height(Ranking fold, int step, double fpr) {
    if (step == 0 || step > fold.steps()) {
      return step == 0 ? 1 : 0;
    }
    double left = fold.rateFrom(NEGATIVE, step);
    double along = (fpr - left) / (fold.rateFrom(NEGATIVE, step - 1) - left);
    double bottom = fold.rateFrom(POSITIVE, step);
    double top = fold.rateFrom(POSITIVE, step - 1);
    return along == 1 ? top : bottom + along * (top - bottom);
  }
}
