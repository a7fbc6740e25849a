package org.jelboost.smile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.roc.Auc;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;
import org.junit.jupiter.api.Test;
import smile.classification.AdaBoost;
import smile.math.MathEx;
import smile.validation.Bag;
import smile.validation.Bootstrap;
import smile.validation.ClassificationValidation;
import smile.validation.ClassificationValidations;
import smile.validation.CrossValidation;

class ValidationScoresTest {
  private static final Auc AUC = Auc.withDefaults();
  private static final Table TABLE = Datasets.load("ionosphere");
  private static final double[][] X = Data.x(TABLE);
  private static final int[] Y = Data.y(TABLE);

  @Test
  void theAucIsSmilesOwnWithAnInterval() {
    var result = validate(bags(1), 10);
    Estimate auc = AUC.of(ValidationScores.ofFolds(Y.length, result));
    assertThat(auc.value())
        .isCloseTo(result.avg.auc, within(1e-3))
        .isStrictlyBetween(auc.lower(), auc.upper());
    assertThat(AUC.of(ValidationScores.of(result.rounds.get(0))).value())
        .isCloseTo(result.rounds.get(0).metrics.auc, within(1e-12));
    assertThat(AUC.of(ValidationScores.of(bags(1), result)).lower())
        .isCloseTo(auc.lower(), within(1e-9));
  }

  @Test
  void repeatsDoNotShrinkTheInterval() {
    Bag[] repeated =
        Stream.of(bags(1), bags(2), bags(3), bags(4)).flatMap(Arrays::stream).toArray(Bag[]::new);
    var result = validate(repeated, 10);
    Estimate four = AUC.of(ValidationScores.of(repeated, result));
    Estimate one = AUC.of(ValidationScores.of(bags(1), validate(bags(1), 10)));
    assertThat(four.value()).isCloseTo(result.avg.auc, within(1e-3));
    assertThat(four.upper() - four.lower()).isGreaterThan(0.75 * (one.upper() - one.lower()));
    assertThatThrownBy(() -> ValidationScores.ofFolds(Y.length, result))
        .hasMessageContaining("pass its bags");
  }

  @Test
  void smilesOwnModelsCompareWithOursOnTheSameBags() {
    Bag[] bags = bags(1);
    var theirs =
        ClassificationValidation.of(
            bags,
            Data.formula(TABLE),
            Data.frame(TABLE),
            (formula, data) -> AdaBoost.fit(formula, data, 2, 2, 2, 1));
    var ours = validate(bags, 30);
    Difference difference =
        AUC.difference(
            ValidationScores.of(bags, ours), ValidationScores.of(bags, theirs), Pairing.PAIRED);
    assertThat(difference.estimate().value())
        .isCloseTo(ours.avg.auc - theirs.avg.auc, within(2e-3));
    assertThat(difference.pValue()).isLessThan(0.05);
  }

  @Test
  void classesAreOrderedByNumberForTheVus() {
    Table iris = Datasets.load("iris");
    MathEx.setSeed(1);
    var result =
        CrossValidation.stratify(
            3,
            Data.x(iris),
            Data.y(iris),
            (x, y) -> ArrayClassifier.fit(x, y, ProbitBoost.asPublished().withRounds(10)));
    assertThat(Vus.withDefaults().of(ValidationScores.ofFolds(iris.rowCount(), result)).value())
        .isGreaterThan(0.9);
  }

  @Test
  void ofThreeClassesNoneIsPositiveUntilItIsNamed() {
    Table wine = Datasets.load("wine");
    MathEx.setSeed(1);
    Bag[] bags = CrossValidation.stratify(Data.y(wine), 3);
    Scores scores =
        ValidationScores.of(
            bags,
            ClassificationValidation.of(
                bags,
                Data.x(wine),
                Data.y(wine),
                (x, y) -> ArrayClassifier.fit(x, y, ProbitBoost.asPublished().withRounds(2))));
    MacroAuc macro = MacroAuc.withDefaults();

    assertThatThrownBy(() -> AUC.of(scores))
        .hasMessageContainingAll("0, 1, 2", "withPositive", "MacroAuc");
    assertThatThrownBy(() -> AUC.difference(scores, scores, Pairing.PAIRED))
        .hasMessageContaining("withPositive");
    assertThat(AUC.of(scores.withPositive("1")).value())
        .isEqualTo(AUC.perClass(scores).get("1").value());
    assertThat(AUC.difference(scores.withPositive("1"), scores, Pairing.PAIRED).estimate().value())
        .isZero();
    assertThat(macro.difference(scores, scores, Pairing.PAIRED).estimate().value()).isZero();
    assertThat(macro.of(scores).value())
        .isCloseTo(
            AUC.perClass(scores).values().stream()
                .mapToDouble(Estimate::value)
                .average()
                .orElseThrow(),
            within(1e-12));
  }

  @Test
  void bootstrapsAndHardClassifiersAreRefused() {
    MathEx.setSeed(1);
    Bag[] bootstrap = Bootstrap.of(Y.length, 4);
    assertThatThrownBy(() -> ValidationScores.of(bootstrap, validate(bootstrap, 1)))
        .hasMessageContaining("not a cross-validation");
    var hard =
        new ClassificationValidation<>(
            ArrayClassifier.fit(X, Y, ProbitBoost.asPublished().withRounds(1)), 0, 0, Y, Y);
    assertThatThrownBy(() -> ValidationScores.of(hard)).hasMessageContaining("need probabilities");
  }

  private static Bag[] bags(long seed) {
    MathEx.setSeed(seed);
    return CrossValidation.stratify(Y, 3);
  }

  private static ClassificationValidations<ArrayClassifier<BoostedClassifier>> validate(
      Bag[] bags, int rounds) {
    return ClassificationValidation.of(
        bags,
        X,
        Y,
        (x, y) -> ArrayClassifier.fit(x, y, ProbitBoost.asPublished().withRounds(rounds)));
  }
}
