package org.jelboost.stats.loss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.Difference;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.el.Status;
import org.jelboost.internal.Checks;
import org.jelboost.internal.QuantileLevels;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.loss.internal.RowLosses;
import org.jspecify.annotations.Nullable;

/**
 * The {@linkplain Measure measures} of one model's predictions, with their intervals. Every host
 * reports these.
 *
 * <p>The intervals are for a fixed model on independent rows that it has not seen, unless {@link
 * #withDesign}, {@link #withSamplingWeights} or {@link #withFolds} says otherwise; of the engine's
 * settings only the level then applies. A row whose truth is NaN is left out; one whose prediction
 * is NaN is left out and counted in a warning. Nothing is estimated until it is asked for, and what
 * the rows do not allow is undefined, with the reason. Instances are immutable.
 *
 * <p>Error rate and coverage use the mid-p interval, and other losses allow for a larger one than
 * any that was seen. Pooled folds pull the rank correlation of a nearly constant model below 0, as
 * each fold's mean leans away from its test rows.
 */
public final class Scorecard extends LikelihoodMethod<Scorecard> {
  private final Rows rows;
  private final RowSetting setting;

  /** What was predicted. Losses are made on request, to spare memory; classes have no points. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier, which is never compared.
  private record Rows(
      double[] truths,
      Map<Measure, Supplier<RowLosses>> losses,
      @Nullable PointPredictions points,
      boolean isRepeated) {}

  private Scorecard(EmpiricalLikelihood likelihood, Rows rows, RowSetting setting) {
    super(likelihood, other -> new Scorecard(other, rows, setting));
    this.rows = rows;
    this.setting = setting;
  }

  /** The error rate of a classifier, from the index of each row's true and predicted class. */
  public static Scorecard ofClasses(double[] labels, double[] predicted) {
    RowLosses errors = RowLosses.error(labels, predicted);
    return of(labels.clone(), Map.of(Measure.ERROR, () -> errors), null);
  }

  /** The error rate, and the log loss of probabilities that are indexed by row and by class. */
  public static Scorecard ofClasses(double[] labels, double[] predicted, double[][] probabilities) {
    RowLosses errors = RowLosses.error(labels, predicted);
    RowLosses surprises = RowLosses.logLoss(labels, probabilities);
    Map<Measure, Supplier<RowLosses>> losses = new LinkedHashMap<>();
    losses.put(Measure.ERROR, () -> errors.gradedBy(surprises));

    losses.put(Measure.LOG_LOSS, () -> surprises);
    return of(labels.clone(), losses, null);
  }

  /**
   * The measures of {@link #ofQuantiles}, for a regressor whose prediction counts as the median.
   */
  public static Scorecard ofNumbers(double[] targets, double[] predictions) {
    return ofColumns(targets, List.of(0.5), List.of(predictions.clone()));
  }

  /**
   * The mean absolute and squared error, the rank correlation and the test of symmetry, for
   * predictions of the mean. A mean promises no coverage.
   */
  public static Scorecard ofMeans(double[] targets, double[] predictions) {
    return ofColumns(targets, predictions.clone(), List.of(), List.of());
  }

  /**
   * The pinball loss and the coverage of each quantile. The one nearest the median also gets the
   * mean absolute and squared error, the rank correlation and the test of symmetry.
   *
   * @param levels rising, each in (0, 1)
   * @param quantiles indexed by row and then by level
   */
  public static Scorecard ofQuantiles(double[] targets, List<Double> levels, double[][] quantiles) {
    Checks.atLeast("the number of quantiles", levels.size(), 1);
    for (double[] row : quantiles) {
      Checks.require(
          row.length == levels.size(), "a row's quantiles", row.length, "one for each level");
    }
    return ofColumns(
        targets,
        levels,
        IntStream.range(0, levels.size())
            .mapToObj(level -> Vectors.of(quantiles.length, row -> quantiles[row][level]))
            .toList());
  }

  /**
   * Several cross-validations of the same rows, with the weights and settings of the first. Each
   * row's loss is its mean over them, so repeats add no cases. The rank correlation and the test of
   * symmetry are those of the first.
   */
  public static Scorecard ofRepeats(List<Scorecard> repeats) {
    Checks.atLeast("the number of repeats", repeats.size(), 1);
    List<Scorecard> all = List.copyOf(repeats);
    Scorecard first = all.get(0);
    all.forEach(first::requireSameRows);
    Map<Measure, Supplier<RowLosses>> losses = new LinkedHashMap<>();
    for (Measure measure : first.rows.losses.keySet()) {
      losses.put(
          measure,
          () ->
              RowLosses.average(
                  all.stream().map(each -> each.losses(measure, each.setting)).toList()));
    }
    return new Scorecard(
        first.likelihood(),
        new Rows(first.rows.truths, losses, first.rows.points, repeats.size() > 1),
        first.setting);
  }

  /**
   * Sets row weights, finite and not negative. A whole number counts as that many rows. If any is
   * fractional, they are all taken as {@linkplain #withSamplingWeights sampling weights}.
   */
  public Scorecard withWeights(double[] rowWeights) {
    return new Scorecard(likelihood(), rows, setting.withWeights(rowWeights, false));
  }

  /** Sets weights whose scale means nothing, such as a survey's. Each row stays one observation. */
  public Scorecard withSamplingWeights(double[] rowWeights) {
    return new Scorecard(likelihood(), rows, setting.withWeights(rowWeights, true));
  }

  /** Says which rows belong together. Intervals and tests then count groups or blocks of time. */
  public Scorecard withDesign(StudyDesign design) {
    return new Scorecard(likelihood(), rows, setting.withDesign(design));
  }

  /**
   * Says which cross-validation fold predicted each row. Intervals are then widened for the
   * training rows that the folds share: by a fixed factor unless there are {@linkplain
   * #withReplicas replicas}, and not at all if the folds follow one another in time.
   */
  public Scorecard withFolds(int[] folds) {
    return new Scorecard(likelihood(), rows, setting.withFolds(folds));
  }

  /** Says how stable the learner is, as {@link org.jelboost.roc.Scores#withReplicas} does. */
  public Scorecard withReplicas(Scorecard one, Scorecard other, int[] parts) {
    for (Scorecard replica : List.of(one, other)) {
      Checks.sameLength(replica.rows.truths.length, "predictions of a replica", rows.truths.length);
    }
    return new Scorecard(likelihood(), rows, setting.withReplicas(List.of(one, other), parts));
  }

  /** The measures that suit these predictions, in the order in which reports list them. */
  public List<Measure> measures() {
    List<Measure> measures = new ArrayList<>(rows.losses.keySet());
    if (rows.points != null) {
      measures.add(measures.indexOf(Measure.MSE) + 1, Measure.RANK_CORRELATION);
    }
    return List.copyOf(measures);
  }

  /**
   * One measure with its interval.
   *
   * @throws InvalidInputException if it is not among the {@link #measures()}
   */
  public Estimate estimate(Measure measure) {
    return estimate(List.of(this), measure);
  }

  /** The measure of one model, or that of the first of two minus the second's. */
  private Estimate estimate(List<Scorecard> models, Measure measure) {
    if (!measure.equals(Measure.RANK_CORRELATION) || rows.points == null) {
      return estimate(
          models,
          each ->
              each.stream()
                  .map(card -> card.losses(measure, setting))
                  .reduce(RowLosses::minus)
                  .orElseThrow());
    }
    Function<List<Scorecard>, RankAgreement> agreement =
        each ->
            new RankAgreement(
                each.stream().map(card -> Objects.requireNonNull(card.rows.points)).toList(),
                setting);
    return ofFirstRepeat(
        RowSetting.estimate(
            models.stream().map(card -> card.setting).toList(),
            likelihood().level(),
            agreement.andThen(RankAgreement::contributions),
            means -> agreement.apply(models).estimate(likelihood(), means)));
  }

  private Estimate estimate(List<Scorecard> models, Function<List<Scorecard>, RowLosses> losses) {
    return RowSetting.estimate(
        models.stream().map(card -> card.setting).toList(),
        likelihood().level(),
        replicas -> Optional.of(losses.apply(replicas).contributions()),
        means -> losses.apply(models).estimate(likelihood(), means));
  }

  /** The pinball loss averaged over the quantiles; empty for classes. */
  public Optional<Estimate> meanPinball() {
    List<Measure> each =
        measures().stream().filter(measure -> measure.kind() == Measure.Kind.PINBALL).toList();
    Function<List<Scorecard>, RowLosses> mean =
        only ->
            RowLosses.average(
                each.stream().map(measure -> only.get(0).losses(measure, setting)).toList());
    return each.isEmpty() ? Optional.empty() : Optional.of(estimate(List.of(this), mean));
  }

  /**
   * The sign-flip test that the residuals are symmetric about 0, read by {@link Estimate#pValue()};
   * empty for classes. A small p-value says that the errors are biased or skewed.
   */
  public Optional<Estimate> residualSymmetry() {
    return Optional.ofNullable(rows.points)
        .map(points -> ofFirstRepeat(points.residualSymmetry(setting, likelihood())));
  }

  /**
   * This model minus each rival, row by row, in each measure that it shares with any of them.
   * Coverage is left out, as neither more nor less of it is better.
   *
   * <p>P-values are adjusted for the number of rivals, within each measure. A difference has none
   * if it is the same in every row, as 0 is then outside the hull however few the rows.
   *
   * @return for each measure, a difference for each rival; it is undefined if the rival lacks that
   *     measure
   * @throws InvalidInputException if a rival has other truths or weights, or another order of rows
   */
  public Map<Measure, List<Difference>> compare(List<Scorecard> rivals) {
    rivals.forEach(this::requireSameRows);
    Map<Measure, List<Difference>> differences = new LinkedHashMap<>();
    for (Measure measure : measures()) {
      if (measure.kind() != Measure.Kind.COVERAGE
          && rivals.stream().anyMatch(rival -> rival.measures().contains(measure))) {
        differences.put(
            measure,
            Difference.adjusted(
                rivals.stream().map(rival -> tested(minus(rival, measure))).toList()));
      }
    }
    return Collections.unmodifiableMap(differences);
  }

  /** One line for each measure. */
  @Override
  public String toString() {
    Function<Estimate, String> verdict =
        test ->
            test.status() == Status.OK ? "p = " + Checks.rounded(test.pValue()) : test.toString();
    return Stream.concat(
            measures().stream().map(measure -> measure + ": " + estimate(measure)),
            residualSymmetry().map(verdict).map("residual symmetry: "::concat).stream())
        .collect(Collectors.joining("\n"));
  }

  private static Difference tested(Estimate gap) {
    return Difference.of(gap, gap.statusAt(0) == Status.OK ? gap.pValue(0) : Double.NaN);
  }

  private Estimate minus(Scorecard rival, Measure measure) {
    if (!rival.measures().contains(measure)) {
      return Results.undefined(likelihood(), "the rival has no " + measure).build();
    }
    return estimate(List.of(this, rival), measure);
  }

  private RowLosses losses(Measure measure, RowSetting weighted) {

    Supplier<RowLosses> losses = rows.losses.get(measure);
    if (losses == null) {
      throw new InvalidInputException(
          "these predictions have no %s, only %s"
              .formatted(
                  measure, Checks.listed(measures().stream().map(Measure::toString).toList())));
    }
    return losses.get().withWeights(weighted.weights());
  }

  private Estimate ofFirstRepeat(Estimate estimate) {
    return rows.isRepeated
        ? estimate.toBuilder()
            .warning("the rank correlation and the residual symmetry are those of the first repeat")
            .build()
        : estimate;
  }

  private void requireSameRows(Scorecard other) {
    double[] weights = setting.weights();
    Checks.sameLength(other.rows.truths.length, "predictions of another model", weights.length);
    if (!setting.design().equals(other.setting.design())
        || setting.areCounts() != other.setting.areCounts()) {
      throw new InvalidInputException(
          "the predictions must be for the same rows, but their groups, times or kinds of weight differ");
    }
    for (int row = 0; row < weights.length; row++) {
      double gap = rows.truths[row] - other.rows.truths[row];
      if (Math.abs(gap) > 0 || weights[row] != other.setting.weights()[row]) {
        throw new InvalidInputException(
            "the predictions must be for the same rows in the same order, but the truth or the weight differs in row "
                + (row + 1));
      }
    }
  }

  private static Scorecard ofColumns(
      double[] targets, List<Double> levels, List<double[]> columns) {
    return ofColumns(targets, columns.get(QuantileLevels.central(levels)), levels, columns);
  }

  private static Scorecard ofColumns(
      double[] targets, double[] central, List<Double> levels, List<double[]> columns) {
    double[] truths = targets.clone();
    Checks.sameLength(central.length, "predictions", truths.length);
    Map<Measure, Supplier<RowLosses>> losses = new LinkedHashMap<>();
    losses.put(Measure.MAE, () -> RowLosses.absoluteError(truths, central));
    losses.put(Measure.MSE, () -> RowLosses.squaredError(truths, central));
    Map<Measure, Supplier<RowLosses>> coverages = new LinkedHashMap<>();
    for (int index = 0; index < levels.size(); index++) {
      double level = levels.get(index);
      double[] column = columns.get(index);
      losses.put(Measure.pinball(level), () -> RowLosses.pinball(truths, column, level));
      coverages.put(Measure.coverage(level), () -> RowLosses.coverage(truths, column));
    }
    losses.putAll(coverages);
    return of(truths, losses, new PointPredictions(truths, central));
  }

  private static Scorecard of(
      double[] truths,
      Map<Measure, Supplier<RowLosses>> losses,
      @Nullable PointPredictions points) {
    return new Scorecard(
        EmpiricalLikelihood.withDefaults(),
        new Rows(truths, losses, points, false),
        RowSetting.of(truths.length));
  }
}
