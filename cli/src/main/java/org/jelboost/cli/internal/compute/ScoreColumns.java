package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.io.TableReader;

/**
 * What each column of a score file is.
 *
 * @param scores the columns that each hold one model's scores
 * @param classScores by class, the columns that together hold one model's scores
 */
public record ScoreColumns(
    String label,
    List<String> scores,
    Map<String, String> classScores,
    Optional<String> fold,
    Optional<String> weight,
    Optional<String> by) {
  public ScoreColumns {
    if (!scores.isEmpty() && !classScores.isEmpty()) {
      throw new InvalidInputException(
          "name the scores with either --score or --class-score, not both");
    }
    List<String> numbers = numbers(scores, classScores, weight);
    for (String name : Stream.concat(Stream.of(label), groupings(fold, by)).toList()) {
      if (numbers.contains(name)) {
        throw new InvalidInputException(
            "the column '" + name + "' cannot hold both scores or weights and labels");
      }
    }
  }

  /** Reads these columns alone, each as the type that its role needs. */
  public TableReader configure(TableReader reader) {
    return typed(reader).withColumns(numbers(scores, classScores, weight).toArray(String[]::new));
  }

  /** Gives these columns their types, and reads the others too. */
  public TableReader typed(TableReader reader) {
    return reader
        .withNumeric(numbers(scores, classScores, weight).toArray(String[]::new))
        .withNominal(groupings(fold, by).toArray(String[]::new))
        .withTarget(label)
        .withNominalTarget();
  }

  private static List<String> numbers(
      List<String> scores, Map<String, String> classScores, Optional<String> weight) {
    return Stream.of(scores.stream(), classScores.values().stream(), weight.stream())
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private static Stream<String> groupings(Optional<String> fold, Optional<String> by) {
    return Stream.concat(fold.stream(), by.stream());
  }
}
