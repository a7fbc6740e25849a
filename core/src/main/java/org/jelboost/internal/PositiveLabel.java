package org.jelboost.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;

/** The positive label when the user names none, by the rule that {@code Scores.positive} states. */
public final class PositiveLabel {
  /** Each line has the words for what is looked for, and those for its absence. */
  private static final List<Pair> CONVENTIONS =
      Stream.of(
              "1 1.0 +1 / 0 0.0 -1 -1.0",
              "true t / false f",
              "yes y ja oui sí si / no n nein non",
              "positive pos + tested_positive / negative neg - tested_negative",
              "present presence / absent absence",
              "dead died death deceased / alive survived living",
              "case cases patient sick ill disease diseased affected infected cancer tumor tumour"
                  + " malignant abnormal anomaly anomalous outlier"
                  + " / control controls healthy well normal benign unaffected inlier",
              "fraud fraudulent spam / legitimate legit genuine ham")
          .map(Pair::of)
          .toList();

  /** What turns a label into its own opposite, as in "not spam" and "non-smoker". */
  private static final Pattern NEGATION = Pattern.compile("(?:not|non)[-_]?|no[-_]");

  private record Pair(Set<String> positive, Set<String> negative) {
    static Pair of(String line) {
      String[] sides = line.split(" / ", -1);
      return new Pair(Set.of(sides[0].split(" ", -1)), Set.of(sides[1].split(" ", -1)));
    }

    boolean holds(String yes, String no) {
      return positive.contains(yes) && negative.contains(no);
    }
  }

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
    String yes = LabelSpelling.key(positive);
    String no = LabelSpelling.key(negative);
    if (CONVENTIONS.stream().anyMatch(pair -> pair.holds(yes, no))) {
      return true;
    }
    // In "normal" and "not normal" it is the negation that is looked for.
    return isNegation(no, yes) ? !isAbsence(yes) : isNegation(yes, no) && isAbsence(no);
  }

  private static boolean isNegation(String label, String of) {
    return label.endsWith(of)
        && NEGATION.matcher(label.substring(0, label.length() - of.length())).matches();
  }

  private static boolean isAbsence(String label) {
    return CONVENTIONS.stream().anyMatch(pair -> pair.negative().contains(label));
  }
}
