package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jelboost.el.internal.Contributions;
import org.jelboost.internal.Checks;
import org.jelboost.roc.PseudoValues.OfClass;

/**
 * Scores grouped into the classes that a measure tells apart, lowest first.
 *
 * @param scores a single run, with no NaN among the cases that take part
 * @param cases the regrouped cases, whose labels are phrases such as "class 'sick'"
 */
record Strata(Scores scores, Cases cases, FoldLayout layout) {
  private static final int FEW_CASES = 10;

  /** All other classes, then the positive one. */
  static Strata positiveAgainstRest(Scores scores) {
    List<String> labels = scores.labels();
    String label = scores.positive();
    int positive = labels.indexOf(label);
    int[] groupOfClass = new int[labels.size()];
    groupOfClass[positive] = Ranking.POSITIVE;
    String rest =
        labels.size() == 2 ? phrase(labels.get(1 - positive)) : "the rest beside " + phrase(label);
    return of(scores, List.of(rest, phrase(label)), groupOfClass);
  }

  /** One stratum for each of {@code labels}, which include all that have cases. */
  static Strata ofClasses(Scores scores, List<String> labels) {
    int[] groupOfClass = scores.labels().stream().mapToInt(labels::indexOf).toArray();
    return of(scores, labels.stream().map(Strata::phrase).toList(), groupOfClass);
  }

  private static Strata of(Scores scores, List<String> names, int[] groupOfClass) {
    Cases cases = scores.cases().regroup(names, groupOfClass);
    return new Strata(scores, cases, new FoldLayout(cases, scores.run().folds()));
  }

  private static String phrase(String label) {
    return "class '" + label + "'";
  }

  int count() {
    return cases.labels().size();
  }

  double smallestSize() {
    return cases.number(cases.smallestClass());
  }

  /** Why there is no estimate, if there is none. */
  Optional<String> obstacleToEstimate() {
    if (count() < 2) {
      return Optional.of("there are fewer than two classes");
    }
    if (smallestSize() == 0) {
      return Optional.of(smallestName() + " has no cases");
    }
    return layout.obstacle();
  }

  /** Why an estimate has no interval, if it has none. */
  Optional<String> obstacleToInterval() {
    return smallestSize() == 1
        ? Optional.of(smallestName() + " has only one case, and an interval needs two")
        : Optional.empty();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (smallestSize() > 1 && smallestSize() < FEW_CASES) {
      warnings.add(
          "%s has only %s cases, so the interval is rough"
              .formatted(smallestName(), Checks.plain(smallestSize())));
    }
    warnings.addAll(layout.warnings());
    warnings.addAll(cases.warnings());
    return warnings;
  }

  /** Lists a pseudo-value for each case, with the case's weight. */
  List<OfClass> caseByCase(IntToDoubleFunction valueOfCase, Range[] phantoms) {
    double[][] values = layout.byClass(valueOfCase);
    double[][] counts = cases.isWeighted() ? layout.byClass(cases::weight) : null;
    OfClass[] classes = new OfClass[count()];
    Arrays.setAll(
        classes, t -> new OfClass(values[t], counts == null ? null : counts[t], phantoms[t]));
    return List.of(classes);
  }

  /** Pseudo-values that are listed case by case, back at their cases. */
  Contributions contributions(PseudoValues listed) {
    return contributions(listed, layout::shareOf);
  }

  /** As {@link #contributions(PseudoValues)}, given each case's share of its class. */
  Contributions contributions(PseudoValues listed, IntToDoubleFunction shareOfCase) {
    double[] values = new double[cases.count()];
    double[] shares = new double[values.length];
    int[] classes = new int[values.length];
    int[] next = new int[count()];
    for (int i = 0; i < values.length; i++) {
      if (cases.takesPart(i)) {
        classes[i] = cases.classOf(i);
        values[i] = listed.classes().get(classes[i]).values[next[classes[i]]++];
        shares[i] = shareOfCase.applyAsDouble(i);
      }
    }
    double[][] phantoms =
        listed.classes().stream()
            .map(each -> new double[] {each.phantoms.low(), each.phantoms.high()})
            .toArray(double[][]::new);
    return new Contributions(
        listed.estimate(),
        values,
        shares,
        classes,
        phantoms,
        listed.centre() == PseudoValues.Centre.ESTIMATE);
  }

  private String smallestName() {
    return cases.labels().get(cases.smallestClass());
  }
}
