package org.jelboost.boost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.model.ClassificationModel;

/** Seeded tables for the boosters' tests. */
final class Samples {
  static final Column COLOUR = Column.nominal("colour", List.of("red", "green", "blue", "grey"));

  private Samples() {}

  static Column classes(int count) {
    return Column.nominal("y", List.of("a", "b", "c", "d").subList(0, count));
  }

  /** Standard normal features x0, x1, … and a target computed from them. */
  static Table normal(
      int rows, int features, Column target, long seed, ToDoubleBiFunction<double[], Random> rule) {
    Random random = new Random(seed);
    List<Column> columns =
        IntStream.range(0, features).mapToObj(i -> Column.numeric("x" + i)).toList();
    TableBuilder builder = Table.builder(Schema.of(columns, target));
    for (int row = 0; row < rows; row++) {
      double[] cells = new double[features + 1];
      Arrays.setAll(cells, i -> random.nextGaussian());
      cells[features] = rule.applyAsDouble(cells, random);
      builder.addRow(cells);
    }
    return builder.build();
  }

  /** Two classes with P(b | x) = Φ(0.3 + x0 − 0.7 x1), and two useless features. */
  static Table probit(int rows, long seed) {
    return normal(
        rows,
        4,
        classes(2),
        seed,
        (x, random) -> 0.3 + x[0] - 0.7 * x[1] > random.nextGaussian() ? 1 : 0);
  }

  /** y = 2 x0 + (1 + |x1|) ε, and one useless feature. */
  static Table spreading(int rows, long seed) {
    return normal(
        rows,
        3,
        Column.numeric("y"),
        seed,
        (x, random) -> 2 * x[0] + (1 + Math.abs(x[1])) * random.nextGaussian());
  }

  /** Numeric, nominal, sparse and missing cells; a numeric target if {@code classCount} is 0. */
  static Table mixed(int rows, int classCount, long seed) {
    Random random = new Random(seed);
    List<Column> columns = new ArrayList<>(List.of(COLOUR));
    Arrays.stream(new String[] {"size", "gappy", "rare", "noise"})
        .map(Column::numeric)
        .forEach(columns::add);
    TableBuilder builder =
        Table.builder(
            Schema.of(columns, classCount == 0 ? Column.numeric("y") : classes(classCount)));
    for (int row = 0; row < rows; row++) {
      int colour = random.nextInt(3);
      double size = random.nextGaussian();
      double gappy = random.nextInt(4) == 0 ? Double.NaN : random.nextDouble();
      double rare = random.nextInt(25) == 0 ? random.nextDouble() : 0;
      double y = size + (colour == 1 ? 1 : -0.5) + 3 * rare + 0.3 * random.nextGaussian();
      double label = Math.max(0, Math.min(classCount - 1, Math.floor(y + classCount / 2.0)));
      builder.addRow(colour, size, gappy, rare, random.nextGaussian(), classCount == 0 ? y : label);
    }
    return builder.build();
  }

  /** The same data with the columns, and the levels of the target, in reverse order. */
  static Table reversed(Table table) {
    List<Column> features = new ArrayList<>(table.schema().features());
    Collections.reverse(features);
    Column target = table.schema().target();
    List<String> levels = new ArrayList<>(target.levels());
    Collections.reverse(levels);
    double[] targets = table.target().toArray();
    Table reordered = table.featuresFor(Schema.of(features));
    return target.isNominal()
        ? reordered.withTarget(
            Column.nominal("y", levels),
            Arrays.stream(targets).map(y -> levels.size() - 1 - y).toArray())
        : reordered.withTarget(target, targets);
  }

  static double error(ClassificationModel model, Table test) {
    List<String> levels = test.schema().target().levels();
    return IntStream.range(0, test.rowCount())
            .filter(
                row ->
                    !model.predict(test.row(row)).equals(levels.get((int) test.target().get(row))))
            .count()
        / (double) test.rowCount();
  }
}
