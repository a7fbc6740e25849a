package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every boosted classifier promises, under both presets. */
class ClassifierContractTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("learners")
  @interface ForEachLearner {}

  static Stream<Booster<?, BoostedClassifier>> learners() {
    return Stream.of(
        ProbitBoost.withDefaults().withRounds(60),
        ProbitBoost.asPublished().withRounds(20),
        ProbitBoost.asPublished().withWeakLearner(WeakLearnerKind.LINEAR).withRounds(30),
        GradientProbitBoost.withDefaults().withRounds(60),
        GradientProbitBoost.withDefaults()
            .withMultiClass(MultiClass.JOINT)
            .withStepSize(StepSize.PER_LEAF)
            .withRounds(40),
        GradientProbitBoost.asPublished().withRounds(200),
        CbAdaBoost.withDefaults().withRounds(60),
        CbAdaBoost.asPublished().withRounds(60),
        CbAdaBoost.asPublished().withEmphasis(CbAdaBoost.Emphasis.RESAMPLING).withRounds(60));
  }

  @ForEachLearner
  @Tag("slow")
  void learnsFromMixedColumns(Booster<?, BoostedClassifier> learner) {
    assertThat(Samples.error(learner.fit(Samples.mixed(500, 2, 1)), Samples.mixed(2000, 2, 2)))
        .isLessThan(0.13);
    // Always guessing the commonest of the three classes errs on 62%.
    assertThat(Samples.error(learner.fit(Samples.mixed(500, 3, 1)), Samples.mixed(2000, 3, 2)))
        .isLessThan(0.25);
  }

  @ForEachLearner
  void theLabelIsTheMostProbableClassAndBatchesAgree(Booster<?, BoostedClassifier> learner) {
    Table table = Samples.mixed(200, 3, 3);
    BoostedClassifier model = learner.fit(table);
    double[][] batch = model.probabilities(Samples.reversed(table));
    for (int row = 0; row < table.rowCount(); row++) {
      double[] probabilities = model.probabilities(table.row(row));
      assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-12));
      assertThat(probabilities[model.classes().indexOf(model.predict(table.row(row)))])
          .isEqualTo(Arrays.stream(probabilities).max().orElseThrow());
      assertThat(batch[row]).isEqualTo(probabilities);
    }
  }

  @ForEachLearner
  @Tag("slow")
  void threadsAndTheOrderOfColumnsAndClassesChangeNothing(Booster<?, BoostedClassifier> learner) {
    Table table = Samples.mixed(300, 3, 4);
    BoostedClassifier model = learner.withThreads(1).fit(table);
    assertThat(learner.withThreads(7).fit(table).save().bytes()).isEqualTo(model.save().bytes());
    double[][] expected = model.probabilities(table);
    double[][] reordered = learner.fit(Samples.reversed(table)).probabilities(table);
    for (int row = 0; row < expected.length; row++) {
      assertThat(reordered[row])
          .containsExactly(expected[row][2], expected[row][1], expected[row][0]);
    }
  }

  @ForEachLearner
  void uselessColumnsAndAnEmptyClassChangeNothing(Booster<?, BoostedClassifier> learner) {
    Table plain = Samples.probit(200, 5);
    List<Column> features = new ArrayList<>(plain.schema().features());
    features.add(Column.numeric("all zero"));
    TableBuilder padded =
        Table.builder(Schema.of(features, Column.nominal("y", List.of("a", "absent", "b"))));
    for (int i = 0; i < plain.rowCount(); i++) {
      Row row = plain.row(i);
      padded.addRow(
          row.value(0), row.value(1), row.value(2), row.value(3), 0, 2 * plain.target().get(i));
    }
    Table table =
        padded.addRow(1, 1, 1, 1, 1, Double.NaN).addRow(new double[] {1, 1, 1, 1, 1, 1}, 0).build();
    double[] expected = learner.fit(plain).probabilities(plain.row(0));
    assertThat(learner.fit(table).probabilities(table.row(0)))
        .containsExactly(expected[0], 0, expected[1]);
  }

  @ForEachLearner
  void constantAndAllMissingColumnsGiveThePrior(Booster<?, BoostedClassifier> learner) {
    TableBuilder builder =
        Table.builder(
            Schema.of(List.of(Column.numeric("same"), Column.numeric("gone")), Samples.classes(2)));
    IntStream.range(0, 80).forEach(row -> builder.addRow(3, Double.NaN, row % 4 == 0 ? 1 : 0));
    BoostedClassifier model = learner.fit(builder.build());
    assertThat(model.predict(Row.of(9, 9))).isEqualTo("a");
    assertThat(model.importance()).isEmpty();
  }

  @ForEachLearner
  void anUnseenCategoryCountsAsMissing(Booster<?, BoostedClassifier> learner) {
    BoostedClassifier model = learner.fit(Samples.mixed(200, 2, 6));
    double[] unseen = model.probabilities(Row.of(Samples.COLOUR.indexOf("grey"), 0.2, 0.5, 0, 0));
    assertThat(unseen).isEqualTo(model.probabilities(Row.of(Double.NaN, 0.2, 0.5, 0, 0)));
    assertThat(unseen[0]).isStrictlyBetween(0.0, 1.0);
  }

  @ForEachLearner
  void oneRowOrOneClassIsEnough(Booster<?, BoostedClassifier> learner) {
    Table table = Samples.probit(40, 7);
    int[] positives = IntStream.range(0, 40).filter(row -> table.target().get(row) == 1).toArray();
    assertThat(learner.fit(table.select(positives)).probabilities(table.row(0)))
        .containsExactly(0, 1);
    assertThat(learner.fit(table.select(positives[0])).probabilities(table.row(0)))
        .containsExactly(0, 1);
  }

  @ForEachLearner
  void weightsPullTheModelAndOnlyTheirRatiosMatter(Booster<?, BoostedClassifier> learner) {
    Table table = Samples.probit(300, 8);
    double[] weights = Arrays.stream(table.target().toArray()).map(y -> y == 1 ? 8 : 1).toArray();
    BoostedClassifier weighted = learner.fit(table.withWeights(weights));
    assertThat(meanProbability(weighted, table))
        .isGreaterThan(meanProbability(learner.fit(table), table) + 0.05);
    double[] scaled = Arrays.stream(weights).map(weight -> weight / 1024).toArray();
    assertThat(learner.fit(table.withWeights(scaled)).save().bytes())
        .isEqualTo(weighted.save().bytes());
  }

  private static double meanProbability(BoostedClassifier model, Table table) {
    return Arrays.stream(model.probabilities(table)).mapToDouble(p -> p[1]).average().orElseThrow();
  }

  @ForEachLearner
  void separableDataStayFiniteOverTenThousandRounds(Booster<?, BoostedClassifier> learner) {
    Table table = Samples.normal(40, 1, Samples.classes(2), 9, (x, random) -> x[0] > 0 ? 1 : 0);
    BoostedClassifier model = learner.withEarlyStopping(false).withRounds(10_000).fit(table);
    assertThat(Arrays.stream(model.logOdds(table)).flatMapToDouble(Arrays::stream))
        .allMatch(Double::isFinite);
    assertThat(model.predict(Row.of(-1.5))).isEqualTo("a");
    assertThat(model.predict(Row.of(1.5))).isEqualTo("b");
  }

  @ForEachLearner
  void refusesTablesItCannotLearnFrom(Booster<?, BoostedClassifier> learner) {
    assertThatThrownBy(() -> learner.fit(Samples.spreading(20, 1)))
        .hasMessage("a classifier needs a nominal target, but 'y' is numeric");
    assertThatThrownBy(() -> learner.fit(Samples.probit(0, 1)))
        .hasMessageContaining("nothing to learn");
    assertThatThrownBy(() -> learner.fit(Samples.probit(9, 1).without("y")))
        .hasMessageContaining("no target");
  }
}
