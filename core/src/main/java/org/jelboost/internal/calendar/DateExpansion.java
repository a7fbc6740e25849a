package org.jelboost.internal.calendar;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.shard.Shards;

/**
 * The way from a user's features to those that a learner sees.
 *
 * <p>Every feature keeps its place, a date as a plain number, and the parts of the dates follow. So
 * an expanded table has no dates, and is not expanded again by a learner inside a learner. Without
 * dates, tables and rows pass through as they are.
 */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
public final class DateExpansion {
  /** A part of the user's date column at {@code feature}. */
  public record Derived(int feature, DatePart part) implements Serializable {}

  private final Schema given;
  private final int[] dates;
  private final List<Derived> derived;
  private final Schema expanded;

  private DateExpansion(Schema given, List<Derived> derived) {
    this.given = given;
    this.dates = datesIn(given);
    this.derived = List.copyOf(derived);
    this.expanded = dates.length == 0 ? given : expandedSchema();
  }

  /** The expansion for these training rows. */
  public static DateExpansion of(Table table, DateView view) {
    return of(table.schema(), spansIn(table), view);
  }

  /** The same for training rows that are spread over shards. */
  public static DateExpansion of(Schema schema, Shards<Table> shards, DateView view) {
    List<DateSpan> spans =
        datesIn(schema).length == 0
            ? List.of()
            : shards.reduce(
                DateExpansion::spansIn,
                (a, b) ->
                    IntStream.range(0, a.size()).mapToObj(i -> a.get(i).plus(b.get(i))).toList());
    return of(schema, spans, view);
  }

  private static DateExpansion of(Schema schema, List<DateSpan> spans, DateView view) {
    int[] dates = datesIn(schema);
    List<Derived> derived = new ArrayList<>();
    for (int i = 0; i < dates.length; i++) {
      for (DatePart part : view.partsFor(spans.get(i))) {
        derived.add(new Derived(dates[i], part));
      }
    }
    return new DateExpansion(schema, derived);
  }

  /** The user's columns. */
  public Schema given() {
    return given;
  }

  /** The columns that the learner sees. */
  public Schema expanded() {
    return expanded;
  }

  /** The expanded features that follow the user's, in order. */
  public List<Derived> derived() {
    return derived;
  }

  /** Whether an expanded feature is the instant of a date. */
  public boolean isInstant(int feature) {
    return feature < given.features().size() && given.features().get(feature).isDate();
  }

  /**
   * The expanded features that are worked out from one of the user's. In Tribuo the parts of a date
   * arrive as features, and only their names tell.
   */
  public Stream<Integer> partsOf(int feature) {
    String name = given.features().get(feature).name();
    return Stream.concat(
        IntStream.range(given.features().size(), expanded.features().size())
            .filter(part -> sourceOf(part) == feature)
            .boxed(),
        Stream.of(DatePart.values())
            .map(part -> given.indexOf(part.nameFor(name)))
            .filter(part -> part >= 0));
  }

  /** The user's feature that an expanded one is, or is worked out from. */
  public int sourceOf(int feature) {
    int own = given.features().size();
    return feature < own ? feature : derived.get(feature - own).feature;
  }

  /** Expands a table whose features are the {@link #given} ones. */
  public Table expand(Table table) {
    Table result = table;
    for (int date : dates) {
      result = result.withFeature(expanded.features().get(date), table.feature(date));
    }
    for (Derived next : derived) {
      Column column = expanded.features().get(result.featureCount());
      result = result.withFeature(column, table.feature(next.feature).map(next.part::of));
    }
    return result;
  }

  public Shards<Table> expand(Shards<Table> shards) {
    List<Derived> travelling = derived;
    return dates.length == 0
        ? shards
        : shards.map((index, table) -> new DateExpansion(table.schema(), travelling).expand(table));
  }

  public Row expand(Row row) {
    if (derived.isEmpty()) {
      return row;
    }
    int own = given.features().size();
    double[] parts = new double[derived.size()];
    Arrays.setAll(parts, i -> derived.get(i).part.of(row.value(derived.get(i).feature)));
    return feature -> feature < own ? row.value(feature) : parts[feature - own];
  }

  /** Adds up an amount for each expanded feature into one for each of the user's. */
  public double[] credit(double[] byExpanded) {
    double[] byGiven = Arrays.copyOf(byExpanded, given.features().size());
    for (int i = 0; i < derived.size(); i++) {
      byGiven[derived.get(i).feature] += byExpanded[byGiven.length + i];
    }
    return byGiven;
  }

  /** Writes the user's schema, and then the parts of each of its dates. */
  public void write(ModelWriter out) {
    out.writeSchema(given);
    for (int date : dates) {
      out.writeInts(
          derived.stream()
              .filter(each -> each.feature == date)
              .mapToInt(each -> each.part.code())
              .toArray());
    }
  }

  public static DateExpansion read(ModelReader in) {
    Schema schema = in.readSchema();
    List<Derived> derived = new ArrayList<>();
    for (int date : datesIn(schema)) {
      int[] codes = in.readInts();
      List<DatePart> parts =
          Arrays.stream(codes)
              .distinct()
              .boxed()
              .flatMap(code -> Arrays.stream(DatePart.values()).filter(part -> part.code() == code))
              .toList();
      in.check(parts.size() == codes.length, "the parts of a date are invalid");
      parts.forEach(part -> derived.add(new Derived(date, part)));
    }
    return new DateExpansion(schema, derived);
  }

  private Schema expandedSchema() {
    List<Column> features = new ArrayList<>(given.features());
    for (int date : dates) {
      features.set(date, Column.numeric(features.get(date).name()));
    }
    Set<String> taken = new HashSet<>();
    given.columns().forEach(column -> taken.add(column.name()));
    for (Derived next : derived) {
      String name = next.part.nameFor(features.get(next.feature).name());
      while (!taken.add(name)) {
        name += "'";
      }
      features.add(next.part.column(name));
    }
    return given.hasTarget() ? Schema.of(features, given.target()) : Schema.of(features);
  }

  private static int[] datesIn(Schema schema) {
    List<Column> features = schema.features();
    return IntStream.range(0, features.size()).filter(i -> features.get(i).isDate()).toArray();
  }

  private static List<DateSpan> spansIn(Table table) {
    return Arrays.stream(datesIn(table.schema()))
        .mapToObj(date -> DateSpan.of(table.feature(date)))
        .toList();
  }
}
