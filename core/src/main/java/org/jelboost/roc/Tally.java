package org.jelboost.roc;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.RadixSort;

/**
 * One shard's distinct scores by class, ascending, with the number of cases at each. However many
 * cases tie, they travel as one entry.
 */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  final double[][] scores;
  private final double[][] counts;

  private Tally(double[][] scores, double[][] counts) {
    this.scores = scores;
    this.counts = counts;
  }

  static Tally of(Strata strata, double[] scoreOfCase) {
    Cases cases = strata.cases();
    double[][] listed = strata.layout().byClass(i -> scoreOfCase[i] + 0.0);
    double[][] weights = cases.isWeighted() ? strata.layout().byClass(cases::weight) : null;
    Tally tally = new Tally(new double[listed.length][], new double[listed.length][]);
    for (int t = 0; t < listed.length; t++) {
      tally.count(t, RadixSort.sorted(listed[t].clone()));
      if (weights != null) {
        Arrays.fill(tally.counts[t], 0);
        for (int i = 0; i < listed[t].length; i++) {
          tally.counts[t][tally.entryOf(t, listed[t][i])] += weights[t][i];
        }
      }
    }
    return tally;
  }

  private void count(int t, double[] sorted) {
    double[] cases = new double[sorted.length];
    int distinct = 0;
    for (double score : sorted) {
      if (distinct == 0 || score != sorted[distinct - 1]) {
        sorted[distinct++] = score;
      }
      cases[distinct - 1]++;
    }
    scores[t] = Arrays.copyOf(sorted, distinct);
    counts[t] = Arrays.copyOf(cases, distinct);
  }

  /** The place of a score that a case of class t has. */
  int entryOf(int t, double score) {
    return Arrays.binarySearch(scores[t], score + 0.0);
  }

  long entries() {
    return Arrays.stream(scores).mapToLong(each -> each.length).sum();
  }

  /** Each class's lowest and highest score, and every {@code stride}-th between them. */
  double[] landmarks(long stride) {
    return Arrays.stream(scores)
        .flatMapToDouble(
            each ->
                IntStream.range(0, each.length)
                    .filter(i -> i % stride == 0 || i == each.length - 1)
                    .mapToDouble(i -> each[i]))
        .toArray();
  }

  /** One part more than there are ascending {@code bounds}; part j ends just below bound j. */
  List<Tally> cutAt(double[] bounds) {
    return IntStream.rangeClosed(0, bounds.length).mapToObj(part -> part(bounds, part)).toList();
  }

  private Tally part(double[] bounds, int part) {
    Tally cut = new Tally(new double[scores.length][], new double[scores.length][]);
    for (int t = 0; t < scores.length; t++) {
      int from = part == 0 ? 0 : entriesBelow(t, bounds[part - 1]);
      int to = part == bounds.length ? scores[t].length : entriesBelow(t, bounds[part]);
      cut.scores[t] = Arrays.copyOfRange(scores[t], from, to);
      cut.counts[t] = Arrays.copyOfRange(counts[t], from, to);
    }
    return cut;
  }

  private int entriesBelow(int t, double bound) {
    int found = entryOf(t, bound);
    return found >= 0 ? found : -found - 1;
  }

  /** The ranking of the cases of several tallies. */
  static Ranking rank(List<Tally> tallies) {
    return Ranking.of(
        joined(tallies.stream().map(tally -> tally.scores).toList()),
        joined(tallies.stream().map(tally -> tally.counts).toList()));
  }

  /** For each class, its arrays in all the parts end to end. */
  static double[][] joined(List<double[][]> parts) {
    double[][] joined = new double[parts.get(0).length][];
    Arrays.setAll(
        joined, t -> parts.stream().flatMapToDouble(part -> Arrays.stream(part[t])).toArray());
    return joined;
  }
}
