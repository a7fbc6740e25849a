package org.jelboost.smile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.order.Indexes;
import org.jelboost.internal.split.GivenFolds;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.Scores;
import smile.classification.Classifier;
import smile.validation.Bag;
import smile.validation.ClassificationValidation;
import smile.validation.ClassificationValidations;

/**
 * The validation results of any soft SMILE classifier as {@link Scores}, the input of every ROC
 * measure: {@code Auc.withDefaults().of(ValidationScores.of(bags, result))}.
 *
 * <p>A class is named by its integer label. Of 0 and 1 the positive one is 1, and the classes are
 * ordered by number. Of more than two none is positive until {@link Scores#withPositive} names it.
 * The intervals of a cross-validation are widened by a fixed factor, unless its folds go forward in
 * time.
 */
public final class ValidationScores {
  private ValidationScores() {}

  /** The scores of one model on one test set. */
  public static Scores of(ClassificationValidation<? extends Classifier<?>> result) {
    List<Round> only = List.of(Versions.round(result));
    return join(only, labels(only));
  }

  /** The scores of one model on one test set, whose rows have this design. */
  public static Scores of(
      ClassificationValidation<? extends Classifier<?>> result, SmileDesign design) {
    Checks.sameLength(
        Versions.round(result).truth().length, "test cases", design.rows().rowCount());
    return described(of(result), design.rows());
  }

  /**
   * The scores of one k-fold cross-validation, fold by fold.
   *
   * <p>SMILE's results do not say which rows they hold, so this cannot tell a repeated
   * cross-validation or a bootstrap from one on more rows, and their intervals would be too short.
   * It therefore asks for the number of rows, and refuses results that tested any other number.
   */
  public static Scores ofFolds(
      int rows, ClassificationValidations<? extends Classifier<?>> result) {
    List<Round> rounds = Versions.rounds(result);
    int tested = rounds.stream().mapToInt(round -> round.truth().length).sum();
    if (tested != rows) {
      throw new InvalidInputException(
          "the folds hold %d cases, but there are %d rows; for a repeated cross-validation pass its bags"
              .formatted(tested, rows));
    }
    return join(rounds, labels(rounds)).withFolds(folds(rounds));
  }

  /**
   * The scores of a cross-validation, or of its repeats one after another, in the order of the
   * rows. Models that were validated on the same bags can be compared as {@link Pairing#PAIRED}.
   *
   * @throws InvalidInputException unless each repeat tests every row once, which a bootstrap does
   *     not
   */
  public static Scores of(Bag[] bags, ClassificationValidations<? extends Classifier<?>> result) {
    List<Round> rounds = Versions.rounds(result);
    Checks.require(
        bags.length == rounds.size(),
        "the number of bags",
        bags.length,
        "that of the rounds, " + rounds.size());
    int[] labels = labels(rounds);
    int rows =
        (int)
            Arrays.stream(bags)
                .flatMapToInt(bag -> Arrays.stream(Versions.testRows(bag)))
                .distinct()
                .count();
    List<Scores> repeats = new ArrayList<>();
    int from = 0;
    int tested = 0;
    for (int bag = 0; bag < bags.length; bag++) {
      Checks.require(
          Versions.testRows(bags[bag]).length == rounds.get(bag).truth().length,
          "the test rows of bag " + (bag + 1),
          Versions.testRows(bags[bag]).length,
          "those of its round");
      tested += Versions.testRows(bags[bag]).length;
      if (tested >= rows || bag == bags.length - 1) {
        repeats.add(
            repeat(
                Arrays.copyOfRange(bags, from, bag + 1),
                rounds.subList(from, bag + 1),
                labels,
                rows));
        from = bag + 1;
        tested = 0;
      }
    }
    return Scores.ofRepeats(repeats);
  }

  /**
   * As {@link #of(Bag[], ClassificationValidations)}, for rows that have a design. Only the rows
   * that the bags test are scored.
   *
   * @throws InvalidInputException if a bag splits a group, or trains on rows later than it tests
   */
  public static Scores of(
      Bag[] bags, ClassificationValidations<? extends Classifier<?>> result, SmileDesign design) {
    Table rows = design.rows();
    for (Bag bag : bags) {
      IntStream.concat(
              Arrays.stream(Versions.trainingRows(bag)), Arrays.stream(Versions.testRows(bag)))
          .forEach(row -> Checks.between("a row of a bag", row, 0, rows.rowCount() - 1));
      GivenFolds.check(
          rows.design(),
          Versions.trainingRows(bag),
          Versions.testRows(bag),
          "take the bags from the design");
    }
    int[] tested =
        Arrays.stream(bags)
            .flatMapToInt(bag -> Arrays.stream(Versions.testRows(bag)))
            .distinct()
            .sorted()
            .toArray();
    return described(of(bags, result), rows.select(tested));
  }

  private static Scores described(Scores scores, Table rows) {
    Scores designed = scores.withDesign(rows.design());
    return rows.isWeighted() ? designed.withSamplingWeights(rows.weights()) : designed;
  }

  private static Scores repeat(Bag[] bags, List<Round> rounds, int[] labels, int rows) {
    int[] rowOfCase =
        Arrays.stream(bags).flatMapToInt(bag -> Arrays.stream(Versions.testRows(bag))).toArray();
    if (rowOfCase.length != rows || Arrays.stream(rowOfCase).distinct().count() != rows) {
      throw new InvalidInputException(
          "the bags are not a cross-validation: each repeat must test every row once");
    }
    int[] casesByRow = Indexes.rising(rows, index -> rowOfCase[index]);
    return join(rounds, labels).withFolds(folds(rounds)).select(casesByRow);
  }

  private static int[] folds(List<Round> rounds) {
    return IntStream.range(0, rounds.size())
        .flatMap(fold -> Arrays.stream(rounds.get(fold).truth()).map(label -> fold))
        .toArray();
  }

  private static int[] labels(List<Round> rounds) {
    return rounds.stream()
        .flatMapToInt(
            round ->
                IntStream.concat(
                    Arrays.stream(round.truth()), Arrays.stream(round.model().classes())))
        .distinct()
        .sorted()
        .toArray();
  }

  private static Scores join(List<Round> rounds, int[] labels) {
    int[] classes =
        rounds.stream()
            .flatMapToInt(round -> Arrays.stream(round.truth()))
            .map(label -> Arrays.binarySearch(labels, label))
            .toArray();
    double[][] probabilities =
        rounds.stream().flatMap(round -> probabilities(round, labels)).toArray(double[][]::new);
    return Scores.ofProbabilities(
            Arrays.stream(labels).mapToObj(Integer::toString).toList(), classes, probabilities)
        .withoutDefaultPositive();
  }

  /** A class that a fold's model never saw has probability 0. */
  private static Stream<double[]> probabilities(Round round, int[] labels) {
    double[][] rows = round.posteriori();
    if (rows == null) {
      throw new InvalidInputException(
          "ROC measures need probabilities, but "
              + round.model().getClass().getSimpleName()
              + " is a hard classifier");
    }
    int[] known = round.model().classes();
    return Arrays.stream(rows)
        .map(
            posteriori -> {
              double[] byLabel = new double[labels.length];
              for (int index = 0; index < known.length; index++) {
                byLabel[Arrays.binarySearch(labels, known[index])] = posteriori[index];
              }
              return byLabel;
            });
  }
}
