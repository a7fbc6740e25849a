package org.jelboost.stats.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.stats.Oracles.assertClose;
import static org.jelboost.stats.Oracles.assertSameNumbers;
import static org.jelboost.stats.Oracles.expand;
import static org.jelboost.stats.Oracles.scaled;
import static org.jelboost.stats.Oracles.tied;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.association.CategoricalGini;
import org.jelboost.stats.association.GiniCorrelation;
import org.jelboost.stats.association.RankCorrelation;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class FeatureRankingTest {
  private static final int ROWS = 400;
  private static final List<String> TWO = List.of("a", "b");
  private static final Column CLASS = Column.nominal("y", TWO);
  private static final Column NUMBER = Column.numeric("y");

  private final FeatureRanking ranking = FeatureRanking.withDefaults();
  private final UniformRandomProvider random = Seeds.stream(1);
  private final double[] signal = random.doubles(ROWS).toArray();
  private final double[] halves = Arrays.stream(signal).map(Math::rint).toArray();

  private Table table(Column target, double[] y) {
    List<String> names = IntStream.range(0, ROWS).mapToObj(Integer::toString).toList();
    List<Column> features =
        List.of(
            Column.numeric("constant"),
            Column.numeric("noise"),
            Column.nominal("id", names),
            Column.numeric("falling"),
            Column.nominal("half", TWO),
            Column.numeric("half as number"));
    double[] falling = Arrays.stream(signal).map(x -> -x - random.nextDouble()).toArray();
    return Table.ofColumns(
        Schema.of(features, target),
        new double[ROWS],
        random.doubles(ROWS).toArray(),
        Vectors.of(ROWS, i -> i),
        falling,
        halves,
        halves,
        y);
  }

  private static RankedFeature named(List<RankedFeature> features, String name) {
    return features.stream()
        .filter(feature -> feature.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void ranksAgainstAClassByTheCategoricalGiniCorrelation() {
    double[] y =
        Arrays.stream(halves).map(half -> random.nextDouble() < 0.1 ? 1 - half : half).toArray();
    Table table = table(CLASS, y);
    List<RankedFeature> ranked = ranking.of(table);
    assertThat(ranked.get(2).name()).isEqualTo("falling");
    assertThat(ranked.get(5).estimate().reason()).contains("constant");
    assertThat(named(ranked, "id").score()).isCloseTo(0, within(1e-12));
    assertSameNumbers(named(ranked, "half").estimate(), named(ranked, "half as number").estimate());
    int[] classes = Arrays.stream(y).mapToInt(label -> (int) label).toArray();
    Estimate direct = CategoricalGini.withDefaults().of(classes, table.cells("falling").toArray());
    assertSameNumbers(ranked.get(2).estimate(), direct);
    assertClose(ranked.get(2).estimate().statistic(0.2), direct.statistic(0.2));
  }

  @Test
  void nominalAndNumericFeaturesShareAScaleAgainstANumber() {
    Table table = table(NUMBER, signal);
    List<RankedFeature> ranked = ranking.of(table);
    assertThat(ranked.subList(2, 6))
        .extracting(RankedFeature::name)
        .containsExactly("falling", "noise", "constant", "id");
    // Both are √3/2 for the halves of a uniform target.
    assertThat(named(ranked, "half").score()).isCloseTo(Math.sqrt(0.75), within(0.015));
    assertThat(named(ranked, "half as number").score()).isCloseTo(Math.sqrt(0.75), within(0.015));
    Estimate half = named(ranked, "half").estimate();
    assertThat(half.pValue(half.lower())).isCloseTo(0.05, within(1e-6));
    double[] falling = table.cells("falling").toArray();
    assertSameNumbers(ranked.get(2).estimate(), RankCorrelation.spearman().of(falling, signal));
    assertSameNumbers(
        named(ranking.withCorrelation(Association.GINI_CORRELATION).of(table), "falling")
            .estimate(),
        GiniCorrelation.withDefaults().of(signal, falling));
    assertThat(named(ranking.withCorrelation(Association.KENDALL).of(table), "falling").score())
        .isCloseTo(ranked.get(2).score(), within(0.03));
  }

  @Test
  void sparseWeightedRowsWithGapsEqualDenseRepeatedOnesOnAnyThreads() {
    for (Column target : List.of(CLASS, NUMBER)) {
      Schema schema =
          Schema.of(
              List.of(Column.numeric("x"), Column.nominal("z", List.of("a", "b", "c"))), target);
      double[] x =
          Vectors.of(
              ROWS, i -> i % 50 == 0 ? Double.NaN : signal[i] > 0.9 ? random.nextInt(-2, 5) : 0);
      double[] z = Vectors.of(ROWS, i -> signal[i] < 0.1 ? 1 + i % 2 : 0);
      double[] y = Vectors.of(ROWS, i -> i % 30 == 0 ? Double.NaN : halves[i]);
      double[] weights = scaled(tied(random, ROWS, 4), 4);
      TableBuilder builder = Table.builder(schema);
      IntStream.range(0, ROWS)
          .forEach(i -> builder.addRow(new double[] {x[i], z[i], y[i]}, weights[i]));
      Table sparse = builder.build();
      assertThat(sparse.feature(0).storedCount()).isLessThan(ROWS);
      Table dense =
          Table.ofColumns(schema, expand(x, weights), expand(z, weights), expand(y, weights));
      for (RankedFeature expected : ranking.withThreads(1).of(dense)) {
        Estimate found = named(ranking.withThreads(3).of(sparse), expected.name()).estimate();
        assertSameNumbers(found, expected.estimate());
        assertThat(found.warnings()).isNotEmpty().isEqualTo(expected.estimate().warnings());
      }
    }
  }

  @Test
  void aBadFeatureIsReportedAndABadTableRefused() {
    Schema schema = Schema.of(List.of(Column.numeric("x"), Column.numeric("empty")), NUMBER);
    double[] infinite = Vectors.of(ROWS, i -> 1.0 / (i - 6));
    Table table = Table.ofColumns(schema, infinite, Vectors.filled(ROWS, Double.NaN), signal);
    assertThat(named(ranking.of(table), "x").estimate().reason()).contains("row 7 holds Infinity");
    assertThat(named(ranking.of(table), "empty").estimate().status()).isEqualTo(Status.UNDEFINED);
    assertThat(ranking.of(table.select())).hasSize(2);
    assertThatThrownBy(() -> ranking.of(table.withTarget("x")))
        .hasMessageContaining("the target 'x'");
    assertThatThrownBy(() -> ranking.of(table.without("y"))).hasMessageContaining("no target");
    assertThatThrownBy(() -> ranking.withCorrelation(Association.GINI_RATIO))
        .isInstanceOf(InvalidInputException.class);
  }
}
