package org.jelboost.roc;

import java.util.Arrays;
import java.util.BitSet;
import org.jelboost.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What a model said of every case: on one test set, or in one repeat of a cross-validation. */
final class Run {
  /** What the columns hold. */
  enum Kind {
    /** One column, which rises towards the positive class or along the order of the classes. */
    SCORE,
    /** One column for each label. */
    PROBABILITIES,
    /** One column for each label. */
    LOG_ODDS
  }

  private final Kind kind;
  private final double[][] columns;
  private final int @Nullable [] folds;

  /** Takes over the arrays; {@code columns} is indexed by column and then by case. */
  Run(Kind kind, double[][] columns, int @Nullable [] folds) {
    this.kind = kind;
    this.columns = columns;
    this.folds = folds;
  }

  /** Copies {@code rows}, which hold a value for each label. */
  static Run ofRows(Kind kind, Cases cases, double[][] rows) {
    cases.checkLength("predictions", rows.length);
    double[][] columns = new double[cases.labels().size()][rows.length];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns.length) {
        throw new InvalidInputException(
            "case %d has %d values for %d classes"
                .formatted(i + 1, rows[i].length, columns.length));
      }
      for (int label = 0; label < columns.length; label++) {
        columns[label][i] = rows[i][label];
      }
    }
    return new Run(kind, columns, null);
  }

  Run withFolds(int[] foldOfCase) {
    return new Run(kind, columns, foldOfCase);
  }

  /** This run as if one model had made it. */
  Run pooled() {
    return new Run(kind, columns, null);
  }

  Run select(int[] indexes) {
    double[][] chosen = new double[columns.length][];
    Arrays.setAll(chosen, c -> Arrays.stream(indexes).mapToDouble(i -> columns[c][i]).toArray());
    int[] all = folds;
    return new Run(
        kind, chosen, all == null ? null : Arrays.stream(indexes).map(i -> all[i]).toArray());
  }

  Kind kind() {
    return kind;
  }

  int @Nullable [] folds() {
    return folds;
  }

  /** Marks the cases that have a NaN. */
  void markUnscored(BitSet unscored) {
    for (double[] column : columns) {
      for (int i = 0; i < column.length; i++) {
        if (Double.isNaN(column[i])) {
          unscored.set(i);
        }
      }
    }
  }

  /** The score that speaks for {@code label}. */
  double[] scoreFor(int label) {
    return columns[kind == Kind.SCORE ? 0 : label];
  }

  /** That score on the scale of a threshold, so a probability where there are log odds. */
  double[] levelFor(int label) {
    return kind == Kind.LOG_ODDS
        ? Arrays.stream(columns[label]).map(Run::logistic).toArray()
        : scoreFor(label);
  }

  /** A score that rises along {@code order}: the expected position Σ t · P(class t). */
  double[] scoreAlong(int[] order) {
    if (kind == Kind.SCORE || order.length == 2) {
      return scoreFor(order[1]);
    }
    double[] expected = new double[columns[0].length];
    for (int position = 1; position < order.length; position++) {
      double[] column = columns[order[position]];
      for (int i = 0; i < expected.length; i++) {
        expected[i] += position * (kind == Kind.LOG_ODDS ? logistic(column[i]) : column[i]);
      }
    }
    return expected;
  }

  private static double logistic(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
