package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.internal.Contributions;
import org.jelboost.el.internal.Instability;
import org.jelboost.internal.Checks;
import org.jelboost.stats.internal.CompleteRows;

/** What is measured in memory: one model's scores, or the first of two minus the second. */
final class Comparand {
  private final Estimator estimator;
  private final List<Scores> models;
  private final BitSet unscored = new BitSet();
  private final BitSet dropped = new BitSet();
  private final List<String> warnings = new ArrayList<>();

  /** By model and then by repeat. */
  private final List<List<Strata>> strata;

  private final double inflation;

  Comparand(Estimator estimator, List<Scores> models) {
    this.estimator = estimator;
    this.models = models;
    models.forEach(model -> unscored.or(model.unscored()));
    dropped.or(unscored);
    if (!models.get(0).cases().design().isIndependent()) {
      dropIncompleteFolds();
    }
    strata = strataOf(models);
    if (models.size() == 2) {
      checkPaired(strata.get(0), strata.get(1));
    }
    inflation = models.stream().anyMatch(Scores::isCrossValidated) ? instability() : 1;
  }

  private List<List<Strata>> strataOf(List<Scores> each) {
    return each.stream().map(model -> estimator.strataOfRepeats(model, dropped)).toList();
  }

  /** Stretches of time and groups cannot always be stratified, so the other folds must do. */
  private void dropIncompleteFolds() {
    BitSet incomplete = new BitSet();
    List<Strata> all = strataOf(models).stream().flatMap(List::stream).toList();
    all.forEach(each -> incomplete.or(each.layout().inIncompleteFolds()));
    Cases cases = all.get(0).cases();
    boolean leavesSome =
        IntStream.range(0, cases.count()).anyMatch(i -> cases.takesPart(i) && !incomplete.get(i));
    if (!incomplete.isEmpty() && leavesSome) {
      dropped.or(incomplete);
      warnings.add(
          CompleteRows.rows(incomplete.cardinality())
              + " lay in folds that lack a class, and cannot be ranked; fewer folds would keep more");
    }
  }

  private static void checkPaired(List<Strata> first, List<Strata> second) {
    Cases one = first.get(0).cases();
    Cases other = second.get(0).cases();
    if (one.labels().size() != other.labels().size()
        || IntStream.range(0, one.count()).anyMatch(i -> one.classOf(i) != other.classOf(i))) {
      throw new InvalidInputException(
          "a paired comparison needs the same positive class or order, but the models have (%s) and (%s)"
              .formatted(Checks.listed(one.labels()), Checks.listed(other.labels())));
    }
    if (first.size() != second.size()) {
      throw new InvalidInputException(
          "a paired comparison needs as many repeats of each model, but there are %d and %d"
              .formatted(first.size(), second.size()));
    }
  }

  private double instability() {
    List<Scores> first = models.get(0).replicas();
    int[] parts = first.isEmpty() ? null : first.get(0).run().folds();
    if (parts != null && models.stream().allMatch(model -> hasReplicas(model, parts))) {
      List<List<Strata>> replicas =
          models.stream()
              .map(
                  model ->
                      model.replicas().stream()
                          .flatMap(each -> estimator.strataOfRepeats(each, dropped).stream())
                          .toList())
              .toList();
      if (replicas.stream().flatMap(List::stream).allMatch(this::isMeasurable)) {
        IntFunction<Contributions> of =
            r -> replicas.get(0).get(r).contributions(caseByCase(replicas, r));
        return Instability.measured(
            of.apply(0), of.apply(1), parts, models.get(0).cases().design());
      }
    }
    warnings.add(Instability.UNMEASURED_WARNING);
    return Instability.UNMEASURED;
  }

  private static boolean hasReplicas(Scores model, int[] parts) {
    return !model.replicas().isEmpty()
        && Arrays.equals(model.replicas().get(0).run().folds(), parts);
  }

  private boolean isMeasurable(Strata replica) {
    return replica.obstacleToEstimate().isEmpty() && replica.scores().unscored().isEmpty();
  }

  private PseudoValues caseByCase(List<List<Strata>> byModel, int repeat) {
    return byModel.stream()
        .map(model -> estimator.caseByCase(model.get(repeat)))
        .reduce(PseudoValues::minus)
        .orElseThrow();
  }

  /** The first model's repeats. */
  List<Strata> repeats() {
    return strata.get(0);
  }

  Analysis analyse() {
    boolean mayMerge = models.size() == 1 && repeats().get(0).cases().areExchangeable();
    return analyse(
        estimator, r -> mayMerge ? estimator.merged(repeats().get(r)) : caseByCase(strata, r));
  }

  /**
   * Analyses any measure of these strata from each repeat's pseudo-values, which must be listed
   * case by case unless the cases are exchangeable.
   */
  Analysis analyse(Estimator measure, IntFunction<PseudoValues> ofRepeat) {
    List<Strata> all = strata.stream().flatMap(List::stream).toList();
    Range range = models.size() == 1 ? measure.range() : measure.range().minus(measure.range());
    Supplier<Analysis> analysis =
        () -> {
          List<PseudoValues> values =
              IntStream.range(0, repeats().size()).mapToObj(ofRepeat).toList();
          return (all.get(0).cases().areExchangeable()
                  ? Analysis.ofSamples(
                      measure, all, PseudoValues.pool(values).samples(), range, inflation)
                  : Analysis.ofUnits(measure, all, values, range, inflation))
              .withWarnings(warnings);
        };
    return Analysis.unlessRefused(all, analysis).noting(models.get(0).cases(), unscored);
  }
}
