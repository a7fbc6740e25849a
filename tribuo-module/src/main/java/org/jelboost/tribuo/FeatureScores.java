package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.Explanation;
import org.tribuo.Excuse;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;

/** Core's importances and explanations as the ranked pairs that Tribuo expects. */
final class FeatureScores {
  private FeatureScores() {}

  /** The {@code n} most important features; all that the model uses if {@code n} is negative. */
  static List<Pair<String, Double>> top(BoostedModel model, int n) {
    return pairs(model.importance()).limit(n < 0 ? Long.MAX_VALUE : n).toList();
  }

  /**
   * The contributions and then the baseline, for each of the outputs that core can explain. Empty
   * if it can explain none.
   */
  static <T extends Output<T>> Optional<Excuse<T>> excuse(
      Prediction<T> prediction, List<String> outputs, Function<String, Explanation> explain) {
    Map<String, List<Pair<String, Double>>> scores = new LinkedHashMap<>();
    for (String output : outputs) {
      attempt(explain, output).ifPresent(explanation -> scores.put(output, pairs(explanation)));
    }
    return scores.isEmpty()
        ? Optional.empty()
        : Optional.of(new Excuse<>(prediction.getExample(), prediction, scores));
  }

  /** Core refuses for a class without training examples, and for a hosted weak learner. */
  private static Optional<Explanation> attempt(
      Function<String, Explanation> explain, String output) {
    try {
      return Optional.of(explain.apply(output));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  private static List<Pair<String, Double>> pairs(Explanation explanation) {
    Pair<String, Double> baseline = new Pair<>(Model.BIAS_FEATURE, explanation.baseline());
    return Stream.concat(pairs(explanation.contributions()), Stream.of(baseline)).toList();
  }

  private static Stream<Pair<String, Double>> pairs(Map<String, Double> ranked) {
    return ranked.entrySet().stream().map(entry -> new Pair<>(entry.getKey(), entry.getValue()));
  }
}
