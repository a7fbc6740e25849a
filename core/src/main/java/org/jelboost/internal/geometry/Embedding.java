package org.jelboost.internal.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.order.ByName;

/**
 * The map from rows to points, learned from training rows.
 *
 * <p>Axes follow the columns by name, and a column of zeros gets none, so that a host which
 * reorders columns or drops the empty ones gets the same points.
 */
public final class Embedding {
  private static final double LARGEST_CELL = 1e300;

  private final DateExpansion expansion;
  private final Coding[] codings;
  private final int[] usedFeatures;
  private final int dimensions;

  private Embedding(DateExpansion expansion, Coding[] codings) {
    this.expansion = expansion;
    this.codings = codings;
    this.usedFeatures =
        Arrays.stream(ByName.features(expansion.expanded()))
            .filter(f -> codings[f].width() > 0)
            .toArray();
    this.dimensions = Arrays.stream(codings).mapToInt(Coding::width).sum();
  }

  /**
   * Learns from the given rows, whose weights must be positive.
   *
   * @throws InvalidInputException if one of them holds an infinite cell
   */
  public static Embedding fit(Table table, int[] rows, Spread spread, DateView dates) {
    Table chosen = table.select(rows);
    DateExpansion expansion = DateExpansion.of(chosen, dates);
    Table training = expansion.expand(chosen);
    IntPredicate unseen = feature -> dates == DateView.CYCLES && expansion.isInstant(feature);
    double[] weights = training.weights();
    double total = Arrays.stream(weights).sum();
    boolean allZero =
        IntStream.range(0, training.featureCount())
            .allMatch(f -> unseen.test(f) || isZero(training, f));
    Coding[] codings = new Coding[training.featureCount()];
    for (int feature = 0; feature < codings.length; feature++) {
      Checks.notInterrupted();
      Column column = training.schema().features().get(feature);
      Cells cells = training.feature(feature);
      if (column.isNominal()) {
        codings[feature] = NominalCoding.fit(column, cells);
      } else {
        requireFinite(column, cells, rows);
        ColumnSample sample = new ColumnSample(cells, weights, total);
        // When the origin is all there is to learn, leaving it must still count.
        boolean used = (sample.hasNonZero() || allZero) && !unseen.test(feature);
        codings[feature] = used ? NumericCoding.fit(sample, spread) : NumericCoding.IGNORED;
      }
    }
    return new Embedding(expansion, codings);
  }

  public Schema schema() {
    return expansion.given();
  }

  public int dimensions() {
    return dimensions;
  }

  /** The point of a row that is in the order of the schema. */
  public Point point(Row row) {
    Row features = expansion.expand(row);
    int[] axes = new int[Coding.MAX_COORDINATES * usedFeatures.length];
    double[] values = new double[axes.length];
    Encoder encoder = new Encoder();
    int filled = 0;
    for (int feature : usedFeatures) {
      encoder.next(codings[feature]);
      filled += encoder.append(features.value(feature), axes, values, filled);
    }
    return new Point(Arrays.copyOf(axes, filled), Arrays.copyOf(values, filled));
  }

  /** The points of all rows, at a cost that follows the stored cells. Columns match by name. */
  public Point[] points(Table table) {
    Table matched = expansion.expand(table.featuresFor(schema()));
    int[] counts = new int[table.rowCount()];
    visit(matched, (encoder, row, cell) -> counts[row] += encoder.encode(cell));
    Point[] points = new Point[counts.length];
    Arrays.setAll(points, row -> new Point(new int[counts[row]], new double[counts[row]]));
    int[] filled = new int[counts.length];
    visit(
        matched,
        (encoder, row, cell) ->
            filled[row] += encoder.append(cell, points[row].axes, points[row].values, filled[row]));
    return points;
  }

  public void write(ModelWriter out) {
    expansion.write(out);
    Arrays.stream(codings).forEach(coding -> coding.write(out));
  }

  public static Embedding read(ModelReader in) {
    DateExpansion expansion = DateExpansion.read(in);
    Schema schema = expansion.expanded();
    Coding[] codings = new Coding[schema.features().size()];
    for (int feature = 0; feature < codings.length; feature++) {
      Column column = schema.features().get(feature);
      codings[feature] =
          column.isNominal() ? NominalCoding.read(in, column) : NumericCoding.read(in);
    }
    return new Embedding(expansion, codings);
  }

  /** Visits, column by column, every cell that can have a non-zero coordinate. */
  private void visit(Table table, CellVisitor visitor) {
    Encoder encoder = new Encoder();
    for (int feature : usedFeatures) {
      Checks.notInterrupted();
      encoder.next(codings[feature]);
      Cells cells = table.feature(feature);
      if (encoder.encode(0) == 0) {
        for (int stored = 0; stored < cells.storedCount(); stored++) {
          visitor.visit(encoder, cells.storedRow(stored), cells.storedValue(stored));
        }
      } else {
        double[] all = cells.toArray();
        for (int row = 0; row < all.length; row++) {
          visitor.visit(encoder, row, all[row]);
        }
      }
    }
  }

  private static boolean isZero(Table table, int feature) {
    Cells cells = table.feature(feature);
    return !table.schema().features().get(feature).isNominal()
        && IntStream.range(0, cells.storedCount()).allMatch(at -> cells.storedValue(at) == 0);
  }

  private static void requireFinite(Column column, Cells cells, int[] rows) {
    for (int stored = 0; stored < cells.storedCount(); stored++) {
      if (Math.abs(cells.storedValue(stored)) > LARGEST_CELL) {
        throw new InvalidInputException(
            "row %d of column '%s' holds %s; distances need numbers within ±1e300 or missing cells"
                .formatted(
                    rows[cells.storedRow(stored)] + 1, column.name(), cells.storedValue(stored)));
      }
    }
  }

  @FunctionalInterface
  private interface CellVisitor {
    void visit(Encoder encoder, int row, double cell);
  }

  /** Walks through the columns and moves each one's axes to its place among all axes. */
  private static final class Encoder {
    private final int[] cellAxes = new int[Coding.MAX_COORDINATES];
    private final double[] cellValues = new double[Coding.MAX_COORDINATES];
    private Coding coding = NumericCoding.IGNORED;
    private int firstAxis;

    void next(Coding following) {
      firstAxis += coding.width();
      coding = following;
    }

    int encode(double cell) {
      return coding.encode(cell, cellAxes, cellValues);
    }

    int append(double cell, int[] axes, double[] values, int from) {
      int count = encode(cell);
      for (int i = 0; i < count; i++) {
        axes[from + i] = firstAxis + cellAxes[i];
        values[from + i] = cellValues[i];
      }
      return count;
    }
  }
}
