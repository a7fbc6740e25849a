package org.jelboost.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;

/** The positive label when the user names none, by the rule that {@code Scores.positive} states. */
public final class PositiveLabel {
  private static final Set<String> NOT_ONE = Set.of("0", "0.0", "-1", "-1.0");
  private static final Map<String, Set<String>> OPPOSITES =
      Map.of(
          "1",
          NOT_ONE,
          "1.0",
          NOT_ONE,
          "+1",
          NOT_ONE,
          "true",
          Set.of("false"),
          "yes",
          Set.of("no"),
          "positive",
          Set.of("negative"));

  private PositiveLabel() {}

  /** The choice among {@code labels}, which have {@code counts} cases. */
  public static String of(List<String> labels, double[] counts) {
    if (labels.isEmpty() || labels.size() != counts.length) {
      throw new InvalidInputException(
          "choosing the positive label needs labels with a count each, but there are %d and %d"
              .formatted(labels.size(), counts.length));
    }
    List<Integer> all = IntStream.range(0, counts.length).boxed().toList();
    List<Integer> seen = all.stream().filter(label -> counts[label] > 0).toList();
    List<String> rarestFirst =
        (seen.size() < 2 ? all : seen)
            .stream()
                .sorted(
                    Comparator.<Integer>comparingDouble(label -> counts[label])
                        .thenComparing(labels::get, Comparator.reverseOrder()))
                .map(labels::get)
                .toList();
    boolean commonerIsConventional =
        rarestFirst.size() == 2 && isConventional(rarestFirst.get(1), rarestFirst.get(0));
    return rarestFirst.get(commonerIsConventional ? 1 : 0);
  }

  private static boolean isConventional(String positive, String negative) {
    return OPPOSITES
        .getOrDefault(positive.toLowerCase(Locale.ROOT), Set.of())
        .contains(negative.toLowerCase(Locale.ROOT));
  }
}
