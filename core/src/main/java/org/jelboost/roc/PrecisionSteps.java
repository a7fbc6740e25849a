package org.jelboost.roc;

import static org.jelboost.roc.Ranking.NEGATIVE;
import static org.jelboost.roc.Ranking.POSITIVE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.internal.RadixSort;

/**
 * The distinct scores of the positives, with the weight of each class at or above each. When the
 * jackknife removes or adds a case, its class is reweighted to its former size, so that the share
 * of positives stays.
 */
final class PrecisionSteps {
  private final Strata strata;
  private final double[] scores;

  /** Ascending. */
  private final double[] levels;

  /** By class and level, with a last 0. */
  private final double[][] from;

  private final double positives;
  private final double negatives;

  PrecisionSteps(Strata strata) {
    Scores model = strata.scores();
    Cases cases = strata.cases();
    this.strata = strata;
    scores = model.run().scoreFor(model.labels().indexOf(model.positive()));
    double[] sorted = RadixSort.sorted(strata.layout().byClass(i -> scores[i] + 0.0)[POSITIVE]);
    levels =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    from = new double[2][levels.length + 1];
    for (int i = 0; i < cases.count(); i++) {
      int reached = cases.takesPart(i) ? levelsReached(i) : 0;
      if (reached > 0) {
        from[cases.classOf(i)][reached - 1] += cases.weight(i);
      }
    }
    for (int level = levels.length - 1; level >= 0; level--) {
      from[POSITIVE][level] += from[POSITIVE][level + 1];
      from[NEGATIVE][level] += from[NEGATIVE][level + 1];
    }
    positives = from[POSITIVE][0];
    negatives = cases.size(NEGATIVE);
  }

  /** The number of levels at or below a case's score. */
  private int levelsReached(int index) {
    int found = Arrays.binarySearch(levels, scores[index] + 0.0);
    return found >= 0 ? found + 1 : -found - 1;
  }

  List<AveragePrecision.Point> curve() {
    return IntStream.iterate(levels.length - 1, level -> level >= 0, level -> level - 1)
        .mapToObj(
            level ->
                new AveragePrecision.Point(
                    from[POSITIVE][level] / positives, precision(level, NEGATIVE, 0, 0)))
        .toList();
  }

  /**
   * The precision at a level when class t gains {@code all} cases, {@code above} of them there or
   * higher.
   */
  private double precision(int level, int t, int all, int above) {
    double size = t == POSITIVE ? positives : negatives;
    double changed =
        Math.max(0, from[t][level] + above) * (size + all > 0 ? size / (size + all) : 1);
    double hits = t == POSITIVE ? changed : from[POSITIVE][level];
    return hits == 0 ? 0 : hits / (hits + (t == POSITIVE ? from[NEGATIVE][level] : changed));
  }

  /**
   * By the number of levels that it reaches, how much one case more or fewer ({@code sign}) of
   * class t changes the sum of the positives' precisions, its own aside.
   */
  private double[] changes(int t, int sign) {
    double[] changes = new double[levels.length + 1];
    for (int level = levels.length - 1; level >= 0; level--) {
      changes[level] = changes[level + 1] + change(level, t, sign, 0);
    }
    double reached = 0;
    for (int level = 0; level < levels.length; level++) {
      reached += change(level, t, sign, sign);
      changes[level + 1] += reached;
    }
    return changes;
  }

  private double change(int level, int t, int all, int above) {
    return at(level) * (precision(level, t, all, above) - precision(level, t, 0, 0));
  }

  private double at(int level) {
    return from[POSITIVE][level] - from[POSITIVE][level + 1];
  }

  PseudoValues pseudoValues() {
    double estimate =
        Range.UNIT.clamp(
            IntStream.range(0, levels.length)
                    .mapToDouble(level -> at(level) * precision(level, NEGATIVE, 0, 0))
                    .sum()
                / positives);
    double[] withoutPositive = changes(POSITIVE, -1);
    double[] withoutNegative = changes(NEGATIVE, -1);
    IntToDoubleFunction valueOfCase =
        i -> {
          int reached = levelsReached(i);
          return strata.cases().classOf(i) == POSITIVE
              ? precision(reached - 1, POSITIVE, -1, -1) - withoutPositive[reached]
              : estimate - (negatives - 1) / positives * withoutNegative[reached];
        };

    double[] withPositive = changes(POSITIVE, 1);
    double[] withNegative = changes(NEGATIVE, 1);
    double scale = (negatives + 1) / positives;
    Range[] phantoms = new Range[2];
    phantoms[POSITIVE] =
        Range.between(
            positives / (positives + negatives) + withPositive[0], 1 + withPositive[levels.length]);
    phantoms[NEGATIVE] =
        Range.between(
            estimate + scale * withNegative[0], estimate + scale * withNegative[levels.length]);
    boolean constant =
        levels.length == 1
            && IntStream.range(0, scores.length)
                .allMatch(i -> !strata.cases().takesPart(i) || scores[i] == levels[0]);
    return new PseudoValues(
        estimate,
        strata.caseByCase(valueOfCase, phantoms),
        PseudoValues.Centre.CLASS_MEAN,
        RankedFolds.warnings(constant));
  }
}
