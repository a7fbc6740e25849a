package org.jelboost.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;

/**
 * Immutable data, stored by column: features, an optional target, a weight for each row, and the
 * {@linkplain StudyDesign way in which the rows belong together}.
 *
 * <p>Tables derived from one another share the columns that they have in common.
 */
public final class Table {
  private final Schema schema;
  private final List<Cells> cells;
  private final int rows;
  private final RowFacts facts;

  private Table(Schema schema, List<Cells> cells, int rows, RowFacts facts) {
    this.schema = schema;
    this.cells = List.copyOf(cells);
    this.rows = rows;
    this.facts = facts;
  }

  /** Starts a table that is filled row by row, densely or sparsely. */
  public static TableBuilder builder(Schema schema) {
    return new TableBuilder(schema);
  }

  /** Copies one array for each of {@link Schema#columns()}: the features, then the target. */
  public static Table ofColumns(Schema schema, double[]... columns) {
    List<Cells> cells = new ArrayList<>();
    for (double[] values : columns) {
      cells.add(Cells.of(values));
    }
    return ofCells(schema, cells);
  }

  /**
   * Copies dense rows in one pass, with no memory beyond the table's own. Each row is asked for a
   * cell in each of {@link Schema#columns()}: the features, then the target.
   */
  public static Table ofRows(Schema schema, int rowCount, IntFunction<Row> rows) {
    Checks.atLeast("the number of rows", rowCount, 0);
    double[][] columns = new double[schema.columns().size()][rowCount];
    for (int row = 0; row < rowCount; row++) {
      Checks.notInterrupted();
      copyRow(rows.apply(row), columns, row);
    }
    return ofCells(schema, Arrays.stream(columns).<Cells>map(DenseCells::new).toList());
  }

  private static void copyRow(Row from, double[][] columns, int row) {
    for (int column = 0; column < columns.length; column++) {
      columns[column][row] = from.value(column);
    }
  }

  /** Shares the cells for each of {@link Schema#columns()}, so that sparse ones stay sparse. */
  public static Table ofCells(Schema schema, List<Cells> cells) {
    List<Column> declared = schema.columns();
    if (cells.size() != declared.size()) {
      throw new InvalidInputException(
          "the schema has " + declared.size() + " columns, but " + cells.size() + " were given");
    }
    int rows = cells.isEmpty() ? 0 : cells.get(0).size();
    for (int index = 0; index < cells.size(); index++) {
      checked(declared.get(index), cells.get(index), rows);
    }
    return assemble(schema, cells, rows);
  }

  static Table assemble(Schema schema, List<Cells> cells, int rows) {
    return new Table(schema, cells, rows, RowFacts.NONE);
  }

  public Schema schema() {
    return schema;
  }

  public int rowCount() {
    return rows;
  }

  public int featureCount() {
    return schema.features().size();
  }

  /** The cells of the feature at {@code index}. */
  public Cells feature(int index) {
    return cells.get(Objects.checkIndex(index, featureCount()));
  }

  /**
   * The cells of the target.
   *
   * @throws InvalidInputException if the table has no target
   */
  public Cells target() {
    return cells(schema.target().name());
  }

  /** The feature or target called {@code name}; an unknown name is refused with the known ones. */
  public Column column(String name) {
    int position = positionOf(name);
    return position < featureCount() ? schema.features().get(position) : schema.target();
  }

  /** The cells of the feature or target called {@code name}. */
  public Cells cells(String name) {
    return cells.get(positionOf(name));
  }

  /** A view of the features in one row. */
  public Row row(int row) {
    Objects.checkIndex(row, rows);
    return feature -> feature(feature).get(row);
  }

  /** Whether any row has a weight other than 1. */
  public boolean isWeighted() {
    return facts.weights() != null;
  }

  public double weight(int row) {
    Objects.checkIndex(row, rows);
    double[] weights = facts.weights();
    return weights == null ? 1 : weights[row];
  }

  /** A copy of the row weights. */
  public double[] weights() {
    double[] copy = new double[rows];
    Arrays.setAll(copy, this::weight);
    return copy;
  }

  /**
   * This table with other row weights, which must be finite and not negative. Whole numbers count
   * rows; if any is fractional they are all taken as {@linkplain #withSamplingWeights sampling
   * weights}.
   */
  public Table withWeights(double[] newWeights) {
    return withWeights(newWeights, RowFacts.Kind.COUNTS);
  }

  /**
   * This table with weights whose scale means nothing, such as a survey's. Each row stays one
   * observation, however large its weight.
   */
  public Table withSamplingWeights(double[] newWeights) {
    return withWeights(newWeights, RowFacts.Kind.SAMPLING);
  }

  private Table withWeights(double[] newWeights, RowFacts.Kind kind) {
    if (newWeights.length != rows) {
      throw new InvalidInputException(newWeights.length + " weights for " + rows + " rows");
    }
    return new Table(schema, cells, rows, facts.withWeights(newWeights, kind));
  }

  /** Whether the weights are sampling weights rather than counts. */
  public boolean hasSamplingWeights() {
    return facts.kind() != RowFacts.Kind.COUNTS;
  }

  /** Whether the weights came from {@link #withSamplingWeights}, and are not merely fractional. */
  public boolean declaresSamplingWeights() {
    return facts.kind() == RowFacts.Kind.SAMPLING;
  }

  public StudyDesign design() {
    return facts.design();
  }

  /** This table with its rows in these groups or this time order. */
  public Table withDesign(StudyDesign design) {
    return new Table(schema, cells, rows, facts.withDesign(design.checkedFor(rows)));
  }

  /** This table with its rows grouped by the feature {@code name}, which is then no feature. */
  public Table withGroups(String name) {
    Column column = describing(name, "group");
    List<String> names =
        Arrays.stream(cells(name).toArray())
            .mapToObj(
                cell -> column.isNominal() ? column.levels().get((int) cell) : Checks.plain(cell))
            .toList();
    return without(name).withDesign(design().withGroupsOf(StudyDesign.ofGroups(names)));
  }

  /** This table with its rows in the order of the feature {@code name}, which stays a feature. */
  public Table withTime(String name) {
    if (describing(name, "time").isNominal()) {
      throw new InvalidInputException(
          "column '" + name + "' holds labels, but a time must be a date or a number");
    }
    return withDesign(design().withTimes(cells(name).toArray()));
  }

  /** A feature without gaps, which can say what {@code role} each row has. */
  private Column describing(String name, String role) {
    int position = positionOf(name);
    if (position == featureCount()) {
      throw new InvalidInputException(
          "the column '%s' cannot be both target and %s".formatted(name, role));
    }
    Cells values = cells.get(position);
    for (int row = 0; row < rows; row++) {
      if (Double.isNaN(values.get(row))) {
        throw new InvalidInputException(
            "the %s of row %d is missing in column '%s'".formatted(role, row + 1, name));
      }
    }
    return column(name);
  }

  /** This table with the column {@code name} as its target. A former target becomes a feature. */
  public Table withTarget(String name) {
    int position = positionOf(name);
    List<Column> features = new ArrayList<>(schema.columns());
    List<Cells> reordered = new ArrayList<>(cells);
    Column target = features.remove(position);
    reordered.add(reordered.remove(position));
    return new Table(Schema.of(features, target), reordered, rows, facts);
  }

  /** The same features with a new target, which replaces any former one. */
  public Table withTarget(Column target, double[] values) {
    List<Cells> replaced = new ArrayList<>(cells.subList(0, featureCount()));
    replaced.add(checked(target, Cells.of(values), rows));
    return new Table(Schema.of(schema.features(), target), replaced, rows, facts);
  }

  /** This table with a feature that replaces the one of its name, or else follows the others. */
  public Table withFeature(Column feature, Cells values) {
    List<Column> features = new ArrayList<>(schema.features());
    List<Cells> all = new ArrayList<>(cells);
    checked(feature, values, rows);
    int position = schema.indexOf(feature.name());
    if (position < 0) {
      all.add(features.size(), values);
      features.add(feature);
    } else {
      all.set(position, values);
      features.set(position, feature);
    }
    Schema changed = new Schema(features, schema.hasTarget() ? schema.target() : null);
    return new Table(changed, all, rows, facts);
  }

  /** This table without the feature or target called {@code name}. */
  public Table without(String name) {
    int position = positionOf(name);
    List<Cells> kept = new ArrayList<>(cells);
    kept.remove(position);
    List<Column> features = new ArrayList<>(schema.features());
    if (position == features.size()) {
      return new Table(Schema.of(features), kept, rows, facts);
    }
    features.remove(position);
    Schema reduced = new Schema(features, schema.hasTarget() ? schema.target() : null);
    return new Table(reduced, kept, rows, facts);
  }

  /** The rows at {@code indexes}, in that order; an index may repeat. */
  public Table select(int... indexes) {
    RowSelection selection = new RowSelection(indexes, rows);
    List<Cells> chosen = cells.stream().map(column -> column.select(selection)).toList();
    return new Table(schema, chosen, indexes.length, facts.select(selection, indexes));
  }

  /**
   * The features of {@code wanted}, taken from this table by name, without a target. Levels are
   * matched by name too, and one that {@code wanted} does not know becomes a missing cell.
   *
   * @throws InvalidInputException naming the columns that are absent or of the other type
   */
  public Table featuresFor(Schema wanted) {
    Schema featuresOnly = Schema.of(wanted.features());
    List<Cells> matched =
        schema.features().equals(wanted.features())
            ? cells.subList(0, featureCount())
            : ColumnMatching.match(this, wanted.features());
    return new Table(featuresOnly, matched, rows, facts);
  }

  boolean has(String name) {
    return schema.indexOf(name) >= 0 || (schema.hasTarget() && schema.target().name().equals(name));
  }

  private int positionOf(String name) {
    if (!has(name)) {
      List<String> names = schema.columns().stream().map(Column::name).toList();
      throw new InvalidInputException(
          "there is no column '" + name + "'; the columns are " + Checks.listed(names));
    }
    int feature = schema.indexOf(name);
    return feature >= 0 ? feature : featureCount();
  }

  private static Cells checked(Column column, Cells cells, int rows) {
    if (cells.size() != rows) {
      throw new InvalidInputException(
          "column '%s' has %d cells for %d rows".formatted(column.name(), cells.size(), rows));
    }
    for (int stored = 0; column.isNominal() && stored < cells.storedCount(); stored++) {
      column.checkCell(cells.storedValue(stored), cells.storedRow(stored));
    }
    return cells;
  }

  static void checkWeight(double weight, int row) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      Checks.nonNegative("the weight of row " + (row + 1), weight);
    }
  }

  @Override
  public String toString() {
    String target = schema.hasTarget() ? ", target " + schema.target().name() : "";
    return "Table(" + rows + " rows, " + featureCount() + " features" + target + ")";
  }
}
