package org.jelboost.smile;

import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DateCells;
import org.jspecify.annotations.Nullable;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.formula.Term;

/**
 * The design of a data frame, by the names of its columns. A fit reads those columns from the frame
 * that it is given, so one design serves every fold. The group and the weight are never predictors,
 * and prediction needs neither.
 */
public final class FrameDesign extends SmileDesign {
  private final DataFrame data;
  private final @Nullable String groups;
  private final @Nullable String time;
  private final @Nullable String weights;
  private final Table rows;

  private FrameDesign(
      DataFrame data, @Nullable String groups, @Nullable String time, @Nullable String weights) {
    this.data = data;
    this.groups = groups;
    this.time = time;
    this.weights = weights;
    this.rows = rowsOf(data);
  }

  /** These rows, independent and unweighted until a {@code with} method says otherwise. */
  public static FrameDesign of(DataFrame data) {
    return new FrameDesign(data, null, null, null);
  }

  /** Rows that are equal in this column belong together, such as one patient's. */
  public FrameDesign withGroups(String column) {
    return new FrameDesign(data, column, time, weights);
  }

  /** The rows are in the order of this column of numbers or dates. */
  public FrameDesign withTime(String column) {
    return new FrameDesign(data, groups, column, weights);
  }

  /** This column holds weights whose scale means nothing, such as a survey's. */
  public FrameDesign withSamplingWeights(String column) {
    return new FrameDesign(data, groups, time, column);
  }

  /** The formula without the terms that read the group or the weight, for SMILE's own models. */
  public Formula hiddenFrom(Formula formula) {
    return hiddenFrom(formula, data);
  }

  Formula hiddenFrom(Formula formula, DataFrame frame) {
    if (groups == null && weights == null) {
      return formula;
    }
    if (formula.response() != null && isHidden(formula.response())) {
      throw new InvalidInputException(
          "the response '%s' cannot also be the group or the weight".formatted(formula.response()));
    }
    return new Formula(
        formula.response(),
        Arrays.stream(formula.expand(Versions.schema(frame)).predictors())
            .filter(term -> !isHidden(term))
            .toArray(Term[]::new));
  }

  private boolean isHidden(Term term) {
    return term.variables().stream().anyMatch(name -> name.equals(groups) || name.equals(weights));
  }

  @Override
  Table rows() {
    return rows;
  }

  /** The predictors of all or some of the rows, with their design. */
  Table features(Predictors predictors, DataFrame frame) {
    return described(predictors.features(frame), rowsOf(frame));
  }

  private Table rowsOf(DataFrame frame) {
    StudyDesign grouped =
        groups == null
            ? StudyDesign.INDEPENDENT
            : StudyDesign.ofGroups(values(frame, groups, "group"));
    Table designed =
        plainRows(Versions.size(frame))
            .withDesign(time == null ? grouped : grouped.withTimes(numbers(frame, time, "time")));
    return weights == null
        ? designed
        : designed.withSamplingWeights(numbers(frame, weights, "weight"));
  }

  private static double[] numbers(DataFrame frame, String name, String role) {
    List<Object> values = values(frame, name, role);
    boolean takesDates = role.equals("time");
    return values.stream()
        .mapToDouble(
            value -> {
              if (value instanceof Number number) {
                return number.doubleValue();
              }
              if (takesDates && value instanceof LocalDate day) {
                return (double) day.toEpochDay();
              }
              if (takesDates && value instanceof Temporal moment) {
                return DateCells.of(moment);
              }
              throw new InvalidInputException(
                  "the %s column '%s' must hold numbers%s, but holds '%s'"
                      .formatted(role, name, takesDates ? " or dates" : "", value));
            })
        .toArray();
  }

  /** The cells of a column without gaps. Those of a nominal one are the names of its levels. */
  private static List<Object> values(DataFrame frame, String name, String role) {
    List<String> names = List.of(Versions.schema(frame).names());
    if (!names.contains(name)) {
      throw new InvalidInputException(
          "there is no %s column '%s'; the columns are %s"
              .formatted(role, name, Checks.listed(names)));
    }
    FrameColumn column = FrameColumn.of(frame, names.indexOf(name));
    List<Object> values = new ArrayList<>();
    for (int row = 0; row < column.values().size(); row++) {
      Object value = column.values().get(row);
      if (value != null && column.field().isNominal()) {
        value = column.field().level(value);
      }
      if (value == null || (value instanceof Number number && Double.isNaN(number.doubleValue()))) {
        throw new InvalidInputException(
            "the %s of row %d is missing in column '%s'".formatted(role, row + 1, name));
      }
      values.add(value);
    }
    return values;
  }
}
