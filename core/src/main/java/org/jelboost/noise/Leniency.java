package org.jelboost.noise;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.internal.loss.Residuals;
import org.jelboost.internal.neighbours.RareClasses;
import org.jelboost.internal.order.Indexes;

/**
 * Turns the probability of one class, given a row's features, into the confidence in that label.
 * Not in the paper.
 *
 * <p>A real member of a rare class is improbable too, so the probability cannot simply be held
 * against 0.5. Wrong labels betray themselves otherwise: they turn up at a steady rate even among
 * the rows that are least like the class. A label is doubted about as far as that rate explains it.
 *
 * @param threshold the probability at which a label is in the balance; at most 0.5
 * @param benefit the least confidence, for a rare class that the features cannot find
 */
record Leniency(double threshold, double benefit) {
  static final Leniency NONE = new Leniency(0.5, 0);

  /** A label is doubted wherever wrong ones would be at least as many as sound ones. */
  private static final double TIMES_THE_RATE = 2;

  /** This share of a class's sound labels may be doubted besides. */
  private static final double DOUBTED_ANYWAY = 0.1;

  private static final double LEAST_THRESHOLD = 1e-6;
  private static final double STEEPNESS = 6;
  private static final double FULL_BENEFIT = 0.6;

  /** Shares of a class among the rows most like it, between which the benefit fades out. */
  private static final double SCATTERED = 0.2;

  private static final double FOUND = 0.4;

  private static final int LEAST_TOP_ROWS = 10;
  private static final double TOP_SHARE_OF_CLASS = 0.05;

  /**
   * The evidence on one class, by row.
   *
   * @param weights with a mean of 1
   * @param own the weight of a row that has the label, and otherwise 0
   * @param likeness orders the rows by how much they resemble the class
   * @param probabilities of each row's own label
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Evidence(double[] weights, double[] own, double[] likeness, double[] probabilities) {}

  /**
   * The leniency that a class has earned.
   *
   * @param relativeSize the class's weight over the heaviest one's
   * @param knownRate the chance that a row of another class has this label
   */
  static Leniency of(Evidence rows, double relativeSize, OptionalDouble knownRate) {
    int members = (int) Arrays.stream(rows.own).filter(weight -> weight > 0).count();
    if (members <= 1) {
      return new Leniency(0.5, 1);
    }
    int[] order = Indexes.rising(rows.own.length, row -> rows.likeness[row]);
    double rate = knownRate.orElseGet(() -> strayRate(rows, order, order.length - members));
    double share = Arrays.stream(rows.own).sum() / order.length;
    double wrong = rate < share ? rate * (1 - share) / (1 - rate) / share : 1;
    double lastDoubted =
        Residuals.quantile(rows.probabilities, rows.own, wrong + DOUBTED_ANYWAY * (1 - wrong));
    // A class whose sound rows are recognised needs little leniency, and a common one none.
    double median = Residuals.quantile(rows.probabilities, rows.own, (1 + wrong) / 2);
    double rarity = RareClasses.rarity(relativeSize);
    double recognised = Math.min(0.5, Math.pow(median, 3)) * (1 - rarity / 2);
    double threshold =
        DoubleStream.of(LEAST_THRESHOLD, TIMES_THE_RATE * rate, lastDoubted, recognised)
            .max()
            .orElseThrow();

    int top = Math.min(members, Math.max(LEAST_TOP_ROWS, (int) (TOP_SHARE_OF_CLASS * members)));
    double atHome = shareAmong(rows, order, order.length - top, order.length);
    double benefit = FULL_BENEFIT * rarity * RareClasses.fade(atHome, SCATTERED, FOUND);
    return new Leniency(Math.min(0.5, threshold), knownRate.isPresent() ? 0 : benefit);
  }

  double confidence(double probability) {
    return benefit + (1 - benefit) * balanced(probability);
  }

  /**
   * Moves the threshold to 0.5. Well below it a probability stays as it is, so that the worst
   * labels of all classes are ranked on one scale.
   */
  private double balanced(double probability) {
    if (probability < threshold) {
      return probability + (0.5 - threshold) * Math.pow(probability / threshold, STEEPNESS);
    }
    double inFavour = probability * (1 - threshold);
    return inFavour / (inFavour + (1 - probability) * threshold);
  }

  /**
   * The label's rate among the rows least like the class. Where it is still falling, as the tail of
   * a real class does, the fall is followed to the end.
   */
  private static double strayRate(Evidence rows, int[] order, int others) {
    int quarter = Math.max(1, others / 4);
    double farthest = shareAmong(rows, order, 0, quarter);
    double nearer = shareAmong(rows, order, quarter, 2 * quarter);
    double mean = (farthest + nearer) / 2;
    double byChance = Math.sqrt(2 * mean * (1 - mean) / quarter);
    return Math.max(0, mean - Math.max(0, nearer - farthest - byChance));
  }

  private static double shareAmong(Evidence rows, int[] order, int from, int to) {
    return IntStream.range(from, to).mapToDouble(i -> rows.own[order[i]]).sum()
        / IntStream.range(from, to).mapToDouble(i -> rows.weights[order[i]]).sum();
  }
}
