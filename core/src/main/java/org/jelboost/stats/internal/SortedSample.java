package org.jelboost.stats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.internal.RadixSort;

/**
 * The values of one sample that are not missing, in ascending order.
 *
 * @param values the values themselves, which must not be changed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SortedSample(double[] values, List<String> warnings) {
  public static SortedSample of(double[] values) {
    CompleteRows rows = CompleteRows.of(values);
    return new SortedSample(RadixSort.sorted(rows.column(0).clone()), rows.warnings());
  }

  /** Warnings call it "the {@code name} sample". */
  public static SortedSample of(double[] values, String name) {
    SortedSample sample = of(values);
    return new SortedSample(
        sample.values,
        sample.warnings.stream().map(each -> each + " in the " + name + " sample").toList());
  }

  /** The sample after a change that keeps the order. */
  public SortedSample mapped(DoubleUnaryOperator rising) {
    return new SortedSample(Vectors.of(size(), i -> rising.applyAsDouble(values[i])), warnings);
  }

  public SortedSample negated() {
    return new SortedSample(Vectors.of(size(), i -> -values[size() - 1 - i]), warnings);
  }

  /** The sample without ⌊share · n⌋ values at each end. */
  public SortedSample trimmed(double share) {
    int cut = (int) (share * size());
    return new SortedSample(Arrays.copyOfRange(values, cut, size() - cut), warnings);
  }

  /** Draws with replacement. Counting the draws spares a sort. */
  public SortedSample resampled(int draws, UniformRandomProvider random) {
    int[] counts = new int[size()];
    for (int draw = 0; draw < draws; draw++) {
      counts[random.nextInt(counts.length)]++;
    }
    double[] drawn = new double[draws];
    for (int i = 0, from = 0; i < counts.length; from += counts[i++]) {
      Arrays.fill(drawn, from, from + counts[i], values[i]);
    }
    return new SortedSample(drawn, warnings);
  }

  /** Adds the number of values and the warnings to a result. */
  public EstimateBuilder describe(EstimateBuilder result) {
    warnings.forEach(result::warning);
    return result.count(size());
  }

  public int size() {
    return values.length;
  }

  public double min() {
    return values[0];
  }

  public double max() {
    return values[size() - 1];
  }

  public double range() {
    return max() - min();
  }

  public double mean() {
    return Arrays.stream(values).sum() / size();
  }

  public double deviation() {
    return Vectors.deviation(values);
  }

  /** Interpolates between the two nearest values. */
  public double quantile(double level) {
    double position = level * (size() - 1);
    int below = (int) position;
    int above = Math.min(below + 1, size() - 1);
    return values[below] + (position - below) * (values[above] - values[below]);
  }

  /** The lesser of the standard deviation and IQR/1.34, or the former if the IQR is 0. */
  public double spread() {
    double quartiles = (quantile(0.75) - quantile(0.25)) / 1.34;
    return quartiles > 0 ? Math.min(deviation(), quartiles) : deviation();
  }

  /** Silverman's bandwidth for a normal kernel, 0.9 · spread · n^(−1/5). */
  public double silverman() {
    return 0.9 * spread() * Math.pow(size(), -0.2);
  }

  /** The number of values at or below {@code point}. */
  public int countUpTo(double point) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= point) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public long distinctCount() {
    return IntStream.range(0, size()).filter(i -> i == 0 || values[i] != values[i - 1]).count();
  }

  /** Whether one value, seen at least three times, makes up more than a tenth of the sample. */
  public boolean isHeavilyTied() {
    int span = Math.max(2, size() / 10);
    return IntStream.range(span, size()).anyMatch(i -> values[i] == values[i - span]);
  }
}
