package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.order.ByName;

/**
 * Orders the levels of a nominal column by what one model's training rows say about them: by the
 * shrunken mean of a response (Micci-Barreca 2001), or by their number of rows.
 *
 * <p>The training rows come in parts, and each row is placed by the other parts alone, so its own
 * target cannot reach it. Any other row is placed by all the parts. A cut in such an order is a set
 * of levels, so the fitted tree tests the column itself. A missing cell is placed like a level that
 * has no rows.
 *
 * <p>Trees overfit the noise in such places. So an order must show a link to a response, and places
 * are no finer than their own error.
 */
public final class LevelStatistics {
  /** A column of up to so many levels has enough rows in each to be split on them directly. */
  private static final int FEW_LEVELS = 12;

  /** Among fewer levels, a number of rows only names the level. */
  private static final int LEAST_LEVELS_TO_COUNT = 64;

  private static final int BINS = 64;

  /** The evidence that an order needs, in standard errors. */
  private static final double EVIDENCE_FOR_MEANS = 2;

  private static final double EVIDENCE_FOR_COUNTS = 4;

  /** The distance between places, in standard errors of a typical level's mean. */
  private static final double STEP = 0.7;

  /** The bins of one order, and the place in it of every row. */
  record Order(ColumnBins bins, Cells places) {}

  /** A level's place, given its weight and its weighted sum of a response. */
  private interface Statistic {
    double of(double weight, double sum);
  }

  private final Table table;
  private final double[] weights;
  private final List<int[]> parts;
  private final int[] training;
  private final double totalWeight;

  /** Those that vary, with a mean of 0 and a variance of 1 among the training rows. */
  private final List<IntToDoubleFunction> responses = new ArrayList<>();

  /**
   * Prepares the orders of one model.
   *
   * @param responses each gives a number for every row, such as 1 for those of one class
   * @param weights of the rows, with a mean of about 1
   * @param parts the training rows; those that belong together must be in one part
   */
  public LevelStatistics(
      Table table, List<IntToDoubleFunction> responses, double[] weights, List<int[]> parts) {
    this.table = table;
    this.weights = weights;
    this.parts = parts;
    this.training = parts.stream().flatMapToInt(Arrays::stream).toArray();
    this.totalWeight = Arrays.stream(training).mapToDouble(row -> weights[row]).sum();
    responses.forEach(response -> standardised(response).ifPresent(this.responses::add));
  }

  /** The features that have enough levels to be worth ordering, by name. */
  public static int[] features(Table table) {
    return Arrays.stream(ByName.features(table.schema()))
        .filter(feature -> levelsWithRows(table, feature) > FEW_LEVELS)
        .toArray();
  }

  private static long levelsWithRows(Table table, int feature) {
    Column column = table.schema().features().get(feature);
    return column.isNominal()
        ? Arrays.stream(ByName.countLevels(column, table.feature(feature)))
            .filter(rows -> rows > 0)
            .count()
        : 0;
  }

  List<Order> orders() {
    List<Order> orders = new ArrayList<>();
    for (int feature : features(table)) {
      Levels levels = new Levels(feature);
      responses.forEach(response -> levels.byMean(response).ifPresent(orders::add));
      if (levelsWithRows(table, feature) >= LEAST_LEVELS_TO_COUNT) {
        levels.byRows().ifPresent(orders::add);
      }
    }
    return orders;
  }

  private double mean(IntToDoubleFunction values) {
    double sum = 0;
    for (int row : training) {
      sum += weights[row] * values.applyAsDouble(row);
    }
    return sum / totalWeight;
  }

  private Optional<IntToDoubleFunction> standardised(IntToDoubleFunction values) {
    double mean = mean(values);
    double spread = Math.sqrt(mean(row -> Math.pow(values.applyAsDouble(row) - mean, 2)));
    return spread > 1e-9
        ? Optional.of(row -> (values.applyAsDouble(row) - mean) / spread)
        : Optional.empty();
  }

  private final class Levels {
    private final int feature;

    /** The number of levels, which also stands for a missing cell. */
    private final int missing;

    private final int[] levelOfRow;
    private final double[] levelWeights;

    Levels(int feature) {
      this.feature = feature;
      this.missing = table.schema().features().get(feature).levels().size();
      this.levelOfRow =
          Arrays.stream(table.feature(feature).toArray())
              .mapToInt(cell -> Double.isNaN(cell) ? missing : (int) cell)
              .toArray();
      this.levelWeights = sums(training, row -> 1);
    }

    /** In steps that double. */
    Optional<Order> byRows() {
      Statistic size = (weight, sum) -> Math.getExponent(1.5 + weight);
      double least = EVIDENCE_FOR_COUNTS / Math.sqrt(training.length);
      return standardised(row -> size.of(levelWeights[levelOfRow[row]], 0))
          .filter(sizes -> responses.stream().anyMatch(each -> correlation(sizes, each) > least))
          .map(sizes -> order(row -> 0, size));
    }

    private double correlation(IntToDoubleFunction first, IntToDoubleFunction second) {
      return Math.abs(mean(row -> first.applyAsDouble(row) * second.applyAsDouble(row)));
    }

    /** Shrinks as a model of random effects would, whose variance pairs of a level's rows show. */
    Optional<Order> byMean(IntToDoubleFunction response) {
      double[] totals = sums(training, response);
      double[] squaredWeights = sums(training, row -> weights[row]);
      double products = 0;
      double pairs = 0;
      double variance = 0;
      for (int row : training) {
        int level = levelOfRow[row];
        if (level != missing) {
          double own = weights[row] * response.applyAsDouble(row);
          // Dividing keeps the pairs of a few large levels from drowning the others.
          double share = 1 / (1 + levelWeights[level]);
          double square = weights[row] * weights[row];
          products += share * own * (totals[level] - own);
          pairs += share * weights[row] * (levelWeights[level] - weights[row]);
          variance += 2 * share * share * square * (squaredWeights[level] - square);
        }
      }
      if (!(variance > 0 && products > EVIDENCE_FOR_MEANS * Math.sqrt(variance))) {
        return Optional.empty();
      }
      double prior = Math.max(1, pairs / products - 1);
      double step = STEP * Math.sqrt(mean(row -> 1 / (prior + levelWeights[levelOfRow[row]])));
      return Optional.of(
          order(response, (weight, sum) -> Math.rint(sum / (weight + prior) / step)));
    }

    private Order order(IntToDoubleFunction response, Statistic statistic) {
      Checks.notInterrupted();
      double[] totals = sums(training, response);
      double[] ofLevel = new double[missing + 1];
      Arrays.setAll(ofLevel, level -> statistic.of(levelWeights[level], totals[level]));
      double[] places = Arrays.stream(levelOfRow).mapToDouble(level -> ofLevel[level]).toArray();
      for (int[] part : parts) {
        double[] ownWeights = sums(part, row -> 1);
        double[] ownSums = sums(part, response);
        for (int row : part) {
          int level = levelOfRow[row];
          places[row] =
              statistic.of(levelWeights[level] - ownWeights[level], totals[level] - ownSums[level]);
        }
      }
      Cells ofTraining =
          Cells.of(Arrays.stream(training).mapToDouble(row -> places[row]).toArray());
      return new Order(
          ColumnBins.ofOrderedLevels(feature, Cuts.of(ofTraining, BINS), ofLevel),
          Cells.of(places));
    }

    /** By level, the weighted sum of a response over some rows; 0 for missing cells. */
    private double[] sums(int[] rows, IntToDoubleFunction response) {
      double[] sums = new double[missing + 1];
      for (int row : rows) {
        sums[levelOfRow[row]] += weights[row] * response.applyAsDouble(row);
      }
      sums[missing] = 0;
      return sums;
    }
  }
}
