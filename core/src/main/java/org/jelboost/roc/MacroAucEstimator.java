package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.el.internal.Sample;
import org.jelboost.roc.PseudoValues.Centre;
import org.jelboost.roc.PseudoValues.OfClass;

/**
 * The mean of the one-against-the-rest AUCs. A case's pseudo-value adds up its influence on each of
 * them, so the interval allows for their being computed from the same cases. A class that is too
 * rare to lie in every fold has its AUC measured in the folds that hold it.
 */
final class MacroAucEstimator implements Estimator {
  private final AucEstimator auc = new AucEstimator();

  @Override
  public Strata strata(Scores scores) {
    scores.checkScoreForEachClass();
    List<String> seen = classesWithCases(scores);
    Strata strata = Strata.ofClasses(scores, seen.size() < 2 ? scores.labels() : seen);
    boolean hasRareClass =
        scores.cases().design().isIndependent()
            && strata.layout().obstacle().isPresent()
            && seen.stream()
                .allMatch(label -> againstRest(scores, label).obstacleToEstimate().isEmpty());
    return hasRareClass
        ? new Strata(scores, strata.cases(), new FoldLayout(strata.cases(), null))
        : strata;
  }

  /** One class against the rest, in the folds that hold both. */
  private Strata againstRest(Scores scores, String label) {
    Strata all = auc.strata(scores.withPositive(label));
    return all.layout().obstacle().isEmpty()
        ? all
        : auc.strata(all.scores().without(all.layout().inIncompleteFolds()));
  }

  @Override
  public List<String> warnings(Strata strata) {
    Scores scores = strata.scores();
    return scores.labels().stream()
        .filter(label -> scores.count(label) == 0)
        .map(label -> "class '" + label + "' has no cases and is left out of the macro AUC")
        .toList();
  }

  @Override
  public List<String> ifBelowHalf(Scores scores) {
    return List.of("the macro AUC is below 0.5, so high scores speak against their classes");
  }

  @Override
  public PseudoValues caseByCase(Strata strata) {
    Cases cases = strata.cases();
    int k = strata.count();
    double[] influence = new double[cases.count()];
    Range[] extremes = new Range[k];
    Arrays.fill(extremes, new Range(0, 0));
    List<String> warnings = new ArrayList<>();
    List<String> labels = classesWithCases(strata.scores());
    double sum = 0;
    for (int positive = 0; positive < k; positive++) {
      Strata sides = againstRest(strata.scores(), labels.get(positive));
      PseudoValues one = auc.caseByCase(sides);
      addInfluence(sides.cases(), positive, one, influence, extremes);
      warnings.addAll(one.warnings());
      sum += one.estimate();
    }
    double mean = sum / k;
    Range[] phantoms = new Range[k];
    Arrays.setAll(phantoms, t -> extremes[t].times(cases.size(t) / k).plus(new Range(mean, mean)));
    List<OfClass> classes =
        strata.caseByCase(i -> mean + influence[i] * cases.size(cases.classOf(i)) / k, phantoms);
    return new PseudoValues(
        mean, classes, Centre.ESTIMATE, warnings.size() == k ? warnings : List.of());
  }

  /** Adds each case's influence on one AUC, and that of each class's worst and best case. */
  private static void addInfluence(
      Cases cases, int positive, PseudoValues auc, double[] influence, Range[] extremes) {
    for (int side = Ranking.NEGATIVE; side <= Ranking.POSITIVE; side++) {
      boolean own = side == Ranking.POSITIVE;
      OfClass values = auc.classes().get(side);
      Sample.Moments moments = Sample.of(values.values, values.counts).moments();
      int next = 0;
      for (int i = 0; i < influence.length; i++) {
        if (cases.takesPart(i) && cases.classOf(i) == side) {
          influence[i] += (values.values[next++] - moments.mean()) / moments.weight();
        }
      }
      Range extreme = new Range(-moments.mean(), 1 - moments.mean()).times(1 / moments.weight());
      for (int t = 0; t < extremes.length; t++) {
        if ((t == positive) == own) {
          extremes[t] = extremes[t].plus(extreme);
        }
      }
    }
  }

  /** By name, so that two models that declare their labels in different orders line up. */
  private static List<String> classesWithCases(Scores scores) {
    return scores.labels().stream().filter(label -> scores.count(label) > 0).sorted().toList();
  }
}
