package org.jelboost.stats.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.internal.Matrices;
import org.jelboost.internal.Checks;

/**
 * The rows that a statistic can use: those with a positive count and no missing value.
 *
 * @param columns perhaps the arrays that were given, so they must not be changed, and no result may
 *     keep them
 * @param counts how many cases each row stands for, or its sampling weight
 * @param warnings says how many rows were left out, if any were
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
public record CompleteRows(
    double[][] columns, double[] counts, List<String> warnings, Sampling sampling) {
  /** Independent cases. */
  public CompleteRows(double[][] columns, double[] counts, List<String> warnings) {
    this(columns, counts, warnings, Sampling.PLAIN);
  }

  /** The complete rows of columns in which each row is one case. */
  public static CompleteRows of(double[]... columns) {
    Checks.atLeast("the number of columns", columns.length, 1);
    return counted(Vectors.filled(columns[0].length, 1), columns);
  }

  /**
   * The complete rows of columns with whole-number counts.
   *
   * @throws InvalidInputException if the lengths differ or a value is infinite
   */
  public static CompleteRows counted(double[] counts, double[]... columns) {
    return sampled(Sampling.PLAIN, counts, columns);
  }

  /** As {@link #counted}, with the {@linkplain Sampling#counts counts} of any sampling. */
  public static CompleteRows sampled(Sampling sampling, double[] counts, double[]... columns) {
    boolean[] missing = new boolean[counts.length];
    for (double[] column : columns) {
      markMissing(column, counts, missing);
    }
    if (areAllKept(counts, missing)) {
      return new CompleteRows(columns, counts, List.of(), sampling);
    }
    int[] kept =
        IntStream.range(0, counts.length).filter(row -> !missing[row] && counts[row] > 0).toArray();
    double dropped =
        Vectors.sum(counts.length, row -> missing[row] ? sampling.rowsOf(counts[row]) : 0);
    CompleteRows complete = new CompleteRows(columns, counts, List.of(), sampling).select(kept);
    return dropped == 0
        ? complete
        : complete.withWarning("left out " + rows(dropped) + " with a missing value");
  }

  private static void markMissing(double[] column, double[] counts, boolean[] missing) {
    if (column.length != missing.length) {
      throw new InvalidInputException(
          "the columns must be equally long, but have %d and %d values"
              .formatted(missing.length, column.length));
    }
    for (int row = 0; row < column.length; row++) {
      if (Double.isNaN(column[row])) {
        missing[row] = true;
      } else if (Double.isInfinite(column[row]) && counts[row] > 0) {
        throw new InvalidInputException(
            "values must be finite or missing, but row %d holds %s"
                .formatted(row + 1, column[row]));
      }
    }
  }

  private static boolean areAllKept(double[] counts, boolean[] missing) {
    for (int row = 0; row < counts.length; row++) {
      if (missing[row] || counts[row] <= 0) {
        return false;
      }
    }
    return true;
  }

  /** "1 row" or "5 rows". */
  public static String rows(double count) {
    return Checks.plain(count) + (count == 1 ? " row" : " rows");
  }

  public CompleteRows select(int[] rows) {
    double[][] chosen =
        Matrices.of(columns.length, column -> Vectors.gather(columns[column], rows));
    return new CompleteRows(chosen, Vectors.gather(counts, rows), warnings, sampling.select(rows));
  }

  public CompleteRows withWarning(String warning) {
    return new CompleteRows(
        columns, counts, Stream.concat(warnings.stream(), Stream.of(warning)).toList(), sampling);
  }

  /** These rows and then those of another sample, of one column each. */
  CompleteRows followedBy(CompleteRows other) {
    return new CompleteRows(
        new double[][] {Vectors.join(column(0), other.column(0))},
        Vectors.join(counts, other.counts),
        Stream.concat(
                warnings.stream().map(warning -> warning + " in the first sample"),
                other.warnings.stream().map(warning -> warning + " in the second sample"))
            .toList());
  }

  /** Adds the number of cases and the warnings to a result. */
  public EstimateBuilder describe(EstimateBuilder result) {
    warnings.forEach(result::warning);
    return sampling.isPlain() ? result.count(cases()) : result.count(units());
  }

  public double[] column(int index) {
    return columns[index];
  }

  /** The number of rows. */
  public int size() {
    return counts.length;
  }

  /** The number of independent units. */
  double units() {
    if (sampling.drawsCases()) {
      return cases();
    }
    return sampling.design().hasGroups() ? sampling.design().groupNames().size() : size();
  }

  /** The number of rows as a message gives it. */
  double reportedRows() {
    return sampling.areCounts() ? cases() : size();
  }

  /** The number of cases that the rows stand for. */
  public double cases() {
    return Vectors.sum(counts);
  }
}
