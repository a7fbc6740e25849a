package org.jelboost.smile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.data.Column;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.roc.Auc;
import org.jelboost.roc.Scores;
import org.jelboost.svdd.Svdd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.type.DataTypes;
import smile.data.vector.DoubleVector;
import smile.data.vector.IntVector;
import smile.data.vector.StringVector;
import smile.data.vector.Vector;
import smile.math.MathEx;
import smile.validation.Bag;
import smile.validation.ClassificationValidation;

/** Five near-copies of each of 60 patients, on following days, whose labels are pure noise. */
class DesignTest {
  private static final Auc AUC = Auc.withDefaults();
  private static final ProbitBoost LEARNER =
      ProbitBoost.withDefaults().withRounds(15).withEarlyStopping(true);
  private static final int ROWS = 300;
  private static final Formula FORMULA = Formula.lhs("y");

  private final int[] patients = IntStream.range(0, ROWS).map(row -> row / 5).toArray();
  private final double[] days = IntStream.range(0, ROWS).asDoubleStream().toArray();
  private final double[] weights = Arrays.stream(days).map(day -> 10 + day % 3).toArray();
  private final double[][] x = new double[ROWS][];
  private final int[] y = new int[ROWS];

  DesignTest() {
    Random random = new Random(1);
    for (int row = 0; row < ROWS; row++) {
      boolean isNew = row % 5 == 0;
      x[row] =
          isNew
              ? new double[] {random.nextGaussian(), random.nextGaussian()}
              : new double[] {x[row - 1][0] + random.nextGaussian() / 100, x[row - 1][1]};
      y[row] = isNew ? random.nextInt(2) : y[row - 1];
    }
  }

  @ParameterizedTest
  @CsvSource({"true,false", "false,true", "true,true"})
  void arraysAndFramesGiveTheIntervalOfCore(boolean hasGroups, boolean hasTime) {
    DataFrame frame = hasGroups ? frame() : frame().drop("patient");
    ArrayDesign arrays = ArrayDesign.of(x).withSamplingWeights(weights);
    FrameDesign columns = FrameDesign.of(frame).withSamplingWeights("w");
    StudyDesign design = hasGroups ? StudyDesign.ofGroups(patients) : StudyDesign.INDEPENDENT;
    if (hasTime) {
      arrays = arrays.withTimes(days);
      columns = columns.withTime("day");
      design = design.withTimes(days);
    }
    ArrayDesign ofArrays = hasGroups ? arrays.withGroups(patients) : arrays;
    FrameDesign ofFrame = hasGroups ? columns.withGroups("patient") : columns;
    Estimate core =
        AUC.of(
            SplitPlan.crossValidated(
                    table().withDesign(design).withSamplingWeights(weights),
                    org.jelboost.roc.CrossValidation.withDefaults()
                        .withFolds(3)
                        .withSeed(7)
                        .withReplicas(false))
                .run("core", LEARNER)
                .scores());

    Bag[] bags = ofArrays.bags(y, 3, 7);
    var onArrays =
        ClassificationValidation.of(
            bags, x, y, (a, b) -> ArrayClassifier.fit(a, b, ofArrays, LEARNER));
    assertThat(AUC.of(ValidationScores.of(bags, onArrays, ofArrays))).hasToString(core.toString());

    bags = ofFrame.bags(y, 3, 7);
    var onFrames =
        ClassificationValidation.of(
            bags,
            Formula.of("y", "V1", "V2", "w"),
            frame,
            (formula, part) -> FrameClassifier.fit(formula, part, ofFrame, LEARNER));
    assertThat(AUC.of(ValidationScores.of(bags, onFrames, ofFrame))).hasToString(core.toString());
  }

  @Test
  void regressionsAndDetectorsGetTheDesign() {
    ArrayDesign design = ArrayDesign.of(x).withGroups(patients);
    Table features = Matrices.features(x).withDesign(StudyDesign.ofGroups(patients));
    QuantileBoost learner = QuantileBoost.withDefaults().withRounds(20);
    byte[] quantiles = learner.fit(features.withTarget(Column.numeric("y"), days)).save().bytes();
    DataFrame frame = frame().select("V1", "V2", "patient").merge(DoubleVector.of("y", days));

    assertThat(ArrayRegression.fit(x, days, design, learner).core().save().bytes())
        .isEqualTo(quantiles);
    assertThat(
            FrameRegression.fit(
                    FORMULA, frame, FrameDesign.of(frame).withGroups("patient"), learner)
                .core()
                .save()
                .bytes())
        .isEqualTo(quantiles);
    assertThat(AnomalyDetector.fit(x, design, Svdd.withDefaults()).core().threshold())
        .isEqualTo(Svdd.withDefaults().fit(features).threshold())
        .isNotEqualTo(AnomalyDetector.fit(x, Svdd.withDefaults()).core().threshold());
  }

  @Test
  void noModelSeesTheGroupOrTheWeight() {
    DataFrame frame = frame().drop("day");
    FrameDesign design = FrameDesign.of(frame).withGroups("patient").withSamplingWeights("w");
    var model = FrameClassifier.fit(FORMULA, frame, design, LEARNER);

    assertThat(design.hiddenFrom(FORMULA).x(frame).names()).containsExactly("V1", "V2");
    assertThat(model.score(frame.select("V1", "V2").get(3))).isEqualTo(model.score(frame.get(3)));
  }

  @Test
  void aTestSetCountsItsGroups() {
    var result =
        ClassificationValidation.of(
            x,
            y,
            x,
            y,
            (a, b) -> ArrayClassifier.fit(a, b, ProbitBoost.asPublished().withRounds(3)));
    Scores core =
        Scores.of(result.model.core(), table().withDesign(StudyDesign.ofGroups(patients)));

    assertThat(AUC.of(ValidationScores.of(result, ArrayDesign.of(x).withGroups(patients))))
        .hasToString(AUC.of(core).toString());
  }

  @Test
  void bagsThatGoAgainstTheDesignAreRefused() {
    MathEx.setSeed(1);
    Bag[] bags = smile.validation.CrossValidation.stratify(y, 3);
    var result =
        ClassificationValidation.of(bags, x, y, (a, b) -> ArrayClassifier.fit(a, b, LEARNER));

    assertThatThrownBy(
            () -> ValidationScores.of(bags, result, ArrayDesign.of(x).withGroups(patients)))
        .hasMessageContaining("the folds split the group");
    assertThatThrownBy(() -> ValidationScores.of(bags, result, ArrayDesign.of(x).withTimes(days)))
        .hasMessageContaining("do not go forward in time");
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    days[3] = Double.NaN;
    FrameDesign design = FrameDesign.of(frame().merge(DoubleVector.of("gappy", days)));
    ArrayDesign grouped = ArrayDesign.of(x).withGroups(patients);
    double[][] copy = Arrays.stream(x).map(double[]::clone).toArray(double[][]::new);

    assertThatThrownBy(() -> design.withGroups("person"))
        .hasMessageContaining("no group column 'person'");
    assertThatThrownBy(() -> design.withGroups("gappy"))
        .hasMessage("the group of row 4 is missing in column 'gappy'");
    assertThatThrownBy(() -> design.withTime("patient"))
        .hasMessageContaining("must hold numbers or dates");
    assertThatThrownBy(() -> design.withSamplingWeights("V1"))
        .hasMessageContaining("the weight of row");
    assertThatThrownBy(() -> design.withGroups("y").hiddenFrom(FORMULA))
        .hasMessageContaining("cannot also be the group");
    assertThatThrownBy(() -> grouped.withGroups(new int[3])).hasMessageContainingAll("3", "300");
    assertThatThrownBy(() -> grouped.withGroups(new int[ROWS]).bags(3, 1))
        .hasMessageContaining("one group");
    assertThatThrownBy(() -> ArrayClassifier.fit(copy, y, grouped, LEARNER))
        .hasMessageContaining("made for other arrays");
  }

  private Table table() {
    return Classes.of("y", y).label(Matrices.features(x), y);
  }

  private DataFrame frame() {
    LocalDate[] dates =
        IntStream.range(0, ROWS).mapToObj(LocalDate::ofEpochDay).toArray(LocalDate[]::new);
    String[] names = Arrays.stream(patients).mapToObj(each -> "p" + each).toArray(String[]::new);
    return DataFrame.of(x, "V1", "V2")
        .merge(
            StringVector.of("patient", names),
            Vector.of("day", DataTypes.DateType, dates),
            DoubleVector.of("w", weights),
            IntVector.of("y", y));
  }
}
