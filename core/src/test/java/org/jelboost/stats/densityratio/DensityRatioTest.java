package org.jelboost.stats.densityratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.el.BruteForce;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Equation;
import org.jelboost.el.Estimate;
import org.jelboost.el.internal.Matrices;
import org.jelboost.stats.internal.Vectors;
import org.junit.jupiter.api.Test;

class DensityRatioTest {
  private static final Schema SCHEMA =
      Schema.of(
          List.of(Column.numeric("w"), Column.numeric("z")),
          Column.nominal("y", List.of("no", "yes")));
  private static final Table EXAMPLE =
      Table.ofColumns(
          SCHEMA,
          new double[] {-0.9, -0.6, -0.3, 0, 0.2, 0.5, 0.8, -0.8, -0.4, -0.1, 0.1, 0.3, 0.6, 0.9},
          new double[] {0.3, -1.1, 0.8, -0.4, 1, -0.7, 0.1, -0.2, 0.9, -0.5, 1.4, 0.2, 1.1, -0.3},
          Vectors.of(14, row -> row < 7 ? 0 : 1));
  private static final DensityRatio PUBLISHED = DensityRatio.asPublished().withIndex("w");

  /** Rows with uniform w and z whose log odds of "yes" are given. */
  private static Table sample(int rows, DoubleBinaryOperator logOdds) {
    Random random = new Random(1);
    TableBuilder table = Table.builder(SCHEMA);
    for (int row = 0; row < rows; row++) {
      double w = 2 * random.nextDouble() - 1;
      double z = 2 * random.nextDouble() - 1;
      table.addRow(
          w, z, random.nextDouble() * (1 + Math.exp(-logOdds.applyAsDouble(w, z))) < 1 ? 1 : 0);
    }
    return table.build();
  }

  private static double[] each(LocalCoefficients local, ToDoubleFunction<Estimate> number) {
    return Stream.concat(local.values().values().stream(), local.slopes().values().stream())
        .mapToDouble(number)
        .toArray();
  }

  /** The paper's local empirical likelihood at w = 0 with h = 1, its multiplier solved for. */
  private static double localLikelihood(
      Table table, double[] xi, DoubleUnaryOperator psi, DoubleUnaryOperator kappa) {
    double[] w = table.feature(0).toArray();
    double[] z = table.feature(1).toArray();
    double[] k = Vectors.of(w.length, i -> 1 - w[i] * w[i]);
    double[] r =
        Vectors.of(
            w.length,
            i ->
                kappa.applyAsDouble(w[i])
                    * psi.applyAsDouble(xi[0] + xi[1] * z[i] + w[i] * (xi[2] + xi[3] * z[i])));
    double statistic =
        EmpiricalLikelihood.withDefaults().of(Equation.ofMean(r).withFrequencies(k)).statistic(1);
    return (Vectors.sum(w.length, i -> k[i] * table.target().get(i) * Math.log(r[i]))
            - statistic / 2)
        / Arrays.stream(k).sum();
  }

  /** A search along each axis through ξ ends at ξ. */
  private static void assertGreatestAt(
      double[] xi, ToDoubleFunction<double[]> likelihood, double tolerance) {
    for (double[] axis : Matrices.identity(xi.length)) {
      DoubleUnaryOperator along = step -> likelihood.applyAsDouble(Matrices.step(xi, step, axis));
      assertThat(BruteForce.leastAt(step -> -along.applyAsDouble(step), -0.1, 0.1))
          .isCloseTo(0, within(tolerance));
    }
  }

  /**
   * The standard errors are regression values from a model-written script outside the repository.
   */
  @Test
  void theLogLinearFitMaximisesTheLocalEmpiricalLikelihood() {
    LocalCoefficients local =
        PUBLISHED.withBandwidth(1).withIndexRatio(w -> 1).coefficients(EXAMPLE, 0).get(0);
    assertGreatestAt(
        each(local, Estimate::value), xi -> localLikelihood(EXAMPLE, xi, Math::exp, w -> 1), 1e-7);
    assertThat(each(local, Estimate::standardError))
        .containsExactly(
            new double[] {0.26823522, 0.75171529, 1.05461667, 1.54729795}, within(1e-7));
  }

  @Test
  void additiveRiskMaximisesTheLocalEmpiricalLikelihood() {
    DoubleUnaryOperator kappa = w -> Math.exp(0.2 * w);
    Table table = sample(600, (w, z) -> Math.log(1 + 0.3 * z * (1 + w / 2)));
    double[] xi =
        each(
            PUBLISHED
                .withPower(1)
                .withBandwidth(1)
                .withIndexRatio(kappa)
                .coefficients(table, 0)
                .get(0),
            Estimate::value);
    assertGreatestAt(xi, moved -> localLikelihood(table, moved, phi -> 1 + phi, kappa), 1e-6);
  }

  @Test
  void findsTheIndexAndTheCurve() {
    Table table = sample(4000, (w, z) -> 2 * w * w + 3 * z * Math.sin(2 * w));
    DensityRatioModel model = DensityRatio.withDefaults().fit(table);
    assertThat(model.index()).contains("w");
    assertThat(model.bandwidth()).isBetween(0.2, 0.8);
    for (double w : new double[] {-0.7, 0, 0.6}) {
      assertThat(model.coefficients(w).get("z")).isCloseTo(3 * Math.sin(2 * w), within(0.5));
      assertThat(model.logOdds(feature -> feature == 0 ? w : 0)[1])
          .isCloseTo(2 * w * w, within(0.25));
    }
    assertThat(model.coefficients(5)).isEqualTo(model.coefficients(50));
    Row row = table.row(0);
    assertThat(model.withCaseShare(0.5).logOdds(row)[1]).isEqualTo(model.logRatio(row));
    assertThat(DensityRatio.withDefaults().withThreads(1).fit(table).save().bytes())
        .isEqualTo(model.save().bytes());
    assertThat(DensityRatioModel.load(model.save()).probabilities(table))
        .isDeepEqualTo(model.probabilities(table));
  }

  @Test
  void aNominalFeatureAloneGivesTheOddsRatio() {
    Table table =
        Table.ofColumns(
                Schema.of(List.of(Column.nominal("smokes", List.of("b", "a"))), SCHEMA.target()),
                new double[] {0, 0, 1, 1},
                new double[] {0, 1, 0, 1})
            .withWeights(new double[] {10, 30, 40, 20});
    DensityRatioModel model = DensityRatio.asPublished().fit(table);
    assertThat(model.index()).isEmpty();
    assertThat(model.coefficients(0).get("smokes=b")).isCloseTo(Math.log(6), within(1e-9));
    assertThat(model.coefficients(0).get(DensityRatioModel.INTERCEPT))
        .isCloseTo(Math.log(0.5), within(1e-9));
    assertThat(model.probabilities(table)[0])
        .containsExactly(new double[] {0.25, 0.75}, within(1e-9));
  }

  @Test
  void theTestRejectsOnlyVaryingCoefficients() {
    DensityRatio test = PUBLISHED.withResamples(39);
    assertThat(test.testConstancy(sample(300, (w, z) -> 3 * w * z)).pValue()).isEqualTo(0.025);
    assertThat(test.testConstancy(sample(300, (w, z) -> z)).pValue()).isGreaterThan(0.05);
  }

  @Test
  void thePapersStatisticIsItsLocalLikelihood() {
    Table rows = Design.usableRows(EXAMPLE);
    Design all = Design.fit(rows);
    Covariate index = all.termNamed("w", rows);
    Design design = all.indexedBy(index, rows);
    Window window =
        Window.around(Cohort.of(rows, design, Math::exp), index.of(0.0), 1 / index.scale(), 0);
    double[] xi = design.standardised(Map.of(DensityRatioModel.INTERCEPT, -0.2, "z", 0.7));
    assertThat(window.empiricalLikelihood(xi))
        .isCloseTo(
            localLikelihood(EXAMPLE, new double[] {-0.2, 0.7, 0, 0}, Math::exp, Math::exp),
            within(1e-9));
    Estimate test =
        PUBLISHED
            .withIndexRatio(w -> 1)
            .withResamples(19)
            .testConstancy(sample(300, (w, z) -> 4 * w * z));
    assertThat(test.pValue()).isEqualTo(0.05);
    assertThat(test.warnings()).singleElement().asString().contains("1%");
  }

  @Test
  void statedCurvesPassOnlyIfTheyAreTrue() {
    Table table = sample(400, (w, z) -> 3 * w * z);
    DensityRatio test =
        PUBLISHED.withResamples(19).withMethod(DensityRatio.Method.SCALED_CHI_SQUARED);
    DoubleFunction<Estimate> slope =
        b -> test.testCurves(table, w -> Map.of(DensityRatioModel.INTERCEPT, 0.0, "z", b * w));
    assertThat(slope.apply(3).pValue()).isGreaterThan(0.1);
    assertThat(slope.apply(0.5).pValue()).isPositive().isLessThan(0.01);
    assertThatThrownBy(() -> test.testCurves(table, w -> Map.of("z", w)))
        .hasMessageContaining("(intercept), z");
  }

  @Test
  void aFitThatWouldTakeTooLongIsRefused() {
    List<String> levels = IntStream.range(0, 200).mapToObj(Integer::toString).toList();
    Table wide =
        Table.ofColumns(
            Schema.of(List.of(Column.nominal("x", levels)), SCHEMA.target()),
            Vectors.of(26_000, row -> row % 200),
            Vectors.of(26_000, row -> row % 2));
    assertThatThrownBy(() -> DensityRatio.withDefaults().fit(wide))
        .hasMessageContaining("at most 25251 rows of 199");
  }

  @Test
  void separatedClassesAndEmptyWindowsAreFlagged() {
    Table table = sample(100, (w, z) -> 1e6 * z);
    DensityRatio narrow = PUBLISHED.withBandwidth(1e-9);
    assertThat(narrow.fit(table).toString()).contains("needed a wider window or a ridge");
    assertThat(narrow.fit(table).predict(feature -> feature * 0.9)).isEqualTo("yes");
    assertThat(narrow.coefficients(table, 0).get(0).values().values())
        .allMatch(
            estimate ->
                estimate.warnings().stream().anyMatch(warning -> warning.contains("ridge")));
  }

  @Test
  void unusableInput() {
    assertThatThrownBy(() -> PUBLISHED.fit(EXAMPLE.select(0, 1)))
        .hasMessageContaining("exactly 2 classes");
    assertThatThrownBy(() -> PUBLISHED.withIndex("age").fit(EXAMPLE)).hasMessageContaining("age");
    assertThatThrownBy(() -> PUBLISHED.withIndex("y").fit(EXAMPLE))
        .hasMessageContaining("numeric feature");
    assertThatThrownBy(() -> PUBLISHED.coefficients(EXAMPLE, 2)).hasMessageContaining("range");
    assertThatThrownBy(() -> DensityRatio.withDefaults().testConstancy(EXAMPLE))
        .hasMessageContaining("named");
    Table infinite =
        Table.builder(SCHEMA).addRow(0, 1, 0).addRow(1, Double.POSITIVE_INFINITY, 1).build();
    assertThatThrownBy(() -> PUBLISHED.fit(infinite)).hasMessageContaining("row 2 of column 'z'");
    Table constant = Table.builder(SCHEMA).addRow(1, 1, 0).addRow(1, 2, 1).build();
    assertThatThrownBy(() -> PUBLISHED.fit(constant)).hasMessageContaining("varies");
  }
}
