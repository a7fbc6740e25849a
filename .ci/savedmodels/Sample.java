package savedmodels;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;

/** Seeded tables with two numeric columns and a nominal one, of which the last two have gaps. */
enum Sample {
  ONE_CLASS(Column.nominal("y", List.of("no", "yes"))),
  TWO_CLASSES(Column.nominal("y", List.of("no", "yes"))),
  THREE_CLASSES(Column.nominal("y", List.of("low", "middle", "high"))),
  NUMBER(Column.numeric("y"));

  private static final List<Column> FEATURES =
      List.of(
          Column.numeric("x"),
          Column.numeric("größe"),
          Column.nominal("colour", List.of("red", "green", "deep blue", "grey")));

  private final Column target;

  Sample(Column target) {
    this.target = target;
  }

  Table training() {
    return draw(new Random(1), 200);
  }

  /** Rows that no model was fitted to. */
  Table probes() {
    return draw(new Random(2), 40);
  }

  /** The nominal column as text, with null for a gap. */
  static String[] colours(Table table) {
    List<String> levels = table.column("colour").levels();
    return Arrays.stream(table.cells("colour").toArray())
        .mapToObj(level -> Double.isNaN(level) ? null : levels.get((int) level))
        .toArray(String[]::new);
  }

  private Table draw(Random random, int rows) {
    TableBuilder table = Table.builder(Schema.of(FEATURES, target));
    for (int row = 0; row < rows; row++) {
      double x = random.nextGaussian();
      double size = random.nextGaussian();
      int colour = random.nextInt(4);
      double signal = x + size * size / 2 + colour % 2 - 1 + random.nextGaussian() / 2;
      table.addRow(
          x, row % 7 == 3 ? Double.NaN : size, row % 9 == 5 ? Double.NaN : colour, label(signal));
    }
    return table.build();
  }

  private double label(double signal) {
    return switch (this) {
      case ONE_CLASS -> 1;
      case TWO_CLASSES -> signal > 0.5 ? 1 : 0;
      case THREE_CLASSES -> signal < -0.5 ? 0 : signal < 0.5 ? 1 : 2;
      case NUMBER -> signal;
    };
  }
}
