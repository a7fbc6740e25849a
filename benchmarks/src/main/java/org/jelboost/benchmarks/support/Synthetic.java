package org.jelboost.benchmarks.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;

/** Seeded data of any size, for the shapes that no bundled set has. */
public final class Synthetic {
  private static final Column CLASS = Column.nominal("y", List.of("no", "yes"));

  private Synthetic() {}

  /** Two balanced classes on at least 12 normal features, with bends and interactions. */
  public static Table classes(int rows, int features, long seed) {
    return normal(
        rows,
        features,
        CLASS,
        seed,
        (x, random) -> signal(x) > 1.5 * random.nextGaussian() ? 1 : 0);
  }

  /** The same with about 1% positives. */
  public static Table rarePositives(int rows, long seed) {
    return normal(
        rows, 20, CLASS, seed, (x, random) -> signal(x) > 5.2 + random.nextGaussian() ? 1 : 0);
  }

  /** One normal score, and a class that it predicts. */
  public static Table scores(int rows, long seed) {
    return normal(rows, 1, CLASS, seed, (x, random) -> x[0] > random.nextGaussian() ? 1 : 0);
  }

  /** The same signal as a number, with noise that grows with one feature. */
  public static Table numbers(int rows, int features, long seed) {
    return normal(
        rows,
        features,
        Column.numeric("y"),
        seed,
        (x, random) -> signal(x) + (0.5 + Math.abs(x[11])) * random.nextGaussian());
  }

  private static double signal(double[] x) {
    return x[0]
        - 0.8 * x[1]
        + Math.sin(2 * x[2])
        + 0.5 * (x[3] * x[3] - 1)
        + 0.7 * x[4] * x[5]
        + (x[6] > 0.5 ? x[7] : 0)
        + 0.3 * (x[8] + x[9] - x[10]);
  }

  private static Table normal(
      int rows, int features, Column target, long seed, ToDoubleBiFunction<double[], Random> rule) {
    Random random = new Random(seed);
    TableBuilder builder = Table.builder(Schema.of(numeric(features), target));
    double[] cells = new double[features + 1];
    for (int row = 0; row < rows; row++) {
      Arrays.setAll(cells, i -> (float) random.nextGaussian());
      cells[features] = rule.applyAsDouble(cells, random);
      builder.addRow(cells);
    }
    return builder.build();
  }

  /** Twelve numeric and six nominal features of 3 to 96 levels, with 15% of the cells missing. */
  public static Table mixedWithGaps(int rows, long seed) {
    List<Column> features = new ArrayList<>(numeric(12));
    for (int i = 0; i < 6; i++) {
      features.add(
          Column.nominal("c" + i, IntStream.range(0, 3 << i).mapToObj(l -> "l" + l).toList()));
    }
    Random random = new Random(seed);
    TableBuilder builder = Table.builder(Schema.of(features, CLASS));
    for (int row = 0; row < rows; row++) {
      double[] x = new double[19];
      Arrays.setAll(x, i -> i < 12 ? random.nextGaussian() : random.nextInt(3 << (i - 12)));
      double score =
          signal(x) + Math.sin(7 * x[13]) + Math.cos(5 * x[15]) + (x[12] == 1 ? x[11] : 0);
      Arrays.setAll(x, i -> random.nextDouble() < 0.15 ? Double.NaN : x[i]);
      x[18] = score > random.nextGaussian() ? 1 : 0;
      builder.addRow(x);
    }
    return builder.build();
  }

  /**
   * Documents of {@code length} draws from a vocabulary whose k-th word has a frequency near 1 / (k
   * + 100). One word in five leans towards a class.
   *
   * @param counts whether cells count the word, or are continuous as tf-idf values are
   */
  public static Table documents(int rows, int words, int length, boolean counts, long seed) {
    double[] leaning =
        new Random(0).doubles(words, -5, 5).map(u -> Math.abs(u) < 1 ? u : 0).toArray();
    Random random = new Random(seed);
    TableBuilder builder = Table.builder(Schema.of(numeric(words), CLASS));
    for (int row = 0; row < rows; row++) {
      int[] drawn =
          random
              .doubles(length)
              .mapToInt(u -> (int) (100 * Math.pow(1 + words / 100.0, u)) - 100)
              .sorted()
              .toArray();
      int[] indexes =
          IntStream.concat(Arrays.stream(drawn).distinct(), IntStream.of(words)).toArray();
      double[] values = new double[indexes.length];
      double score = 0;
      for (int word : drawn) {
        values[Arrays.binarySearch(indexes, word)] += counts ? 1 : 0.5f + random.nextFloat();
        score += leaning[word];
      }
      values[values.length - 1] = score > random.nextGaussian() ? 1 : 0;
      builder.addSparseRow(indexes, values, 1);
    }
    return builder.build();
  }

  private static List<Column> numeric(int count) {
    return IntStream.range(0, count).mapToObj(i -> Column.numeric("x" + i)).toList();
  }
}
