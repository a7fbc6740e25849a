package org.jelboost.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.internal.geometry.Clouds;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelConfidenceTest {
  private static final Column LABEL = Column.nominal("label", List.of("a", "b", "c"));
  private static final LabelConfidence DEFAULTS = LabelConfidence.withDefaults();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void publishedFormsEqualAPlainReadingOfThePaper(long seed) {
    double[][] cells = Clouds.normal(150, 3, seed);
    Random random = new Random(seed);
    double[] labels = new double[150];
    Arrays.setAll(labels, row -> (cells[row][0] > 0.5) == (random.nextDouble() > 0.25) ? 1 : 0);
    Table table = Clouds.table(cells).withTarget(LABEL, labels);
    standardise(cells);
    int[] kept = IntStream.range(0, 150).toArray();
    for (double least : new double[] {0.07, 0.14, 0.21}) {
      int[] before = kept;
      kept =
          Arrays.stream(kept).filter(r -> agreement(cells, labels, before, r) >= least).toArray();
    }
    double[] priors = {0, Arrays.stream(labels).sum() / 150 - 0.2};
    priors[0] = 1 - 0.4 - priors[1];
    double[] sizes = {0, Arrays.stream(kept).mapToDouble(row -> labels[row]).sum()};
    sizes[0] = kept.length - sizes[1];

    LabelAudit plain = LabelConfidence.asPublished().of(table);
    LabelAudit bayes = LabelConfidence.asPublished().withNoiseRate(0.2).of(table);

    assertThat(kept.length).isLessThan(140);
    for (int row = 0; row < 150; row++) {
      double share = agreement(cells, labels, kept, row);
      int y = (int) labels[row];
      double own = priors[y] * share / sizes[y];
      double other = priors[1 - y] * (1 - share) / sizes[1 - y];
      assertThat(plain.confidence(row)).isCloseTo(share, within(1e-12));
      assertThat(bayes.confidence(row)).isCloseTo(own / (own + other), within(1e-12));
    }
  }

  @Test
  void flippedLabelsAreRankedWithTheirTrueClass() {
    Table table = clusters(600, 6, row -> row % 3, row -> (row + (row < 60 ? 1 : 0)) % 3);

    LabelAudit audit = DEFAULTS.of(table);

    assertThat(audit.suspects()).containsExactlyInAnyOrder(IntStream.range(0, 60).toArray());
    assertThat(Arrays.stream(audit.suspects()).mapToDouble(audit::confidence).toArray()).isSorted();
    for (int row = 0; row < 600; row++) {
      assertThat(audit.suggestedLabel(row)).contains(LABEL.levels().get(row % 3));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 2, 3, 6})
  @Tag("slow")
  void onePercentClassIsSparedHoweverMuchItOverlaps(double gap) {
    IntUnaryOperator label = row -> row < 50 ? 1 : 0;

    LabelAudit audit = DEFAULTS.of(clusters(5000, gap, label, label));

    assertThat(IntStream.range(0, 50).filter(audit::isSuspect).count()).isLessThan(17);
    assertThat(Arrays.stream(audit.confidences(), 0, 50).sum() / 50).isGreaterThan(0.6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 6})
  void classOfThreeIsSparedOnlyByTheDefaults(double gap) {
    IntUnaryOperator label = row -> row < 3 ? 1 : 0;
    Table table = clusters(300, gap, label, label);

    assertThat(DEFAULTS.of(table).suspects()).isEmpty();
    assertThat(LabelConfidence.asPublished().of(table).suspects()).contains(0, 1, 2);
  }

  @Test
  void labelsFlippedIntoARareClassAreStillFound() {
    Table table = clusters(5000, 6, row -> row < 50 ? 1 : 0, row -> row < 150 ? 1 : 0);

    LabelAudit audit = DEFAULTS.of(table);

    assertThat(IntStream.range(50, 150).filter(audit::isSuspect).count()).isGreaterThan(90);
    assertThat(IntStream.range(0, 50).filter(audit::isSuspect).count()).isLessThan(5);
  }

  @Test
  @Tag("slow")
  void flipsIntoAnOverlappingRareClassAreFoundAmongColumnsOfNoise() {
    double[][] cells = Clouds.normal(2000, 12, 1);
    IntStream.range(0, 100).forEach(row -> cells[row][0] += 2.5);
    Table clean = Clouds.table(cells).withTarget(LABEL, firstOnes(2000, 100));
    Table flipped = clean.withTarget(LABEL, firstOnes(2000, 300));

    assertThat(Arrays.stream(DEFAULTS.of(flipped).suspects()).limit(200))
        .filteredOn(row -> row >= 100 && row < 300)
        .hasSizeGreaterThan(165);
    assertThat(DEFAULTS.byNeighboursAlone().of(flipped).suspects()).hasSizeLessThan(50);
    assertThat(IntStream.range(0, 100).filter(DEFAULTS.of(clean)::isSuspect).count())
        .isLessThan(25);
  }

  private static double[] firstOnes(int rows, int ones) {
    return IntStream.range(0, rows).mapToDouble(row -> row < ones ? 1 : 0).toArray();
  }

  @Test
  @Tag("slow")
  void ignoresThreadsColumnOrderEmptyColumnsAndClassOrder() {
    Table table = clusters(1500, 1, row -> row % 3, row -> row % 3);
    Table other =
        Clouds.rearranged(table)
            .withTarget(
                Column.nominal("label", List.of("c", "b", "a")),
                Arrays.stream(table.target().toArray()).map(label -> 2 - label).toArray());

    LabelAudit first = DEFAULTS.withThreads(1).of(table);
    LabelAudit second = DEFAULTS.withThreads(3).of(other);

    assertThat(second.confidences()).containsExactly(first.confidences());
    assertThat(second.suspects()).containsExactly(first.suspects());
    for (int row : first.suspects()) {
      assertThat(second.suggestedLabel(row)).isEqualTo(first.suggestedLabel(row));
    }
  }

  @Test
  void neighboursVoteWithTheirWeightsAndMissingLabelsAreNotRated() {
    Table table =
        Clouds.table(new double[][] {{1}, {2}, {3}, {4}, {2.5}, {2.5}})
            .withTarget(LABEL, new double[] {0, 0, 1, 1, 0, Double.NaN})
            .withWeights(new double[] {2, 2, 3, 3, 0, 1});

    LabelAudit audit = LabelConfidence.asPublished().of(table);

    assertThat(audit.confidences()).containsExactly(0.25, 0.25, 3 / 7.0, 3 / 7.0, 0.4, Double.NaN);
    assertThat(audit.suggestedLabel(5)).isEmpty();
    assertThat(audit.isSuspect(5)).isFalse();
  }

  @Test
  void sparseWordsAndNominalCellsRevealFlips() {
    List<Column> columns =
        IntStream.range(0, 400)
            .mapToObj(
                c ->
                    c % 2 == 0
                        ? Column.numeric("w" + c)
                        : Column.nominal("w" + c, List.of("n", "y")))
            .toList();
    TableBuilder builder = Table.builder(Schema.of(columns));
    Random random = new Random(1);
    double[] labels = new double[400];
    for (int row = 0; row < 400; row++) {
      int topic = row % 2;
      int[] words =
          IntStream.concat(random.ints(8, 20 * topic, 20 * topic + 20), random.ints(3, 40, 400))
              .distinct()
              .sorted()
              .toArray();
      double[] values = new double[words.length];
      Arrays.setAll(values, at -> random.nextInt(20) == 0 ? Double.NaN : 1);
      builder.addSparseRow(words, values, 1);
      labels[row] = row < 20 ? 1 - topic : topic;
    }

    assertThat(DEFAULTS.of(builder.build().withTarget(LABEL, labels)).suspects())
        .containsExactlyInAnyOrder(IntStream.range(0, 20).toArray());
  }

  @Test
  void newRowsAreRatedByTheAuditedOnesAlone() {
    LabelAudit audit = DEFAULTS.of(clusters(200, 6, row -> row % 2, row -> row % 2));
    Table batch = Clouds.table(new double[][] {{6, 0, 0}, {6, 0, 0}, {0, 0, 0}});

    LabelAudit rated =
        audit.rate(
            batch.withTarget(
                Column.nominal("label", List.of("b", "a")), new double[] {0, 1, Double.NaN}));

    assertThat(rated.confidences()).containsExactly(new double[] {1, 0, Double.NaN}, within(1e-3));
    assertThat(rated.suggestedLabel(1)).contains("b");
    assertThatThrownBy(
            () ->
                audit.rate(batch.withTarget(Column.nominal("label", List.of("z")), new double[3])))
        .hasMessage("row 1 has the label 'z', but the audited classes are a, b, c");
  }

  @Test
  void oneOrTwoRowsAreTrusted() {
    assertThat(DEFAULTS.of(clusters(1, 1, row -> row, row -> row)).confidences()).containsOnly(1);
    assertThat(DEFAULTS.of(clusters(2, 1, row -> row, row -> row)).confidences()).containsOnly(1);
  }

  @Test
  void badInputIsRefusedByName() {
    Table table = Clouds.table(Clouds.normal(2, 2, 1));

    assertThatThrownBy(() -> DEFAULTS.withNeighbours(0))
        .hasMessage("neighbours must be from 1 to 200, but is 0");
    assertThatThrownBy(() -> DEFAULTS.withNoiseRate(0.5))
        .hasMessage("noise rate must be in [0, 0.5), but is 0.5");
    assertThatThrownBy(() -> DEFAULTS.of(table.withTarget("x100")))
        .hasMessageContaining("'x100' is numeric");
    assertThatThrownBy(
            () -> DEFAULTS.of(table.withTarget(LABEL, new double[] {Double.NaN, Double.NaN})))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("needs a row with a label");
  }

  /** Class 0 lies at the origin, and class c is {@code gap} away along column c − 1. */
  @Test
  void copiesOfARowDoNotVouchForItsLabel() {
    Table once = clusters(80, 8, row -> row % 2, row -> row < 4 ? 1 - row % 2 : row % 2);
    Table often = once.select(IntStream.range(0, 12 * 80).map(row -> row % 80).toArray());
    assertThat(DEFAULTS.of(often).suspects()).hasSize(12 * 4).contains(0, 1, 2, 3);
  }

  private static Table clusters(
      int rows, double gap, IntUnaryOperator truth, IntUnaryOperator label) {
    double[][] cells = Clouds.normal(rows, 3, 7);
    for (int row = 0; row < rows; row++) {
      if (truth.applyAsInt(row) > 0) {
        cells[row][truth.applyAsInt(row) - 1] += gap;
      }
    }
    return Clouds.table(cells)
        .withTarget(LABEL, IntStream.range(0, rows).map(label).asDoubleStream().toArray());
  }

  private static void standardise(double[][] cells) {
    for (int c = 0; c < cells[0].length; c++) {
      int column = c;
      double[] values = Arrays.stream(cells).mapToDouble(row -> row[column]).toArray();
      double mean = Arrays.stream(values).sum() / values.length;
      double norm = Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum());
      Arrays.stream(cells).forEach(row -> row[column] /= norm);
    }
  }

  private static double agreement(double[][] cells, double[] labels, int[] kept, int row) {
    return Arrays.stream(kept)
            .filter(other -> other != row)
            .boxed()
            .sorted(Comparator.comparingDouble(o -> Clouds.squaredDistance(cells[row], cells[o])))
            .limit(5)
            .filter(other -> labels[other] == labels[row])
            .count()
        / 5.0;
  }
}
