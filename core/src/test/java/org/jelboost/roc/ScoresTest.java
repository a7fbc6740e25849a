package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.roc.Examples.A;
import static org.jelboost.roc.Examples.assertSame;
import static org.jelboost.roc.Examples.constant;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoresTest {
  private static final List<String> GRADES = List.of("b", "c", "a");

  @ParameterizedTest
  @CsvSource({
    "1, 90, 0, 10",
    "1, 90, -1, 10",
    "TRUE, 90, False, 10",
    "yes, 90, no, 10",
    "positive, 90, negative, 10",
    "ill, 10, well, 90",
    "2, 10, 1, 90",
    "b, 50, a, 50",
    "yes, 9, no, 0"
  })
  void theDefaultPositiveLabelIgnoresTheDeclaredOrder(
      String positive, double count, String other, double otherCount) {
    assertThat(PositiveLabel.of(List.of(positive, other), new double[] {count, otherCount}))
        .isEqualTo(positive);
    assertThat(PositiveLabel.of(List.of(other, positive), new double[] {otherCount, count}))
        .isEqualTo(positive);
  }

  @Test
  void theDefaultPositiveLabelCountsWeightsAndSkipsEmptyClasses() {
    Table table =
        Table.ofColumns(
            Schema.of(List.of(), Column.nominal("grade", GRADES)), new double[] {0, 0, 2});
    assertThat(Scores.of(table, new double[3]).positive()).isEqualTo("a");
    assertThat(Scores.of(table.withWeights(new double[] {1, 1, 6}), new double[3]).positive())
        .isEqualTo("b");
    assertThat(Scores.of(table.withWeights(new double[] {1, 1, 3}), new double[3]).positive())
        .isEqualTo("b");
  }

  @Test
  void aSubgroupKeepsThePositiveLabel() {
    Scores scores = Scores.of(GRADES, new int[] {0, 0, 0, 1, 1}, new double[5]);
    assertThat(scores.select(2, 3, 4).positive()).isEqualTo("c");
    assertThat(scores.select(2, 3, 4).count("b")).isEqualTo(1);
  }

  @Test
  void probabilitiesAndLogOddsBecomeTheExpectedPositionInTheOrder() {
    Random random = new Random(1);
    int[] classes = random.ints(60, 0, 3).toArray();
    double[][] p = new double[60][];
    Arrays.setAll(p, i -> random.doubles(3).toArray());
    double[][] logOdds = new double[60][];
    Arrays.setAll(logOdds, i -> Arrays.stream(p[i]).map(x -> Math.log(x / (1 - x))).toArray());
    double[] position = Arrays.stream(p).mapToDouble(row -> row[0] + 2 * row[1]).toArray();
    List<String> order = List.of("a", "b", "c");

    Vus vus = Vus.withDefaults();
    Estimate expected = vus.of(Scores.of(GRADES, classes, position).withOrder(order));
    assertSame(vus.of(Scores.ofProbabilities(GRADES, classes, p).withOrder(order)), expected);
    assertSame(vus.of(Scores.ofLogOdds(GRADES, classes, logOdds).withOrder(order)), expected);
  }

  @Test
  void aModelsClassesAreMatchedToTheTablesByName() {
    Table table =
        Table.ofColumns(
            Schema.of(List.of(Column.numeric("x")), Column.nominal("grade", GRADES)),
            new double[] {1, 2, 3, 4, 5, 6},
            new double[] {0, 0, 2, 2, 1, 1});
    Map<String, Estimate> aucs =
        Auc.withDefaults().perClass(Scorer.of(training -> new RisingA()).score(table, table));
    assertThat(aucs.keySet()).containsExactly("a", "b", "c");
    assertThat(aucs.values()).extracting(Estimate::value).containsExactly(0.5, 1.0, 0.5);
  }

  /** Knows only the classes a and b, and favours a as x rises. */
  private static final class RisingA implements ClassificationModel {
    private static final long serialVersionUID = 1;

    @Override
    public Schema schema() {
      return Schema.of(List.of(Column.numeric("x")), Column.nominal("grade", List.of("a", "b")));
    }

    @Override
    public double[] logOdds(Row row) {
      return new double[] {row.value(0), -row.value(0)};
    }

    @Override
    public double[][] logOdds(Table table) {
      return IntStream.range(0, table.rowCount())
          .mapToObj(i -> logOdds(table.row(i)))
          .toArray(double[][]::new);
    }

    @Override
    public double[] probabilities(Row row) {
      throw new AssertionError("probabilities make false ties");
    }

    @Override
    public double[][] probabilities(Table table) {
      throw new AssertionError("probabilities make false ties");
    }

    @Override
    public SavedModel save() {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void fractionalWeightsAreSamplingWeightsAndTheEstimateSaysSo() {
    double[] weights = constant(24, 1);
    weights[4] = 0.5;
    Estimate found = Auc.withDefaults().of(A.withWeights(weights));
    Examples.assertSame(found, Auc.withDefaults().of(A.withSamplingWeights(weights)));
    assertThat(found.warnings()).singleElement().asString().contains("taken as sampling weights");
    weights[4] = -0.5;
    assertThatThrownBy(() -> A.withWeights(weights))
        .hasMessageContainingAll("case 5", "at least 0", "-0.5");
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    Scores scores = Scores.of(GRADES, new int[] {0, 1, 2}, new double[3]);
    assertThatThrownBy(() -> scores.withPositive("d"))
        .hasMessage("there is no class 'd'; the classes are b, c, a");
    assertThatThrownBy(() -> scores.withOrder(List.of("a", "b")))
        .hasMessageContaining("leaves out the class 'c'");
    assertThatThrownBy(() -> scores.withOrder(List.of("a", "a"))).hasMessageContaining("twice");
    assertThatThrownBy(() -> scores.withFolds(new int[2]))
        .hasMessage("there are 2 folds for 3 cases");
    assertThatThrownBy(() -> scores.withWeights(constant(3, 1e300)))
        .hasMessageContaining("at most 2^53");
    assertThatThrownBy(() -> Scores.of(GRADES, new int[] {3}, new double[1]))
        .hasMessageContaining("class of case 1");
    assertThatThrownBy(() -> Scores.ofProbabilities(GRADES, new int[1], new double[1][2]))
        .hasMessage("case 1 has 2 values for 3 classes");
  }

  @Test
  void aFoldWithoutAClassSaysWhatToDo() {
    Estimate leaveOneOut = Auc.withDefaults().of(A.withFolds(IntStream.range(0, 24).toArray()));
    assertThat(leaveOneOut.status()).isEqualTo(Status.UNDEFINED);
    assertThat(leaveOneOut.reason())
        .isEqualTo(
            "class 'negative' has no cases in 10 of the 24 folds; use fewer, stratified folds");
  }

  @Test
  void theMacroAucMeasuresARareClassInTheFoldsThatHoldIt() {
    int[] classes = IntStream.range(0, 60).map(i -> i < 2 ? 2 : i / 3 % 2).toArray();
    int[] folds = IntStream.range(0, 60).map(i -> i % 3).toArray();
    Random random = new Random(1);
    double[][] rows = new double[60][];
    Arrays.setAll(rows, i -> random.doubles(3).toArray());
    Scores scores = Scores.ofProbabilities(GRADES, classes, rows).withFolds(folds);
    Scores withRare = scores.select(IntStream.range(0, 60).filter(i -> folds[i] < 2).toArray());
    double sum =
        Auc.withDefaults().of(scores.withPositive("b")).value()
            + Auc.withDefaults().of(scores.withPositive("c")).value()
            + Auc.withDefaults().of(withRare.withPositive("a")).value();

    Estimate macro = MacroAuc.withDefaults().of(scores);

    assertThat(macro.value()).isCloseTo(sum / 3, within(1e-12));
    assertThat(macro.value()).isStrictlyBetween(macro.lower(), macro.upper());
    assertThat(MacroAuc.withDefaults().of(scores.withFolds(IntStream.range(0, 60).toArray())))
        .extracting(Estimate::status)
        .isEqualTo(Status.UNDEFINED);
  }

  @Test
  void unevenFoldsAreWarnedOf() {
    Scores uneven = A.withFolds(IntStream.range(0, 24).map(i -> i % 7 == 0 ? 0 : 1).toArray());
    assertThat(Auc.withDefaults().of(uneven).warnings())
        .anyMatch(warning -> warning.contains("folds differ"));
  }
}
