package org.jelboost.smile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.stats.loss.internal.RowLosses;
import org.jelboost.svdd.Svdd;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smile.anomaly.SVM;
import smile.base.cart.Loss;
import smile.classification.AdaBoost;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.math.MathEx;
import smile.math.kernel.GaussianKernel;
import smile.regression.GradientTreeBoost;

/** SMILE's own learners as independent checks of ours. */
class AgainstSmileTest {
  /**
   * The two smooth the loss, sample and stop differently, so only the fitted functions are alike.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9})
  @Tag("slow")
  void quantileBoostingAgreesWithSmiles(double level) {
    DataFrame training = heteroscedastic(1500, 1);
    DataFrame test = heteroscedastic(3000, 2);
    MathEx.setSeed(1);
    double[] theirs =
        GradientTreeBoost.fit(
                Formula.lhs("y"), training, Loss.quantile(level), 100, 3, 6, 20, 0.05, 0.7)
            .predict(test);
    double[] ours =
        FrameRegression.fit(
                Formula.lhs("y"), training, QuantileBoost.withDefaults().withQuantiles(level))
            .predict(test);
    double[] y = test.column("y").toDoubleArray();
    assertThat(MathEx.cor(ours, theirs)).isGreaterThan(0.95);
    assertThat(RowLosses.pinball(y, ours, level).mean())
        .isLessThan(1.05 * RowLosses.pinball(y, theirs, level).mean());
    assertThat(RowLosses.coverage(y, ours).mean()).isCloseTo(level, within(0.04));
  }

  /** SMILE resamples the rows and splits by impurity, so single predictions can differ. */
  @Test
  void cbAdaBoostWithFullConfidenceIsAdaBoost() {
    Table table = Datasets.load("wdbc");
    Folds folds = Folds.of(table, 2, 1);
    DataFrame training = Data.frame(table.select(folds.trainingRows(0)));
    DataFrame test = Data.frame(table.select(folds.testRows(0)));
    double[] certain = new double[training.size()];
    Arrays.fill(certain, 1);
    MathEx.setSeed(1);
    int[] theirs = AdaBoost.fit(Data.formula(table), training, 100, 2, 2, 1).predict(test);
    int[] ours =
        FrameClassifier.fit(
                Data.formula(table),
                training,
                CbAdaBoost.asPublished().withRounds(100).withConfidences(certain))
            .predict(test);
    assertThat(smile.validation.metric.Accuracy.of(theirs, ours)).isGreaterThan(0.96);
  }

  /**
   * They charge differently for slack, but with none and a Gaussian kernel they solve one problem.
   */
  @Test
  void aHardSphereIsTheOneClassSvm() {
    double[][] training = cloud(300, 1, 1);
    double[][] test = cloud(300, 2, 2);
    MathEx.setSeed(1);
    SVM<double[]> svm = SVM.fit(training, new GaussianKernel(2), 1.0 / training.length, 1e-6);
    AnomalyDetector svdd =
        AnomalyDetector.fit(
            training, Svdd.withDefaults().withScaling(Svdd.Scaling.NONE).withSigma(2).withC(1e6));
    double[] theirs = Arrays.stream(test).mapToDouble(row -> -svm.score(row)).toArray();
    assertThat(MathEx.cor(Arrays.stream(test).mapToDouble(svdd::score).toArray(), theirs))
        .isGreaterThan(0.9999);
  }

  private static DataFrame heteroscedastic(int rows, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] cells = new double[rows][];
    for (int row = 0; row < rows; row++) {
      double a = random.nextDouble();
      double b = random.nextDouble();
      cells[row] = new double[] {a, b, 3 * Math.sin(4 * a) + (0.3 + b) * random.nextGaussian()};
    }
    return DataFrame.of(cells, "a", "b", "y");
  }

  private static double[][] cloud(int rows, double spread, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(
            () ->
                new double[] {random.nextGaussian(0, 1.5 * spread), random.nextGaussian(0, spread)})
        .limit(rows)
        .toArray(double[][]::new);
  }
}
