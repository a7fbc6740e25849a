package org.jelboost.stats.densityratio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Values;
import org.jelboost.internal.Checks;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.order.ByName;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * How a row becomes the index w and the covariates z, both standardised.
 *
 * @param index null if the coefficients are constant
 * @param controlLevel the target's level for the controls
 */
record Design(
    Schema schema,
    @Nullable Covariate index,
    List<Covariate> terms,
    int controlLevel,
    int caseLevel) {
  /** A local fit costs the square of this for each row. */
  private static final int MOST_TERMS = 200;

  /** The most rows times squared terms: a fit of that size takes a few minutes on one core. */
  private static final double MOST_WORK = 1e9;

  private static final double LARGEST_CELL = 1e300;

  /** A design without an index, from a table whose rows all have a class. */
  static Design fit(Table table) {
    Column target = table.schema().target();
    double[] counts = new double[target.levels().size()];
    Arrays.stream(table.target().toArray()).forEach(level -> counts[(int) level]++);
    int[] present = IntStream.range(0, counts.length).filter(level -> counts[level] > 0).toArray();
    if (present.length != 2) {
      throw new InvalidInputException(
          "the density-ratio model needs training rows of exactly 2 classes, but '%s' has %d"
              .formatted(target.name(), present.length));
    }
    List<String> labels = Arrays.stream(present).mapToObj(target.levels()::get).toList();
    int positive = labels.indexOf(PositiveLabel.of(labels, Vectors.gather(counts, present)));
    return new Design(
        table.schema(), null, termsOf(table), present[1 - positive], present[positive]);
  }

  /** The rows that have a class and a positive weight. Refuses what no fit could use. */
  static Table usableRows(Table table) {
    Column target = table.schema().target();
    if (!target.isNominal()) {
      throw new InvalidInputException(
          "the density-ratio model needs a nominal target, but '" + target.name() + "' is numeric");
    }
    int[] rows =
        IntStream.range(0, table.rowCount())
            .filter(row -> table.weight(row) > 0 && !Double.isNaN(table.target().get(row)))
            .toArray();
    for (int feature = 0; feature < table.featureCount(); feature++) {
      Cells cells = table.feature(feature);
      for (int stored = 0; stored < cells.storedCount(); stored++) {
        int row = cells.storedRow(stored);
        if (Math.abs(cells.storedValue(stored)) > LARGEST_CELL
            && Arrays.binarySearch(rows, row) >= 0) {
          throw new InvalidInputException(
              "row %d of column '%s' holds %s; the model needs numbers within ±1e300 or missing cells"
                  .formatted(
                      row + 1, table.schema().features().get(feature).name(), cells.get(row)));
        }
      }
    }
    return table.select(rows);
  }

  /** The numeric feature of this name, which must vary. */
  Covariate termNamed(String name, Table table) {
    Column column = table.column(name);
    return terms.stream()
        .filter(term -> term.level() < 0 && term.name(schema).equals(column.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the index must be a numeric feature that varies, but '" + name + "' is not"));
  }

  /** This design with an index, and without the terms that the others determine on these rows. */
  Design indexedBy(@Nullable Covariate newIndex, Table table) {
    List<Covariate> others = terms.stream().filter(term -> !term.equals(newIndex)).toList();
    double[][] columns =
        others.stream()
            .map(term -> table.feature(term.feature()).map(term::of).toArray())
            .toArray(double[][]::new);
    List<Covariate> kept =
        others.isEmpty()
            ? others
            : Arrays.stream(Matrices.independent(columns)).mapToObj(others::get).toList();
    return new Design(schema, newIndex, kept, controlLevel, caseLevel);
  }

  double w(Row row) {
    return index == null ? 0 : index.of(row);
  }

  /** 1, and then each term. */
  double[] z(Row row) {
    return Vectors.of(terms.size() + 1, j -> j == 0 ? 1 : terms.get(j - 1).of(row));
  }

  /** For each named coefficient in the data's units, its multiple of each standardised one. */
  Map<String, double[]> contrasts() {
    Map<String, double[]> contrasts = new LinkedHashMap<>();
    contrasts.put(DensityRatioModel.INTERCEPT, z(feature -> isNominal(feature) ? -1 : 0));
    for (int j = 0; j < terms.size(); j++) {
      double[] contrast = new double[terms.size() + 1];
      contrast[j + 1] = 1 / terms.get(j).scale();
      String name = terms.get(j).name(schema);
      while (contrasts.containsKey(name)) {
        name += "'";
      }
      contrasts.put(name, contrast);
    }
    return contrasts;
  }

  /** The standardised coefficients whose {@link #contrasts} are the given ones. */
  double[] standardised(Map<String, Double> named) {
    Map<String, double[]> contrasts = contrasts();
    List<String> names = List.copyOf(contrasts.keySet());
    if (!named.keySet().equals(contrasts.keySet())) {
      throw new InvalidInputException(
          "the curves must give exactly these coefficients: " + Checks.listed(names));
    }
    double[] given =
        Values.finiteCopy("a coefficient", names.stream().mapToDouble(named::get).toArray());
    double[] xi = Vectors.of(given.length, j -> j == 0 ? 0 : given[j] * terms.get(j - 1).scale());
    xi[0] = given[0] - Vectors.dot(contrasts.values().iterator().next(), xi);
    return xi;
  }

  void write(ModelWriter out) {
    out.writeSchema(schema);
    out.writeBoolean(index != null);
    if (index != null) {
      index.write(out);
    }
    out.writeInt(terms.size());
    terms.forEach(term -> term.write(out));
    out.writeInt(controlLevel);
    out.writeInt(caseLevel);
  }

  static Design read(ModelReader in) {
    Schema schema = in.readSchema();
    Covariate index = in.readBoolean() ? Covariate.read(in, schema) : null;
    int count = in.readCount(Covariate.BYTES);
    in.check(count <= MOST_TERMS, "it has too many terms");
    List<Covariate> terms = Stream.generate(() -> Covariate.read(in, schema)).limit(count).toList();
    int control = in.readInt();
    int positive = in.readInt();
    int levels = schema.hasTarget() ? schema.target().levels().size() : 0;
    in.check(
        Math.min(control, positive) >= 0
            && Math.max(control, positive) < levels
            && control != positive,
        "its classes are invalid");
    return new Design(schema, index, terms, control, positive);
  }

  private boolean isNominal(int feature) {
    return schema.features().get(feature).isNominal();
  }

  /** Features and levels go by name, so that their order in a host does not matter. */
  private static List<Covariate> termsOf(Table table) {
    List<Covariate> terms = new ArrayList<>();
    for (int feature : ByName.features(table.schema())) {
      Column column = table.schema().features().get(feature);
      double[] cells = table.feature(feature).toArray();
      for (int level : column.isNominal() ? levelsAfterFirst(column, cells) : List.of(-1)) {
        Covariate.fit(feature, level, cells).ifPresent(terms::add);
        if (terms.size() > MOST_TERMS) {
          throw new InvalidInputException(
              "the density-ratio model takes at most %d numeric columns and levels, but '%s' adds more"
                  .formatted(MOST_TERMS, column.name()));
        }
      }
    }
    if (table.rowCount() * Math.pow(terms.size(), 2) > MOST_WORK) {
      throw new InvalidInputException(
          "the density-ratio model takes at most %d rows of %d numeric columns and levels, but there are %d; use fewer rows or columns"
              .formatted(
                  (long) (MOST_WORK / Math.pow(terms.size(), 2)), terms.size(), table.rowCount()));
    }
    return terms;
  }

  private static List<Integer> levelsAfterFirst(Column column, double[] cells) {
    return Arrays.stream(cells)
        .filter(cell -> !Double.isNaN(cell))
        .mapToObj(cell -> (int) cell)
        .distinct()
        .sorted(Comparator.comparing(column.levels()::get))
        .skip(1)
        .toList();
  }
}
