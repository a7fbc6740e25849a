package org.jelboost.roc;

import java.util.List;

/** A measure's estimate on one ranking, with the pseudo-values of each class in each step. */
final class StepValues {
  private final Ranking ranking;
  private final double estimate;
  private final double[][] values;
  private final Range[] phantoms;

  /**
   * Takes over the arrays.
   *
   * @param values by class and step; arbitrary where the class has no case
   * @param phantoms by class, the pseudo-values that its worst and best possible cases would have
   */
  StepValues(Ranking ranking, double estimate, double[][] values, Range[] phantoms) {
    this.ranking = ranking;
    this.estimate = estimate;
    this.values = values;
    this.phantoms = phantoms;
  }

  Ranking ranking() {
    return ranking;
  }

  double estimate() {
    return estimate;
  }

  double value(int t, int step) {
    return values[t][step];
  }

  List<Range> phantoms() {
    return List.of(phantoms);
  }

  Range phantoms(int t) {
    return phantoms[t];
  }
}
