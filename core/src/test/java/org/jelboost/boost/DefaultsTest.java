package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.copies.Copies;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.tree.Tree;
import org.jelboost.stats.loss.internal.RowLosses;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the defaults do about repeated rows, columns of many levels and the depth of trees. */
class DefaultsTest {
  private static final Column CLASS = Column.nominal("y", List.of("no", "yes"));
  private static final Column NUMBER = Column.numeric("y");
  private static final ProbitBoost PROBIT = ProbitBoost.withDefaults().withThreads(1);
  private static final int SHOPS = 600;

  private static Table sample(
      int rows, int features, Column target, ToDoubleBiFunction<double[], Random> truth) {
    Random random = new Random(rows);
    double[][] columns = new double[features + 1][rows];
    for (int row = 0; row < rows; row++) {
      double[] x = IntStream.range(0, features).mapToDouble(j -> random.nextGaussian()).toArray();
      for (int j = 0; j < features; j++) {
        columns[j][row] = x[j];
      }
      double y = truth.applyAsDouble(x, random);
      columns[features][row] = target.isNominal() ? (y > 0 ? 1 : 0) : y;
    }
    List<Column> names =
        IntStream.range(0, features).mapToObj(j -> Column.numeric("x" + j)).toList();
    return Table.ofColumns(Schema.of(names, target), columns);
  }

  private static Table noisy(int rows, Column target) {
    return sample(rows, 4, target, (x, random) -> x[0] + random.nextGaussian());
  }

  private static Table repeated(Table table, int times) {
    return table.select(
        IntStream.range(0, times * table.rowCount()).map(row -> row % table.rowCount()).toArray());
  }

  private static Table jittered(Table table, double spread) {
    Random random = new Random(1);
    Table moved = table;
    for (Column column : table.schema().features()) {
      moved =
          moved.withFeature(
              column, table.cells(column.name()).map(x -> x + spread * random.nextGaussian()));
    }
    return moved;
  }

  private static double logLoss(Booster<?, BoostedClassifier> learner, Table training, Table test) {
    return RowLosses.logLoss(test.target().toArray(), learner.fit(training).probabilities(test))
        .mean();
  }

  /** Each shop has a hidden number, which {@code truth} turns into its rows' targets. */
  private static Table shops(int rows, Column target, ToDoubleBiFunction<Double, Random> truth) {
    double[] hidden = new Random(0).doubles(SHOPS).toArray();
    Random random = new Random(rows);
    double[] shop = random.ints(rows, 0, SHOPS).asDoubleStream().toArray();
    double[] y =
        Arrays.stream(shop).map(s -> truth.applyAsDouble(hidden[(int) s], random)).toArray();
    Column names =
        Column.nominal("shop", IntStream.range(0, SHOPS).mapToObj(s -> "s" + s).toList());
    return Table.ofColumns(Schema.of(List.of(names), target), shop, y);
  }

  private static double likely(double hidden, Random random) {
    return random.nextDouble() < (hidden < 0.5 ? 0.1 : 0.9) ? 1 : 0;
  }

  @Test
  void everyRowThreeTimesGivesTheModelOfThePlainTable() {
    for (Booster<?, ?> learner :
        List.of(PROBIT, CbAdaBoost.withDefaults(), QuantileBoost.withDefaults())) {
      Table plain = noisy(80, learner instanceof QuantileBoost ? NUMBER : CLASS);
      assertThat(learner.fit(repeated(plain, 3)).save().bytes())
          .isEqualTo(learner.fit(plain).save().bytes());
    }
  }

  @Test
  void unevenCopiesAndNearCopiesCostLittle() {
    Table plain = noisy(200, CLASS);
    Table test = noisy(2000, CLASS);
    Table joined =
        plain.select(
            IntStream.range(0, 200)
                .flatMap(row -> IntStream.rangeClosed(0, row % 3).map(copy -> row))
                .toArray());
    double loss = logLoss(PROBIT, plain, test);
    assertThat(logLoss(PROBIT, joined, test)).isLessThan(1.03 * loss);
    assertThat(logLoss(PROBIT, jittered(repeated(plain, 5), 0.02), test)).isLessThan(1.1 * loss);
    assertThat(logLoss(PROBIT, jittered(repeated(plain, 2), 0.02), test)).isLessThan(1.1 * loss);
  }

  @Test
  void intervalsCoverNewRowsAfterABootstrapOrRepeatedVisits() {
    Table plain = noisy(300, NUMBER);
    Table test = noisy(2000, NUMBER);
    Table bootstrap = plain.select(new Random(1).ints(900, 0, 300).toArray());
    for (Table training : List.of(bootstrap, jittered(repeated(plain, 3), 0.02))) {
      double[][] quantiles = QuantileBoost.withDefaults().fit(training).quantiles(test);
      double[] y = test.target().toArray();
      long inside =
          IntStream.range(0, y.length)
              .filter(i -> y[i] >= quantiles[i][0] && y[i] <= quantiles[i][2])
              .count();
      assertThat((double) inside / y.length).isCloseTo(0.8, within(0.06));
    }
  }

  @Test
  void rowsThatAreEqualByChanceStayApart() {
    Table coarse = shops(3000, CLASS, DefaultsTest::likely);
    assertThat(Copies.merged(coarse)).isSameAs(coarse);
    assertThat(Copies.merged(repeated(coarse, 2)).rowCount()).isEqualTo(3000);
    Table plain = noisy(500, CLASS);
    assertThat(Copies.grouped(plain)).isSameAs(plain);
  }

  @Test
  @Tag("slow")
  void nearCopiesOfALongTableAreFoundInBlocks() {
    Table visits = jittered(repeated(noisy(3200, CLASS), 10), 0.002);
    int[] groups = Copies.grouped(visits).design().groups();
    assertThat(
            IntStream.range(0, groups.length)
                .filter(row -> groups[row] != groups[row % 3200])
                .count())
        .isLessThan(groups.length / 50);
    assertThat(Arrays.stream(groups).distinct().count()).isGreaterThan(3200 / 2);
  }

  @Test
  void hundredsOfLevelsAreLearntAndSaved() {
    Table test = shops(2000, CLASS, DefaultsTest::likely);
    BoostedClassifier model = PROBIT.fit(shops(5000, CLASS, DefaultsTest::likely));
    double[][] probabilities = model.probabilities(test);
    // The truth has 0.325, and knowing only 255 shops would give more than 0.5.
    assertThat(RowLosses.logLoss(test.target().toArray(), probabilities).mean()).isLessThan(0.39);
    assertThat(BoostedClassifier.load(model.save()).probabilities(test))
        .isDeepEqualTo(probabilities);
    var score = ClassifierParts.load(model.save()).ensemble().outputs().get(0);
    for (int row = 0; row < 50; row++) {
      double sum = score.constant();
      for (Tree tree : score.trees()) {
        sum += tree.valueOf(test.row(row));
      }
      assertThat(ClassifierParts.load(model.save()).ensemble().scores(test.row(row))[0])
          .isCloseTo(sum, within(1e-9));
      assertThat(model.probabilities(test.row(row))).isEqualTo(probabilities[row]);
    }
  }

  @Test
  void levelsAreLearntForManyClassesAndForNumbers() {
    Column three = Column.nominal("y", List.of("a", "b", "c"));
    ToDoubleBiFunction<Double, Random> third =
        (hidden, random) -> random.nextInt(5) == 0 ? random.nextInt(3) : Math.floor(3 * hidden);
    assertThat(
            logLoss(
                PROBIT.withShrinkage(0.3), shops(4000, three, third), shops(1000, three, third)))
        .isLessThan(0.62);
    ToDoubleBiFunction<Double, Random> sales =
        (hidden, random) -> 10 * hidden + random.nextGaussian();
    Table test = shops(1000, NUMBER, sales);
    MeanModel mean = MeanBoost.withDefaults().withShrinkage(0.3).fit(shops(4000, NUMBER, sales));
    // The noise has a variance of 1, and the shops of 8.3.
    assertThat(
            IntStream.range(0, 1000)
                .mapToDouble(
                    row -> Math.pow(mean.predict(test.row(row)) - test.target().get(row), 2))
                .average()
                .orElseThrow())
        .isLessThan(1.5);
  }

  @Test
  void levelsThatMeanNothingTeachNothing() {
    ToDoubleBiFunction<Double, Random> coin = (hidden, random) -> random.nextInt(2);
    // Without early stopping, nothing else would hide a leak of a row's own label.
    ProbitBoost unchecked = PROBIT.withEarlyStopping(false);
    assertThat(logLoss(unchecked, shops(1500, CLASS, coin), shops(2000, CLASS, coin)))
        .isLessThan(0.72);
  }

  @Test
  void heldOutRowsChooseTheDepth() {
    Table parity = sample(2000, 4, CLASS, (x, random) -> x[0] * x[1] * x[2] * x[3]);
    Table simple =
        sample(2000, 10, CLASS, (x, random) -> Arrays.stream(x).sum() + 2 * random.nextGaussian());
    ProbitBoost quick = PROBIT.withShrinkage(0.4).withRounds(60);
    for (Table table : List.of(parity, simple)) {
      double best =
          Math.min(
              heldOutLoss(quick.withMaxDepth(3), table), heldOutLoss(quick.withMaxDepth(7), table));
      assertThat(heldOutLoss(quick, table)).isEqualTo(best);
      assertThat(heldOutLoss(quick.withMaxDepth(table == parity ? 3 : 7), table))
          .isGreaterThan(best);
    }
  }

  private static double heldOutLoss(ProbitBoost learner, Table table) {
    BoostedClassifier model = learner.fit(table);
    return model.heldOutLosses()[model.rounds()];
  }
}
