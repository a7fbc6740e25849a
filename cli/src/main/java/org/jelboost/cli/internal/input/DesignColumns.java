package org.jelboost.cli.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.internal.Checks;
import org.jelboost.internal.RowWeights;

/**
 * The columns of a file that give each row's group, time and weight.
 *
 * @param areSampling whether the weights were declared to be sampling weights
 * @param gaps the words that stand for a missing group
 */
public record DesignColumns(
    Optional<String> group,
    Optional<String> time,
    Optional<String> weight,
    boolean areSampling,
    MissingWords gaps) {
  /** The name of a missing group, until {@link #declare} refuses it. */
  private static final String NO_GROUP = "";

  public DesignColumns {
    group.ifPresent(name -> refuseSame(name, "group", time, "time"));
    group.ifPresent(name -> refuseSame(name, "group", weight, "weight"));
    time.ifPresent(name -> refuseSame(name, "time", weight, "weight"));
  }

  /** Refuses a column that has another {@code role} and is also the group, time or weight. */
  public void checkApartFrom(String column, String role) {
    checkNotGroupOrTime(column, role);
    refuseSame(column, role, weight, "weight");
  }

  /** As {@link #checkApartFrom}, for a column that may also be the weight. */
  public void checkNotGroupOrTime(String column, String role) {
    refuseSame(column, role, group, "group");
    refuseSame(column, role, time, "time");
  }

  private static void refuseSame(
      String column, String role, Optional<String> other, String otherRole) {
    if (other.equals(Optional.of(column))) {
      throw new InvalidInputException(
          "the column '%s' cannot be both %s and %s".formatted(column, role, otherRole));
    }
  }

  /**
   * Reads a file with these columns and without the {@code ignored} ones. The result must be
   * {@linkplain #declare declared} once any rows that play no part are gone.
   */
  public Input read(DataSource data, TableReader reader, List<String> ignored) {
    return read(data, reader, ignored, Optional.empty());
  }

  /** The same for rows that are measured apart for each value of the column {@code subgroup}. */
  public Input read(
      DataSource data, TableReader reader, List<String> ignored, Optional<String> subgroup) {
    List<String> unread =
        Stream.concat(ignored.stream().filter(name -> !isInTable(name)), group.stream()).toList();
    TableReader chosen = typed(reader).withoutColumns(unread.toArray(String[]::new));
    if (group.isPresent()) {
      return grouped(data, chosen.withText(group.get()));
    }
    UnreadIdentifiers identifiers = UnreadIdentifiers.in(data);
    LoadedTable loaded = data.read(identifiers.keptBy(chosen));
    Input input = Input.of(data, loaded);
    return identifiers.warning(loaded, subgroup, gaps).map(input::withWarning).orElse(input);
  }

  /** Reads and declares a test file, which may lack the groups, or have only one. */
  public Input readTest(DataSource data, TableReader reader) {
    return declareRows(grouped(data, typed(reader).withTextIfPresent(array(group))));
  }

  private boolean isInTable(String name) {
    return time.equals(Optional.of(name)) || weight.equals(Optional.of(name));
  }

  private TableReader typed(TableReader reader) {
    return reader.withIncluded(array(time)).withNumeric(array(weight));
  }

  private static String[] array(Optional<String> name) {
    return name.stream().toArray(String[]::new);
  }

  /** Groups are named by their text, since as numbers two long ids could be one. */
  private Input grouped(DataSource data, TableReader reader) {
    LoadedTable loaded = data.read(reader);
    Input input = Input.of(data, loaded);
    if (group.isEmpty()) {
      return input;
    }
    if (!loaded.hasText(group.get())) {
      return input.withWarning(
          "there is no column '%s', so each row is taken as a group of its own that is new to the model; if rows belong together, the intervals are too short"
              .formatted(group.get()));
    }
    List<String> names =
        loaded.text(group.get()).stream()
            .map(CellText::of)
            .map(
                cell ->
                    gaps.has(cell)
                            || gaps.hasNumberIn(cell)
                            || MissingWords.isFormulaError(cell.toString())
                        ? NO_GROUP
                        : cell.toString())
            .toList();
    return input.with(input.table().withDesign(StudyDesign.ofGroups(names)));
  }

  /** The rows that were {@linkplain #read read}, with their checked groups, times and weights. */
  public Input declare(Input file) {
    Input input = declareRows(file);
    StudyDesign design = input.table().design();
    if (design.groupNames().size() == 1) {
      throw input.errorIn(
          group.orElseThrow(),
          "all rows are in one group, '%s', but at least 2 groups are needed"
              .formatted(design.groupNames().get(0)));
    }
    if (design.hasTimes() && Arrays.stream(design.times()).distinct().limit(2).count() == 1) {
      throw input.errorIn(time.orElseThrow(), "all rows have the same time, so they have no order");
    }
    return input;
  }

  private Input declareRows(Input file) {
    group.ifPresent(column -> requireGroups(file, column));
    Input timed = time.map(column -> timed(file, column)).orElse(file);
    Input input = weight.map(column -> weighted(timed, column)).orElse(timed);
    return input.table().hasSamplingWeights() && !areSampling
        ? input
            .with(input.table().withSamplingWeights(input.table().weights()))
            .withWarning(RowWeights.FRACTIONAL)
        : input;
  }

  private static void requireGroups(Input input, String column) {
    int missing = input.table().design().groupNames().indexOf(NO_GROUP);
    int[] groups = input.table().design().groups();
    input.requireEachRow(
        column, row -> missing < 0 || groups[row] != missing, "the group is missing");
  }

  private static Input timed(Input input, String name) {
    Column column = input.table().column(name);
    if (column.isNominal()) {
      throw input.errorIn(
          name,
          "a time must be a date or a number, but the column was read as the labels "
              + Checks.listed(column.levels()));
    }
    input.requireEach(
        name, value -> !Double.isNaN(value), "the time is missing, or is not a date or a number");
    input.requireEach(name, Double::isFinite, "the time is infinite");
    Table table = input.table();
    return input
        .with(table.withDesign(table.design().withTimes(table.cells(name).toArray())))
        .withClock(column);
  }

  private Input weighted(Input input, String column) {
    Table table = input.table();
    if (table.isWeighted()) {
      throw input.error(
          "its rows have weights of their own, so leave out "
              + (areSampling ? "--sampling-weight" : "--weight"));
    }
    input.requireComplete(column);
    input.requireEach(column, value -> value >= 0, "the weight is negative");
    input.requireEach(column, Double::isFinite, "the weight is infinite");
    double[] weights = table.cells(column).toArray();
    if (Arrays.stream(weights).allMatch(value -> value == 0)) {
      throw input.errorIn(column, "every weight is 0");
    }
    return input.with(
        (areSampling ? table.withSamplingWeights(weights) : table.withWeights(weights))
            .without(column));
  }
}
