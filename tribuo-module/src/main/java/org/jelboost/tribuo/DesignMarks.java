package org.jelboost.tribuo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.roc.Scores;
import org.jelboost.stats.loss.Scorecard;
import org.tribuo.Example;

/**
 * The metadata in which an example holds its group, its time and its kind of weight. Every trainer
 * and evaluator reads them, and they follow the example into folds and ensembles. They are text,
 * which is all that Tribuo saves.
 */
final class DesignMarks {
  static final String GROUP = "jelboost.group";
  static final String TIME = "jelboost.time";
  static final String SAMPLED = "jelboost.sampled";

  private DesignMarks() {}

  /** The metadata of each row. */
  static IntFunction<Map<String, Object>> of(StudyDesign design, boolean areSampled) {
    int[] groups = design.groups();
    double[] times = design.times();
    return row -> {
      Map<String, Object> marks = new HashMap<>();
      if (design.hasGroups()) {
        marks.put(GROUP, design.groupNames().get(groups[row]));
      }
      if (design.hasTimes()) {
        marks.put(TIME, Double.toString(times[row]));
      }
      if (areSampled) {
        marks.put(SAMPLED, "true");
      }
      return marks;
    };
  }

  /** The table of these examples, with their design and their weights. */
  static Table described(Table rows, List<? extends Example<?>> examples) {
    return weighted(
        rows.withDesign(DesignSource.NONE.designOf(examples)),
        examples,
        Table::withWeights,
        Table::withSamplingWeights);
  }

  static Scores described(Scores scores, List<? extends Example<?>> examples) {
    return weighted(
        scores.withDesign(DesignSource.NONE.designOf(examples)),
        examples,
        Scores::withWeights,
        Scores::withSamplingWeights);
  }

  static Scorecard described(Scorecard losses, List<? extends Example<?>> examples) {
    return weighted(
        losses.withDesign(DesignSource.NONE.designOf(examples)),
        examples,
        Scorecard::withWeights,
        Scorecard::withSamplingWeights);
  }

  private static <R> R weighted(
      R rows,
      List<? extends Example<?>> examples,
      BiFunction<R, double[], R> counted,
      BiFunction<R, double[], R> sampled) {
    double[] weights = examples.stream().mapToDouble(Example::getWeight).toArray();
    return (isHeld(SAMPLED, examples) ? sampled : counted).apply(rows, weights);
  }

  static boolean isHeld(String key, List<? extends Example<?>> examples) {
    return examples.stream().anyMatch(example -> example.containsMetadata(key));
  }
}
