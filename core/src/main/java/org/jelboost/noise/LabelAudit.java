package org.jelboost.noise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.internal.neighbours.Verdict;

/**
 * The confidence in each label of a table, and the rows whose labels look wrong. Immutable.
 *
 * <p>A row is suspect if its confidence is below 0.5 and another class is likelier than its own.
 */
public final class LabelAudit {
  private final List<String> classes;
  private final Function<Table, Verdict[]> onNewRows;
  private final Verdict[] verdicts;

  LabelAudit(List<String> classes, Function<Table, Verdict[]> onNewRows, Verdict[] verdicts) {
    this.classes = classes;
    this.onNewRows = onNewRows;
    this.verdicts = verdicts;
  }

  public int rowCount() {
    return verdicts.length;
  }

  /** The levels of the target of the table that was first audited. */
  public List<String> classes() {
    return classes;
  }

  /** The confidence in a row's label, from 0 to 1; NaN if the label is missing. */
  public double confidence(int row) {
    return verdicts[row].confidence();
  }

  /** The confidence of every row. */
  public double[] confidences() {
    return Arrays.stream(verdicts).mapToDouble(Verdict::confidence).toArray();
  }

  public boolean isSuspect(int row) {
    return verdicts[row].isSuspect();
  }

  /** The likeliest other class if the row is suspect, else its own; empty if it has no label. */
  public Optional<String> suggestedLabel(int row) {
    int suggestion = verdicts[row].suggestion();
    return suggestion < 0 ? Optional.empty() : Optional.of(classes().get(suggestion));
  }

  /** The suspect rows: least confident first, then those with the clearest suggestion. */
  public int[] suspects() {
    return IntStream.range(0, verdicts.length)
        .filter(this::isSuspect)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(this::confidence)
                .thenComparingDouble(row -> -verdicts[row].rivalShare()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Rates the labels of other rows by what was learnt from the table that was first audited. The
   * new rows do not vote, on themselves or on one another. Columns and labels are matched by name.
   *
   * @throws org.jelboost.InvalidInputException if a column is absent or a label is unknown
   */
  public LabelAudit rate(Table newRows) {
    return new LabelAudit(classes, onNewRows, onNewRows.apply(newRows));
  }

  @Override
  public String toString() {
    return "LabelAudit(" + suspects().length + " of " + rowCount() + " rows suspect)";
  }
}
