package org.jelboost.datasets;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;

/**
 * The two-class data of section V of Xiao, Luo, Zhong and Dang, <i>Robust and efficient boosting
 * method using the conditional risk</i>. The paper trains on 50 or 500 rows, after {@link
 * LabelNoise#flip}, and tests on 10,000.
 */
public enum ClassSimulation {
  /** Class −1 is N((0, 0), I) and class 1 is N((2, 2), I). We take them to be equally likely. */
  NORMAL {
    @Override
    void draw(UniformRandomProvider random, double[] cells) {
      cells[2] = random.nextInt(2);
      cells[0] = 2 * cells[2] + SimulatedRows.normal(random);
      cells[1] = 2 * cells[2] + SimulatedRows.normal(random);
    }

    @Override
    double logOdds(double x1, double x2) {
      return 2 * (x1 + x2) - 4;
    }
  },

  /** The features are uniform on [−3, 3]², and the log odds of class 1 are x₂ − 3 sin x₁. */
  SINE {
    @Override
    void draw(UniformRandomProvider random, double[] cells) {
      cells[0] = random.nextDouble(-3, 3);
      cells[1] = random.nextDouble(-3, 3);
      cells[2] = random.nextDouble() < probability(cells[0], cells[1]) ? 1 : 0;
    }

    @Override
    double logOdds(double x1, double x2) {
      return x2 - 3 * StrictMath.sin(x1);
    }
  };

  private static final Schema SCHEMA =
      SimulatedRows.schema(2, Column.nominal("y", List.of("-1", "1")));

  /** Independent rows with the features x1 and x2, and the target y with the levels -1 and 1. */
  public Table sample(int rows, long seed) {
    return SimulatedRows.sample(SCHEMA, rows, seed, this::draw);
  }

  /** The true probability of class 1 for each row of a sample. */
  public double[] trueProbabilities(Table sample) {
    Table x = sample.featuresFor(SCHEMA);
    return IntStream.range(0, x.rowCount())
        .mapToDouble(row -> probability(x.feature(0).get(row), x.feature(1).get(row)))
        .toArray();
  }

  final double probability(double x1, double x2) {
    return 1 / (1 + StrictMath.exp(-logOdds(x1, x2)));
  }

  abstract void draw(UniformRandomProvider random, double[] cells);

  abstract double logOdds(double x1, double x2);
}
