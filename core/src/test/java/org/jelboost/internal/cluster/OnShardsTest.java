package org.jelboost.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.Boosting;
import org.jelboost.internal.boost.Problem;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.boost.TrainingData;
import org.jelboost.internal.boost.WeakChoice;
import org.jelboost.internal.boost.local.LocalData;
import org.jelboost.internal.boost.sharded.ShardedData;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.QuantileParts;
import org.jelboost.internal.loss.Loss;
import org.jelboost.internal.loss.SquaredLoss;
import org.jelboost.internal.loss.TargetScale;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.shard.Shards;
import org.jelboost.internal.tree.Monotone;
import org.jelboost.model.Fit;
import org.jelboost.model.FitListener;
import org.jelboost.model.Model;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scores;
import org.jelboost.roc.internal.ScoreShard;
import org.junit.jupiter.api.Test;

class OnShardsTest {
  private static final int ROWS = 300;
  private static final List<String> LABELS = List.of("no", "yes");

  private final Random random = new Random(1);
  private final double[] classes = IntStream.range(0, ROWS).mapToDouble(row -> row % 2).toArray();
  private final double[] sharp = noisy(0.5);
  private final double[] blunt = noisy(2);
  private final Table table =
      Table.ofColumns(
          Schema.of(List.of(Column.numeric("a"), Column.numeric("b")), Column.nominal("y", LABELS)),
          new double[][] {sharp, blunt, classes});
  private final Scores first = Scores.of(table, sharp);
  private final Scores second = Scores.of(table, blunt);
  private final Scores naming = Scores.of(LABELS, new int[0], new double[0]);

  @Test
  void measuresAreThoseOfOneMachine() {
    PartialAuc measure = PartialAuc.withDefaults();
    assertThat(OnShards.estimate(measure, naming, scores(first)))
        .hasToString(measure.of(first).toString());
    assertThat(OnShards.difference(measure, naming, scores(first, second)))
        .hasToString(measure.difference(first, second, Pairing.PAIRED).toString());
  }

  @Test
  void aFitIsThatOfOneMachine() {
    ProbitBoost booster =
        ProbitBoost.asPublished().withWeakLearner(WeakLearnerKind.TREE).withRounds(3);
    BoostedClassifier model =
        (BoostedClassifier) OnShards.fit(booster, table.schema(), split(table::select), () -> {});
    assertThat(model.logOdds(table)).isDeepEqualTo(booster.fit(table).logOdds(table));
  }

  @Test
  void aSkewedTargetGetsTheScaleThatItGetsOnOneMachine() {
    double[] costs =
        IntStream.range(0, ROWS)
            .mapToDouble(row -> Math.exp(2 * sharp[row] + random.nextGaussian()))
            .toArray();
    Table skewed = table.withTarget(Column.numeric("y"), costs);
    QuantileBoost booster = QuantileBoost.withDefaults().withShrinkage(0.3).withRounds(10);
    QuantileModel model =
        (QuantileModel) OnShards.fit(booster, skewed.schema(), split(skewed::select), () -> {});

    TargetScale scale = QuantileParts.load(model.save()).scale();
    assertThat(scale.compresses()).isTrue();
    assertThat(scale).isEqualTo(QuantileParts.load(booster.fit(skewed).save()).scale());
    assertThat(Math.log(model.predict(Row.of(0.5, 0)))).isCloseTo(1, within(0.7));
  }

  @Test
  void datesAreExpandedAlikeThoughOnlyOneShardHasTimes() {
    double[] dates =
        IntStream.range(0, ROWS)
            .mapToDouble(
                row ->
                    864e5 * (row < ROWS - 30 ? row : 0)
                        + (row < ROWS - 30 ? 0 : 36e5 * classes[row]))
            .toArray();
    Table dated = table.withFeature(Column.date("when"), Cells.of(dates));
    ProbitBoost booster =
        ProbitBoost.withDefaults().withEarlyStopping(false).withRowShare(1).withRounds(5);
    BoostedClassifier model =
        (BoostedClassifier) OnShards.fit(booster, dated.schema(), split(dated::select), () -> {});

    assertThat(model.schema()).isEqualTo(dated.schema());
    assertThat(model.importance()).containsKey("when");
    assertThat(model.logOdds(dated)).isDeepEqualTo(booster.fit(dated).logOdds(dated));
  }

  @Test
  void aLossThatTheLoopHasNeverMetRunsOnBothSidesOfTheSeam() {
    double[] weights = random.doubles(ROWS, 1, 3).toArray();
    Table numbers = table.withTarget(Column.numeric("y"), sharp).withWeights(weights);
    double mean =
        IntStream.range(0, ROWS).mapToDouble(row -> weights[row] * sharp[row]).sum()
            / Arrays.stream(weights).sum();
    Ensemble local =
        leastSquares(
            LocalData.forRegression(
                numbers, new LocalData.Preparation(DateView.INSTANT, rows -> rows), "a mean"));
    Ensemble sharded =
        leastSquares(ShardedData.of(numbers.schema(), split(numbers::select), DateView.INSTANT, 1));

    assertThat(local.outputs().get(0).constant()).isCloseTo(mean, within(1e-12));
    assertThat(sharded.outputs().get(0).constant()).isCloseTo(mean, within(1e-12));
    for (int row = 0; row < ROWS; row++) {
      double score = local.scores(numbers.row(row))[0];
      assertThat(score).as("the target is a copy of a feature").isCloseTo(sharp[row], within(0.5));
      assertThat(sharded.scores(numbers.row(row))[0]).isCloseTo(score, within(1e-6));
    }
  }

  private static Ensemble leastSquares(TrainingData data) {
    Loss.Recipe recipe = SquaredLoss::new;
    Problem problem =
        new Problem(
            recipe,
            recipe.on(data.table.target().toArray()),
            StepRule.NEWTON,
            new WeakChoice.Trees(),
            BoostSettings.PROBIT.published(),
            List.of(Monotone.NONE),
            false,
            false,
            false,
            FitListener.NONE);
    Ensemble[] fitted = new Ensemble[1];
    Fit<Model> fit =
        new Boosting<>(
            data,
            problem,
            outcome -> {
              fitted[0] = outcome.ensemble();
              return null;
            });
    IntStream.range(0, 30).forEach(round -> fit.step());
    fit.model();
    return fitted[0];
  }

  @Test
  void shardsWithoutAUsableRowAreRefused() {
    Table unlabelled =
        table.withTarget(
            table.schema().target(), DoubleStream.generate(() -> Double.NaN).limit(ROWS).toArray());
    assertThatThrownBy(
            () ->
                OnShards.fit(
                    ProbitBoost.withDefaults(),
                    table.schema(),
                    split(unlabelled::select),
                    () -> {}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("nothing to learn from");
  }

  @Test
  void aRefusalArrivesAsItself() {
    Shards<ScoreShard<Scores>> shards = scores(first);
    assertThatThrownBy(() -> OnShards.estimate(MacroAuc.withDefaults(), naming, shards))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("one machine");
  }

  private double[] noisy(double spread) {
    return IntStream.range(0, ROWS)
        .mapToDouble(row -> classes[row] + spread * random.nextGaussian())
        .toArray();
  }

  private static Shards<ScoreShard<Scores>> scores(Scores... models) {
    return split(
        rows ->
            new ScoreShard<>(
                Stream.of(models).map(model -> model.select(rows)).toList(), null, false, null));
  }

  private static <T> Shards<T> split(Function<int[], T> pieceOfRows) {
    return new ListShards<>(
        Stream.of(IntStream.range(0, 7), IntStream.range(7, 200), IntStream.range(200, ROWS))
            .map(IntStream::toArray)
            .map(pieceOfRows)
            .toList());
  }
}
