package org.jelboost.stats.loss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.internal.Contributions;
import org.jelboost.el.internal.Instability;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;
import org.jelboost.stats.internal.RowMeans;
import org.jelboost.stats.internal.Vectors;

/**
 * How the rows of a {@link Scorecard} came about.
 *
 * @param areSampling whether the weights were declared to be sampling weights
 * @param folds each row's fold; empty for a fixed model
 * @param replicas none, or the two that show how stable the learner is
 * @param parts each row's part in the replicas
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier, which is never compared.
record RowSetting(
    double[] weights,
    boolean areSampling,
    StudyDesign design,
    int[] folds,
    List<Scorecard> replicas,
    int[] parts) {
  static RowSetting of(int rows) {
    return new RowSetting(
        Vectors.filled(rows, 1), false, StudyDesign.INDEPENDENT, new int[0], List.of(), new int[0]);
  }

  RowSetting withWeights(double[] given, boolean sampling) {
    Checks.sameLength(given.length, "weights", weights.length);
    Arrays.stream(given).forEach(weight -> Checks.nonNegative("a row's weight", weight));
    return new RowSetting(
        sampling ? RowWeights.fromOne(given) : given.clone(),
        sampling,
        design,
        folds,
        replicas,
        parts);
  }

  RowSetting withDesign(StudyDesign other) {
    return new RowSetting(
        weights, areSampling, other.checkedFor(weights.length), folds, replicas, parts);
  }

  RowSetting withFolds(int[] foldOfRow) {
    Checks.sameLength(foldOfRow.length, "folds", weights.length);
    return new RowSetting(weights, areSampling, design, foldOfRow.clone(), replicas, parts);
  }

  RowSetting withReplicas(List<Scorecard> two, int[] partOfRow) {
    Checks.sameLength(partOfRow.length, "parts", weights.length);
    return new RowSetting(weights, areSampling, design, folds, two, partOfRow.clone());
  }

  /** Equal sampling weights are no weights at all. */
  boolean areCounts() {
    return areSampling
        ? Arrays.stream(weights).allMatch(weight -> weight == 0 || weight == 1)
        : RowWeights.areWhole(weights);
  }

  RowMeans means(double level) {
    return new RowMeans(design, areCounts(), 1, level);
  }

  /** What a reader should know of the weights. */
  List<String> warnings() {
    if (!areCounts()) {
      return areSampling ? List.of() : List.of(RowWeights.FRACTIONAL);
    }
    return design.isIndependent()
        ? RowWeights.doubts(
            Arrays.stream(weights).sum(),
            Arrays.stream(weights).filter(weight -> weight > 0).count())
        : List.of();
  }

  /**
   * An estimate for one model, or for the first of two minus the second, widened for any folds.
   *
   * @param ofReplicas what each row adds to the measure, given one replica of each model
   */
  static Estimate estimate(
      List<RowSetting> models,
      double level,
      Function<List<Scorecard>, Optional<Contributions>> ofReplicas,
      Function<RowMeans, Estimate> interval) {
    RowSetting first = models.get(0);
    List<String> warnings = new ArrayList<>(first.warnings());
    double inflation = 1;
    if (models.stream().anyMatch(model -> Instability.affects(model.folds, first.design))) {
      boolean alike =
          models.stream()
              .allMatch(
                  model -> !model.replicas.isEmpty() && Arrays.equals(model.parts, first.parts));
      List<Contributions> two =
          IntStream.range(0, alike ? 2 : 0)
              .mapToObj(
                  r ->
                      ofReplicas.apply(
                          models.stream().map(model -> model.replicas.get(r)).toList()))
              .flatMap(Optional::stream)
              .filter(rows -> Double.isFinite(rows.estimate()))
              .toList();
      if (two.size() < 2) {
        warnings.add(Instability.UNMEASURED_WARNING);
      }
      inflation =
          two.size() < 2
              ? Instability.UNMEASURED
              : Instability.measured(two.get(0), two.get(1), first.parts, first.design);
    }
    EstimateBuilder result = interval.apply(first.means(level).inflated(inflation)).toBuilder();
    warnings.forEach(result::warning);
    return result.build();
  }
}
