package org.jelboost.benchmarks.support;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.internal.Seeds;

/** Rows to learn from, and other rows to be judged on. */
public record Split(Table training, Table test) {
  /** Trains on {@code trainingRows} rows drawn at random. */
  public static Split random(Table table, int trainingRows, long seed) {
    int[] rows =
        ArraySampler.shuffle(Seeds.stream(seed), IntStream.range(0, table.rowCount()).toArray());
    return new Split(
        table.select(Arrays.copyOf(rows, trainingRows)),
        table.select(Arrays.copyOfRange(rows, trainingRows, rows.length)));
  }

  /** Tests on one fold. */
  public static Split ofFold(Table table, Folds folds, int fold) {
    return new Split(table.select(folds.trainingRows(fold)), table.select(folds.testRows(fold)));
  }
}
