package org.jelboost.internal.copies;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.copies.NearCopies.Neighbours;

/**
 * How many of some sampled rows have near-copies.
 *
 * @param leaks whether the copies tell more of those rows' targets than the next nearest rows do
 */
public record CopySurvey(int found, double share, boolean leaks) {
  /** Enough rows to ask about for a verdict. */
  public static final int QUERIES = 250;

  private static final int LEAST_FOUND = 12;
  private static final double NEARLY_ALL = 0.95;

  /** Copies tell more if they miss the target by at most this share of what strangers do. */
  private static final double CLOSER = 0.6;

  private static final double STANDARD_ERRORS = 2.5;

  /** With fewer sets for each class, the sets may be the classes themselves. */
  private static final int SETS_PER_CLASS = 3;

  /** Asks {@code search} for the neighbours in {@code seen} of some rows of {@code held}. */
  public static CopySurvey of(Table seen, Table held, IntFunction<Neighbours> search, int queries) {
    int[] asked = sample(IntStream.range(0, held.rowCount()), queries);
    List<Neighbours> near = Arrays.stream(asked).mapToObj(search).toList();
    int classes = seen.schema().hasTarget() ? seen.schema().target().levels().size() : 0;
    int[] found =
        IntStream.range(0, asked.length)
            .filter(i -> near.get(i).copies().length > 0)
            .filter(
                i ->
                    (long) SETS_PER_CLASS * classes * (near.get(i).copies().length + 1)
                        <= seen.rowCount())
            .toArray();
    double share = (double) found.length / asked.length;
    boolean leaks =
        found.length >= LEAST_FOUND
            && seen.schema().hasTarget()
            && areCloser(
                Arrays.stream(found)
                    .mapToDouble(i -> miss(held, asked[i], seen, near.get(i).copies()))
                    .toArray(),
                Arrays.stream(found)
                    .mapToDouble(i -> miss(held, asked[i], seen, near.get(i).strangers()))
                    .toArray());
    return new CopySurvey(found.length, share, leaks);
  }

  /** Whether nearly all rows have near-copies, or the given share of them has ones that leak. */
  public boolean findsSets(double leastShare) {
    return found >= LEAST_FOUND && (share >= NEARLY_ALL || (leaks && share >= leastShare));
  }

  private static boolean areCloser(double[] ofCopies, double[] ofStrangers) {
    int count = ofCopies.length;
    double[] gains = new double[count];
    Arrays.setAll(gains, i -> ofStrangers[i] - ofCopies[i]);
    double mean = Arrays.stream(gains).sum() / count;
    double squares = Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum();
    return Arrays.stream(ofCopies).sum() < CLOSER * Arrays.stream(ofStrangers).sum()
        && mean > STANDARD_ERRORS * Math.sqrt(squares / (count - 1) / count);
  }

  /** How far the targets of some training rows lie from that of a held-out row, on average. */
  private static double miss(Table held, int row, Table seen, int[] others) {
    double own = held.target().get(row);
    Cells targets = seen.target();
    boolean nominal = seen.schema().target().isNominal();
    return Arrays.stream(others)
        .mapToDouble(other -> Math.abs(targets.get(other) - own))
        .map(gap -> nominal ? Math.signum(gap) : gap)
        .average()
        .orElseThrow();
  }

  /** At most so many of some rows, drawn at random. */
  public static int[] sample(IntStream rows, int most) {
    int[] all = rows.toArray();
    return all.length <= most
        ? all
        : Arrays.stream(ArraySampler.shuffle(Seeds.stream(Seeds.DEFAULT), all), 0, most)
            .sorted()
            .toArray();
  }
}
