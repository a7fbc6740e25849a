package org.jelboost.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.el.internal.Matrices;
import org.jelboost.internal.Checks;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.internal.split.ClassSizes;
import org.jelboost.model.FitListener;
import org.jelboost.roc.Auc;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.Cutoff;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Sensitivity;
import org.jelboost.roc.Vus;
import org.jspecify.annotations.Nullable;

/**
 * What to measure. With the defaults, classes get the AUC, the error rate and the log loss, and
 * numbers the measures of a {@link org.jelboost.stats.loss.Scorecard}. Instances are immutable.
 */
public final class Measures {
  private double level = Estimate.DEFAULT_LEVEL;
  private @Nullable IntervalMethod method;
  private @Nullable String positive;
  private List<String> order = List.of();
  private boolean isSettled;
  private List<Quantity> partialAreas = List.of();
  private List<Quantity> sensitivities = List.of();
  private boolean averagePrecision;
  private OptionalDouble threshold = OptionalDouble.empty();
  private int permutations;
  private FitListener listener = FitListener.NONE;

  private Measures() {}

  public static Measures withDefaults() {
    return new Measures();
  }

  /** Sets the confidence level, in (0, 1). The default is 0.95. */
  public Measures withLevel(double confidence) {
    return changed(copy -> copy.level = Checks.insideUnit("level", confidence));
  }

  /** Sets the method of the ROC measures, for single models and for differences alike. */
  public Measures withMethod(IntervalMethod chosen) {
    return changed(copy -> copy.method = chosen);
  }

  /**
   * Names the class to set against the rest. Without one, two classes follow the rule of {@link
   * Scores#positive()}, and of more classes each takes its turn, beside their macro AUC.
   */
  public Measures withPositive(String label) {
    return changed(copy -> copy.positive = label);
  }

  /** Orders the classes, lowest first. Three or more get the VUS; of two, the last is positive. */
  public Measures withOrder(List<String> lowestFirst) {
    return changed(copy -> copy.order = List.copyOf(lowestFirst));
  }

  /** Adds the {@link PartialAuc}, raw and standardized, between these false positive rates. */
  public Measures withPartialAuc(double minFpr, double maxFpr) {
    PartialAuc raw = PartialAuc.between(minFpr, maxFpr);
    List<Quantity> areas =
        Stream.of(
                Quantity.of(Metric.PAUC, raw),
                Quantity.of(Metric.PAUC_STANDARDIZED, raw.withScale(PartialAuc.Scale.STANDARDIZED)))
            .map(area -> area.with("min_fpr", minFpr).with("max_fpr", maxFpr))
            .toList();
    return changed(copy -> copy.partialAreas = areas);
  }

  /** Adds the {@link Sensitivity} at each of these false positive rates. */
  public Measures withSensitivitiesAt(List<Double> fprs) {
    List<Quantity> points =
        fprs.stream()
            .map(fpr -> Quantity.of(Metric.TPR, Sensitivity.at(fpr)).with("fpr", fpr))
            .toList();
    return changed(copy -> copy.sensitivities = points);
  }

  /** Adds the {@link AveragePrecision}. */
  public Measures withAveragePrecision() {
    return changed(copy -> copy.averagePrecision = true);
  }

  /** Adds the sensitivity, specificity and predictive values of a {@link Cutoff} at this score. */
  public Measures withThreshold(double score) {
    Checks.require(Double.isFinite(score), "threshold", score, "finite");
    return changed(copy -> copy.threshold = OptionalDouble.of(score));
  }

  /**
   * Adds a {@link org.jelboost.roc.PermutationTest} of each cross-validated trial, which refits its
   * learner on {@code count} shuffles of the labels and tells {@code progress} of each fit.
   */
  public Measures withPermutations(int count, FitListener progress) {
    return changed(
        copy -> {
          copy.permutations = Checks.atLeast("permutations", count, 1);
          copy.listener = progress;
        });
  }

  /**
   * These measures with the positive class chosen from the counts in the tables, which share their
   * target. Subsets of the rows then all get the same one.
   *
   * @throws org.jelboost.InvalidInputException if a class that was named does not exist
   */
  public Measures settledOn(Table first, Table... more) {
    double[] sizes =
        Arrays.stream(more)
            .map(ClassSizes::of)
            .reduce(ClassSizes.of(first), (sum, each) -> Matrices.step(sum, 1, each));
    Measures settled =
        settledOn(sizes, () -> PositiveLabel.of(first.schema().target().levels(), sizes));
    settled.applyTo(Scores.of(first, new double[first.rowCount()]));
    return settled;
  }

  private Measures settledOn(double[] sizes, Supplier<String> usual) {
    boolean twoClasses = Arrays.stream(sizes).filter(size -> size > 0).count() <= 2;
    return changed(
        copy -> {
          copy.isSettled = true;
          if (positive == null && order.size() == 2) {
            copy.positive = order.get(1);
          } else if (positive == null && order.isEmpty() && twoClasses && !isSettled) {
            copy.positive = usual.get();
          }
        });
  }

  public double level() {
    return level;
  }

  /** The positive class, if one was named or {@linkplain #settledOn settled}. */
  public Optional<String> positive() {
    return Optional.ofNullable(positive);
  }

  /** The classes from lowest to highest; empty if they have no order. */
  public List<String> order() {
    return order;
  }

  /** The scores with the positive class and the order, where those were named. */
  public Scores applyTo(Scores scores) {
    Scores ordered = order.isEmpty() ? scores : scores.withOrder(order);
    return positive == null ? ordered : ordered.withPositive(positive);
  }

  /** The AUC at this level and by this method, which also draws curves. */
  public Auc auc() {
    return tuned(Auc.withDefaults());
  }

  /**
   * Every measure of scores that is asked for or always on offer, before the classes select among
   * them.
   */
  public List<Quantity> rocQuantities() {
    Stream<Quantity> rankings =
        Stream.of(
                List.of(
                    Quantity.of(Metric.VUS, Vus.withDefaults()),
                    Quantity.of(Metric.AUC, Auc.withDefaults()),
                    Quantity.of(Metric.AUC_MACRO, MacroAuc.withDefaults())),
                partialAreas,
                sensitivities,
                averagePrecision
                    ? List.of(
                        Quantity.of(Metric.AVERAGE_PRECISION, AveragePrecision.withDefaults()))
                    : List.<Quantity>of())
            .flatMap(List::stream)
            .map(quantity -> quantity.measuredBy(measure -> tuned(measure)));
    return Stream.concat(rankings, threshold.stream().boxed().flatMap(this::sharesAt)).toList();
  }

  private Stream<Quantity> sharesAt(double score) {
    return Arrays.stream(Cutoff.Share.values())
        .map(
            share ->
                Quantity.of(Cutoff.at(score).withLevel(level), share).with("threshold", score));
  }

  /** The first of the {@link #rocQuantities()} with this metric, which must be among them. */
  public Quantity rocQuantity(Metric metric) {
    return rocQuantities().stream()
        .filter(quantity -> quantity.metric() == metric)
        .findFirst()
        .orElseThrow(() -> new InvalidInputException("no " + metric.title() + " is asked for"));
  }

  /** Measures trials of one plan, and compares the first with each other one. */
  public Measurements of(Trial first, Trial... others) {
    return of(Stream.concat(Stream.of(first), Arrays.stream(others)).toList());
  }

  /** As {@link #of(Trial, Trial...)}. */
  public Measurements of(List<Trial> trials) {
    Checks.atLeast("the number of trials", trials.size(), 1);
    return new TrialMeasurer(this, trials, permutations, listener).measure();
  }

  /** Takes the ROC measures of scores of the same cases, and compares the first with each other. */
  public Measurements ofScores(List<NamedScores> models) {
    Checks.atLeast("the number of models", models.size(), 1);
    Scores first = models.get(0).scores();
    Measures settled =
        settledOn(first.labels().stream().mapToDouble(first::count).toArray(), first::positive);
    RocMeasurer measurer = new RocMeasurer(settled, first);
    List<Measurement> all = new ArrayList<>();
    models.forEach(model -> all.addAll(measurer.estimates(model)));
    all.addAll(measurer.differences(models));
    return new Measurements(all, List.of());
  }

  private <M extends RocMeasure<M>> M tuned(RocMeasure<M> measure) {
    M atLevel = measure.withLevel(level);
    return method == null ? atLevel : atLevel.withMethod(method);
  }

  private Measures changed(Consumer<Measures> change) {
    Measures copy = new Measures();
    copy.level = level;
    copy.method = method;
    copy.positive = positive;
    copy.order = order;
    copy.isSettled = isSettled;
    copy.partialAreas = partialAreas;
    copy.sensitivities = sensitivities;
    copy.averagePrecision = averagePrecision;
    copy.threshold = threshold;
    copy.permutations = permutations;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }
}
