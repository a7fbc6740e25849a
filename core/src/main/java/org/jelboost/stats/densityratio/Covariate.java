package org.jelboost.stats.densityratio;

import java.util.Arrays;
import java.util.Optional;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.stats.internal.Vectors;

/**
 * A standardised number, or the standardised indicator of a level. A missing cell is the mean.
 *
 * @param level −1 for a numeric feature
 */
record Covariate(int feature, int level, double mean, double scale) {
  /** The bytes that {@link #write} takes. */
  static final int BYTES = 2 * Integer.BYTES + 2 * Double.BYTES;

  /** Keeps sums finite, whatever a new row holds. */
  private static final double FARTHEST = 1e100;

  /** The term for a feature's cells; empty if it is constant. */
  static Optional<Covariate> fit(int feature, int level, double[] cells) {
    double[] seen =
        Arrays.stream(cells)
            .filter(cell -> !Double.isNaN(cell))
            .map(cell -> raw(cell, level))
            .toArray();
    if (seen.length < 2 || Vectors.isConstant(seen)) {
      return Optional.empty();
    }
    double mean = Vectors.sum(seen.length, i -> seen[i] / seen.length);
    return Optional.of(new Covariate(feature, level, mean, Vectors.deviation(seen)));
  }

  double of(Row row) {
    return of(row.value(feature));
  }

  double of(double cell) {
    return Double.isNaN(cell)
        ? 0
        : Math.max(-FARTHEST, Math.min(FARTHEST, (raw(cell, level) - mean) / scale));
  }

  String name(Schema schema) {
    Column column = schema.features().get(feature);
    return level < 0 ? column.name() : column.name() + "=" + column.levels().get(level);
  }

  void write(ModelWriter out) {
    out.writeInt(feature);
    out.writeInt(level);
    out.writeDouble(mean);
    out.writeDouble(scale);
  }

  static Covariate read(ModelReader in, Schema schema) {
    Covariate term = new Covariate(in.readInt(), in.readInt(), in.readFinite(), in.readFinite());
    in.check(
        term.feature >= 0 && term.feature < schema.features().size(),
        "a term's feature is unknown");
    Column column = schema.features().get(term.feature);
    boolean known =
        column.isNominal()
            ? term.level >= 0 && term.level < column.levels().size()
            : term.level == -1;
    in.check(known && term.scale > 0, "a term is invalid");
    return term;
  }

  private static double raw(double cell, int level) {
    if (level < 0) {
      return cell;
    }
    return cell == level ? 1 : 0;
  }
}
