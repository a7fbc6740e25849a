package org.jelboost.cli.internal.compute;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.formats.internal.text.WekaFormat;

/** Weka's own predictions, whose columns need not be named. */
public final class WekaScores {
  /** The column of true classes. */
  public static final String LABEL = WekaFormat.ACTUAL;

  /** As they stand, these score the first class or the predicted one, and so give a wrong AUC. */
  private static final Set<List<String>> ALL_PROBABILITIES =
      Set.of(List.of(), List.of("distribution"), List.of("prediction"));

  private WekaScores() {}

  /** Whether {@code --score}, if this is Weka's file, means the probabilities of all classes. */
  public static boolean mayBeMeantBy(List<String> scores) {
    return ALL_PROBABILITIES.contains(scores);
  }

  public static boolean areIn(String head) {
    return new WekaFormat().recognises(head);
  }

  /** The column of probabilities of each class that some row has. */
  public static Map<String, String> byClass(Input file) {
    Schema schema = file.table().schema();
    Map<String, String> columns = new LinkedHashMap<>();
    for (Column column : schema.features()) {
      if (column.name().startsWith(WekaFormat.PROBABILITY_OF)) {
        String label = column.name().substring(WekaFormat.PROBABILITY_OF.length());
        if (Labels.indexOf(schema.target(), label) >= 0) {
          columns.put(label, column.name());
        }
      }
    }
    return columns;
  }
}
