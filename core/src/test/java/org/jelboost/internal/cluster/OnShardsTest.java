package org.jelboost.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.shard.Shards;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.Pairing;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.Scores;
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
    assertThat(OnShards.estimate(measure, naming, split(rows -> List.of(first.select(rows)))))
        .hasToString(measure.of(first).toString());
    assertThat(
            OnShards.difference(
                measure, naming, split(rows -> List.of(first.select(rows), second.select(rows)))))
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
  void aRefusalArrivesAsItself() {
    Shards<List<Scores>> shards = split(rows -> List.of(first.select(rows)));
    assertThatThrownBy(() -> OnShards.estimate(MacroAuc.withDefaults(), naming, shards))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("one machine");
  }

  private double[] noisy(double spread) {
    return IntStream.range(0, ROWS)
        .mapToDouble(row -> classes[row] + spread * random.nextGaussian())
        .toArray();
  }

  private static <T> Shards<T> split(Function<int[], T> pieceOfRows) {
    return new ListShards<>(
        Stream.of(IntStream.range(0, 7), IntStream.range(7, 200), IntStream.range(200, ROWS))
            .map(IntStream::toArray)
            .map(pieceOfRows)
            .toList());
  }
}
