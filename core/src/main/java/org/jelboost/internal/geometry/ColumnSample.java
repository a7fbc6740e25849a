package org.jelboost.internal.geometry;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jelboost.data.Cells;

/** The weighted, non-missing cells of a numeric column, with all its zeros gathered into one. */
final class ColumnSample {
  private final double[] values;
  private final double[] weights;
  private final double total;
  private final OptionalDouble usualValue;

  /** {@code rowWeights} are positive and add up to {@code totalWeight}. */
  ColumnSample(Cells cells, double[] rowWeights, double totalWeight) {
    double[] found = new double[cells.storedCount() + 1];
    double[] foundWeights = new double[found.length];
    int count = 0;
    int zeros = cells.size();
    double zeroWeight = totalWeight;
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      double value = cells.storedValue(stored);
      if (value != 0) {
        double weight = rowWeights[cells.storedRow(stored)];
        zeros--;
        zeroWeight -= weight;
        if (!Double.isNaN(value)) {
          found[count] = value;
          foundWeights[count++] = weight;
        }
      }
    }
    if (zeros > 0 && zeroWeight > 0) {
      foundWeights[count++] = zeroWeight;
    }
    values = Arrays.copyOf(found, count);
    weights = Arrays.copyOf(foundWeights, count);
    total = Arrays.stream(weights).sum();
    usualValue = findUsualValue();
  }

  boolean hasNonZero() {
    return values.length > 0 && values[0] != 0;
  }

  /** The value with more than half the weight, or the lower of only two that share it evenly. */
  OptionalDouble usualValue() {
    return usualValue;
  }

  double mean() {
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      mean += weights[i] / total * (values[i] - values[0]);
    }
    return values.length == 0 ? 0 : values[0] + mean;
  }

  double standardDeviation() {
    return rootMeanSquare(mean(), total);
  }

  /** The root mean square of the differences from {@code centre} that are not 0. */
  double typicalDeparture(double centre) {
    double departing = 0;
    for (int i = 0; i < values.length; i++) {
      departing += values[i] == centre ? 0 : weights[i];
    }
    return rootMeanSquare(centre, departing);
  }

  private double rootMeanSquare(double centre, double weight) {
    // Dividing by the largest difference keeps the squares from overflowing or vanishing.
    double largest = Arrays.stream(values).map(value -> Math.abs(value - centre)).max().orElse(0);
    if (largest == 0) {
      return 0;
    }
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double relative = (values[i] - centre) / largest;
      sum += weights[i] * relative * relative;
    }
    return largest * Math.sqrt(sum / weight);
  }

  private OptionalDouble findUsualValue() {
    double leader = majorityCandidate();
    if (weightOf(leader) > total / 2) {
      return OptionalDouble.of(leader);
    }
    double least = Arrays.stream(values).min().orElse(0);
    double greatest = Arrays.stream(values).max().orElse(0);
    return Arrays.stream(values).allMatch(value -> value == least || value == greatest)
        ? OptionalDouble.of(least)
        : OptionalDouble.empty();
  }

  /** Boyer and Moore's vote: if any value has a majority, it is this one. */
  private double majorityCandidate() {
    double leader = 0;
    double lead = 0;
    for (int i = 0; i < values.length; i++) {
      lead += values[i] == leader ? weights[i] : -weights[i];
      if (lead < 0) {
        leader = values[i];
        lead = -lead;
      }
    }
    return leader;
  }

  private double weightOf(double value) {
    double weight = 0;
    for (int i = 0; i < values.length; i++) {
      weight += values[i] == value ? weights[i] : 0;
    }
    return weight;
  }
}
