package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.DataSource;
import org.jelboost.cli.internal.input.DesignColumns;
import org.jelboost.cli.internal.input.Input;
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
    Optional<String> by,
    DesignColumns design) {
  public ScoreColumns {
    if (!scores.isEmpty() && !classScores.isEmpty()) {
      throw new InvalidInputException(
          "name the scores with either --score or --class-score, not both");
    }
    design.checkNotGroupOrTime(label, "label");
    fold.ifPresent(name -> design.checkNotGroupOrTime(name, "fold"));
    by.ifPresent(name -> design.checkNotGroupOrTime(name, "subgroup (--by)"));
    numbers(scores, classScores, Optional.empty())
        .forEach(name -> design.checkNotGroupOrTime(name, "score"));
    List<String> numbers = numbers(scores, classScores, design.weight());
    for (String name : Stream.concat(Stream.of(label), groupings(fold, by)).toList()) {
      if (numbers.contains(name)) {
        throw new InvalidInputException(
            "the column '" + name + "' cannot hold both scores or weights and labels");
      }
    }
  }

  /** Reads these columns alone, each as the type that its role needs. */
  public Input read(DataSource data, TableReader reader) {
    return readAll(
        data,
        reader.withColumns(numbers(scores, classScores, design.weight()).toArray(String[]::new)));
  }

  /** Gives these columns their types, and reads the others too. */
  public Input readAll(DataSource data, TableReader reader) {
    TableReader typed =
        reader
            .withNumeric(numbers(scores, classScores, design.weight()).toArray(String[]::new))
            .withNominal(groupings(fold, by).toArray(String[]::new))
            .withTarget(label)
            .withNominalTarget();
    return design.read(data, typed, List.of(), by);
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
