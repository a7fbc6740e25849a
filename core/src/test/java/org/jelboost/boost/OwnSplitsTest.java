package org.jelboost.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.boost.InnerSplits;
import org.jelboost.internal.holdout.Fold;
import org.jelboost.internal.holdout.InnerFolds;
import org.jelboost.noise.LabelAudit;
import org.jelboost.noise.LabelConfidence;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The rows that learners hold out for themselves follow the table's design. */
class OwnSplitsTest {
  private static final Column CLASS = Column.nominal("y", List.of("no", "yes"));
  private static final Column NUMBER = Column.numeric("y");
  private static final int FEATURES = 6;

  private static double coin(double[] x, Random random) {
    return random.nextInt(2);
  }

  private static double line(double[] x, Random random) {
    return x[0] + random.nextGaussian();
  }

  private static double sign(double[] x, Random random) {
    return x[0] > 0 ? 1 : 0;
  }

  /** Near-copies of each patient, who has one target. */
  private static Table patients(
      int count, int visits, Column target, ToDoubleBiFunction<double[], Random> truth, long seed) {
    Random random = new Random(seed);
    double[][] columns = new double[FEATURES + 1][count * visits];
    for (int patient = 0; patient < count; patient++) {
      double[] x = IntStream.range(0, FEATURES).mapToDouble(j -> random.nextGaussian()).toArray();
      double y = truth.applyAsDouble(x, random);
      for (int row = patient * visits; row < (patient + 1) * visits; row++) {
        for (int j = 0; j < FEATURES; j++) {
          columns[j][row] = x[j] + 0.03 * random.nextGaussian();
        }
        columns[FEATURES][row] = y;
      }
    }
    List<Column> features =
        IntStream.range(0, FEATURES).mapToObj(j -> Column.numeric("x" + j)).toList();
    return grouped(Table.ofColumns(Schema.of(features, target), columns), row -> row / visits);
  }

  private static Table grouped(Table table, IntUnaryOperator group) {
    return table.withDesign(
        StudyDesign.ofGroups(IntStream.range(0, table.rowCount()).map(group).toArray()));
  }

  private static double[] times(Table table, IntUnaryOperator time) {
    return IntStream.range(0, table.rowCount()).map(time).asDoubleStream().toArray();
  }

  private static Table undeclared(Table table) {
    return table.withDesign(StudyDesign.INDEPENDENT);
  }

  @Test
  void noiseTeachesNextToNothingIfGroupsAreDeclaredOrFound() {
    Table noise = patients(80, 5, CLASS, OwnSplitsTest::coin, 1);
    assertThat(ProbitBoost.withDefaults().fit(undeclared(noise)).rounds()).isLessThan(10);
    assertThat(ProbitBoost.withDefaults().fit(noise).rounds()).isLessThan(10);
    assertThat(GradientProbitBoost.withDefaults().fit(noise).rounds()).isLessThan(10);
    BoostedClassifier votes = CbAdaBoost.withDefaults().fit(noise);
    assertThat(
            Arrays.stream(votes.probabilities(patients(300, 1, CLASS, OwnSplitsTest::coin, 2)))
                .mapToDouble(p -> Math.abs(p[0] - 0.5))
                .average()
                .orElseThrow())
        .isLessThan(0.15);
  }

  @Test
  void predictionIntervalsHoldOnNewGroups() {
    assertThat(coverage(patients(150, 5, NUMBER, OwnSplitsTest::line, 1))).isBetween(0.85, 0.96);
    assertThat(coverage(undeclared(patients(150, 5, NUMBER, OwnSplitsTest::line, 1))))
        .isBetween(0.85, 0.96);
  }

  private static double coverage(Table training) {
    QuantileModel model = QuantileBoost.withDefaults().withRounds(150).fit(training);
    Table fresh = patients(2000, 1, NUMBER, OwnSplitsTest::line, 2);
    return IntStream.range(0, 2000)
            .filter(
                row -> {
                  PredictionInterval interval = model.interval(fresh.row(row), 0.9);
                  return interval.lower() <= fresh.target().get(row)
                      && fresh.target().get(row) <= interval.upper();
                })
            .count()
        / 2000.0;
  }

  @Test
  @Tag("slow")
  void theRejectedShareHoldsOnNewGroups() {
    Table fresh = patients(1000, 1, CLASS, OwnSplitsTest::coin, 0).without("y");
    double declared = 0;
    double discovered = 0;
    for (int seed = 1; seed <= 20; seed++) {
      Table normal = patients(50, 5, CLASS, OwnSplitsTest::coin, seed).without("y");
      declared += rejected(normal, fresh) / 20;
      discovered += rejected(undeclared(normal), fresh) / 20;
    }
    assertThat(declared).isCloseTo(0.1, within(0.03));
    assertThat(discovered).isCloseTo(0.1, within(0.03));
  }

  private static double rejected(Table normal, Table fresh) {
    SvddModel model = Svdd.withDefaults().withRejectedShare(0.1).fit(normal);
    return Arrays.stream(model.scores(fresh)).filter(score -> score > model.threshold()).count()
        / (double) fresh.rowCount();
  }

  @Test
  @Tag("slow")
  void aMislabelledPatientCannotVouchForThemselves() {
    Table sound = patients(150, 12, CLASS, OwnSplitsTest::sign, 1);
    int[] flipped =
        IntStream.range(0, 1800)
            .filter(row -> row / 12 % 10 == 0 && Math.abs(sound.feature(0).get(row / 12 * 12)) > 1)
            .toArray();
    double[] labels = sound.target().toArray();
    Arrays.stream(flipped).forEach(row -> labels[row] = 1 - labels[row]);
    Table table = sound.withTarget(CLASS, labels);
    assertThat(flipped).isNotEmpty();
    assertThat(LabelConfidence.withDefaults().of(undeclared(table)).suspects()).contains(flipped);
    LabelAudit audit = LabelConfidence.withDefaults().of(table);
    assertThat(audit.suspects()).contains(flipped).hasSizeLessThan(1800 / 4);
    assertThat(audit.rate(table.select(flipped)).suspects()).hasSameSizeAs(flipped);
  }

  @Test
  void aLargeTableIsJudgedByItsLastRowsAndStillLearnsFromThem() {
    Table rows = patients(30_000, 1, CLASS, OwnSplitsTest::sign, 1);
    // The file runs from the newest row to the oldest, and only the newest have a rule for x1 > 2.
    double[] labels = rows.target().toArray();
    double[] x1 = rows.feature(1).toArray();
    Arrays.setAll(x1, row -> row < 1000 ? 9 : x1[row]);
    Arrays.fill(labels, 0, 1000, 1);
    Table table =
        Table.ofColumns(
                Schema.of(rows.schema().features().subList(0, 2), CLASS),
                rows.feature(0).toArray(),
                x1,
                labels)
            .withDesign(StudyDesign.ofTimes(times(rows, row -> -row)));
    InnerSplits splits = InnerSplits.of(table, 1, 1);
    assertThat(splits.folds()).hasSize(1);
    assertThat(splits.folds().get(0).heldOut()).isEqualTo(IntStream.range(0, 3000).toArray());
    BoostedClassifier model = ProbitBoost.withDefaults().withRounds(30).fit(table);
    assertThat(model.probabilities(feature -> feature == 0 ? -1 : 9)[1]).isGreaterThan(0.5);
  }

  @Test
  void foldsKeepGroupsWholeAndGoForward() {
    Table rows = patients(60, 4, NUMBER, OwnSplitsTest::line, 1);
    double[] times = times(rows, row -> row / 4 + 9 * (row % 4));
    for (Fold fold : InnerFolds.of(rows.withDesign(rows.design().withTimes(times)), 5, 1)) {
      for (int held : fold.heldOut()) {
        assertThat(Arrays.stream(fold.training()))
            .allMatch(row -> row / 4 != held / 4 && times[row] < times[held]);
      }
    }
  }

  @Test
  void everyLearnerCopesWithFewGroupsOrTimes() {
    Table classes = patients(48, 1, CLASS, OwnSplitsTest::sign, 1);
    Table numbers = patients(48, 1, NUMBER, OwnSplitsTest::line, 1);
    List<IntUnaryOperator> keys =
        List.of(
            row -> 0,
            row -> row % 2,
            row -> row / 16,
            row -> Math.min(row, 2),
            row -> (int) classes.target().get(row));
    for (IntUnaryOperator key : keys) {
      StudyDesign groups = grouped(classes, key).design();
      double[] times = times(classes, key);
      for (StudyDesign design :
          List.of(
              groups,
              StudyDesign.ofTimes(times),
              groups.withTimes(times),
              groups.withTimes(times(classes, row -> row)))) {
        Table table = classes.withDesign(design);
        for (BoostedClassifier model :
            List.of(
                ProbitBoost.withDefaults().withRounds(30).fit(table),
                CbAdaBoost.withDefaults().withRounds(30).fit(table))) {
          assertThat(model.probabilities(feature -> feature == 0 ? 2 : 0)[1])
              .isGreaterThan(model.probabilities(feature -> feature == 0 ? -2 : 0)[1]);
        }
        PredictionInterval interval =
            QuantileBoost.withDefaults()
                .withRounds(10)
                .fit(numbers.withDesign(design))
                .interval(numbers.row(0), 0.9);
        assertThat(interval.upper() - interval.lower()).isBetween(1.0, 15.0);
        assertThat(Svdd.withDefaults().fit(table).threshold()).isFinite();
        assertThat(DensityRatio.withDefaults().fit(table).probabilities(table.row(0))[0])
            .isBetween(0.0, 1.0);
      }
    }
  }

  @Test
  void copiesInGroupsDoNotNarrowTheDensityRatiosIntervals() {
    ToDoubleBiFunction<double[], Random> noisy =
        (x, random) -> x[1] + 2 * random.nextGaussian() > 0 ? 1 : 0;
    Table once = undeclared(patients(300, 1, CLASS, noisy, 1));
    Table copied =
        grouped(
            once.select(IntStream.range(0, 1800).map(row -> row / 6).toArray()), row -> row / 6);
    DensityRatio learner = DensityRatio.withDefaults().withIndex("x0").withBandwidth(2);
    assertThat(learner.coefficients(copied, 0).get(0).values().get("x1").standardError())
        .isCloseTo(
            learner.coefficients(once, 0).get(0).values().get("x1").standardError(), within(0.002));
  }

  @Test
  void theScaleOfSamplingWeightsMeansNothing() {
    Table classes = undeclared(patients(80, 1, CLASS, OwnSplitsTest::sign, 1));
    Table numbers = undeclared(patients(80, 1, NUMBER, OwnSplitsTest::line, 1));
    double[][] results = new double[2][];
    for (int trial = 0; trial < 2; trial++) {
      double scale = trial == 0 ? 1.0 / 64 : 4096;
      double[] weights = IntStream.range(0, 80).mapToDouble(row -> scale * (1 + row % 7)).toArray();
      Table table = classes.withSamplingWeights(weights);
      results[trial] =
          new double[] {
            ProbitBoost.withDefaults().withRounds(20).fit(table).probabilities(table.row(0))[0],
            GradientProbitBoost.withDefaults()
                .withRounds(20)
                .fit(table)
                .probabilities(table.row(0))[0],
            CbAdaBoost.withDefaults().withRounds(20).fit(table).probabilities(table.row(0))[0],
            DensityRatio.withDefaults().fit(table).probabilities(table.row(0))[0],
            QuantileBoost.withDefaults()
                .withRounds(20)
                .fit(numbers.withSamplingWeights(weights))
                .quantiles(numbers.row(0))[0],
            LinearQuantile.withDefaults()
                .withRounds(20)
                .fit(numbers.withSamplingWeights(weights))
                .quantiles(numbers.row(0))[0],
            Svdd.withDefaults().fit(table).threshold(),
            Svdd.withDefaults().withC(0.5).fit(table).scores(table)[0]
          };
    }
    assertThat(results[0]).containsExactly(results[1], within(1e-9));
  }
}
