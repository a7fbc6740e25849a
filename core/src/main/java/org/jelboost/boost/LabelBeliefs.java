package org.jelboost.boost;

import java.util.Arrays;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.loss.ConditionalRisk;
import org.jelboost.internal.neighbours.Judge;
import org.jelboost.internal.neighbours.Verdict;
import org.jelboost.internal.setting.SettingValues;

/**
 * Spreads each row's doubt about its label over the other classes: to the one that its neighbours
 * suggest if there is one, else in proportion to the sizes of the classes.
 */
final class LabelBeliefs implements ConditionalRisk.Beliefs {
  final int[] classOfRow;
  private final double[] confidences;

  /** A row's own class where nothing else is suggested. */
  private final int[] suggestions;

  private final double[] classSizes;

  private LabelBeliefs(TrainingData data, double[] confidences) {
    double[] targets = TrainingData.targets(data.table, data.classLevels);
    this.classOfRow = Arrays.stream(targets).mapToInt(label -> (int) label).toArray();
    this.confidences = confidences;
    this.suggestions = classOfRow.clone();
    this.classSizes = new double[data.classLevels.size()];
    for (int label : classOfRow) {
      classSizes[label]++;
    }
  }

  static LabelBeliefs estimated(SettingValues settings, boolean published, TrainingData data) {
    Verdict[] verdicts = new Judge(data.table, settings, published).onOwnRows(data.table);
    LabelBeliefs beliefs =
        new LabelBeliefs(data, Arrays.stream(verdicts).mapToDouble(Verdict::confidence).toArray());
    Arrays.setAll(beliefs.suggestions, row -> data.classLevels.indexOf(verdicts[row].suggestion()));
    return beliefs;
  }

  /** Takes the confidences of the rows of {@code original} that training keeps. */
  static LabelBeliefs supplied(double[] confidences, Table original, TrainingData data) {
    Checks.sameLength(confidences.length, "confidences", original.rowCount());
    int[] rows = TrainingData.usableRows(original).toArray();
    for (int row : rows) {
      if (!(confidences[row] >= 0 && confidences[row] <= 1)) {
        Checks.require(false, "the confidence of row " + (row + 1), confidences[row], "in [0, 1]");
      }
    }
    double[] kept = Arrays.stream(rows).mapToDouble(row -> confidences[row]).toArray();
    return new LabelBeliefs(data, kept);
  }

  @Override
  public double of(int row, int label) {
    int own = classOfRow[row];
    if (label == own) {
      return confidences[row];
    }
    double doubt = 1 - confidences[row];
    if (suggestions[row] != own) {
      return label == suggestions[row] ? doubt : 0;
    }
    return doubt * (classSizes[label] / (classOfRow.length - classSizes[own]));
  }
}
