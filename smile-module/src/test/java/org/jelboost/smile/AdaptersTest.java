package org.jelboost.smile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.svdd.Svdd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.measure.NominalScale;
import smile.data.type.DataTypes;
import smile.data.type.StructField;
import smile.data.vector.DoubleVector;
import smile.data.vector.IntVector;
import smile.data.vector.StringVector;
import smile.math.MathEx;
import smile.validation.CrossValidation;

class AdaptersTest {
  private static final ProbitBoost SHORT =
      ProbitBoost.withDefaults().withRounds(15).withEarlyStopping(false);

  @ParameterizedTest
  @ValueSource(strings = {"credit-g", "vote", "labor", "glass"})
  void aFrameGivesTheProbabilitiesOfCoreWithNominalAndMissingCells(String name) throws Exception {
    Table table = Datasets.load(name);
    DataFrame frame = Data.frame(table);
    FrameClassifier<BoostedClassifier> model =
        FrameClassifier.fit(Data.formula(table), frame, SHORT);
    assertThat(model.core().schema()).isEqualTo(table.schema());

    List<double[]> posteriori = new ArrayList<>();
    serializedCopy(model).predict(frame.drop(table.schema().target().name()), posteriori);
    assertThat(posteriori.toArray(double[][]::new))
        .isDeepEqualTo(SHORT.fit(table).probabilities(table));
  }

  @Test
  void arraysKeepAnyIntegerLabels() throws Exception {
    Table iris = Datasets.load("iris");
    double[][] x = Data.x(iris);
    int[] y = Arrays.stream(Data.y(iris)).map(label -> new int[] {10, -3, 2}[label]).toArray();
    ProbitBoost learner = ProbitBoost.asPublished().withRounds(60);
    ArrayClassifier<BoostedClassifier> model = serializedCopy(ArrayClassifier.fit(x, y, learner));
    assertThat(model.classes()).containsExactly(-3, 2, 10);
    assertThat(model.predict(x)).isEqualTo(y);

    double[] posteriori = new double[3];
    model.predict(x[70], posteriori);
    assertThat(posteriori[0])
        .isGreaterThan(0.5)
        .isEqualTo(model.core().probabilities(Row.of(x[70]))[0]);
    assertThatThrownBy(() -> model.predict(new double[3]))
        .hasMessage("the number of features must be 4, but is 3");
    assertThatThrownBy(() -> ArrayClassifier.fit(x, new int[] {0, 1}, learner))
        .hasMessageContaining("2 cells for 150 rows");
  }

  @Test
  void textAndLevelsAreMatchedByName() {
    String[] colours = {"red", "blue", "green", "red", "blue", "green", null, null};
    DataFrame data =
        DataFrame.of(
            StringVector.of("colour", colours),
            IntVector.of("y", new int[] {0, 0, 1, 0, 0, 1, 1, 1}));
    FrameClassifier<BoostedClassifier> model =
        FrameClassifier.fit(Formula.lhs("y"), data, ProbitBoost.asPublished().withRounds(3));
    StructField recoded =
        new StructField(
            "colour", DataTypes.IntegerType, new NominalScale("unseen", "red", "green"));
    DataFrame other =
        DataFrame.of(
            DoubleVector.of("extra", new double[3]), IntVector.of(recoded, new int[] {0, 1, 2}));
    assertThat(model.predict(other)).containsExactly(1, 0, 1);
    assertThat(model.score(other.get(2))).isPositive();
    assertThatThrownBy(() -> model.predict(DataFrame.of(DoubleVector.of("colour", new double[1]))))
        .hasMessageContaining("'colour' must be categorical");
  }

  @Test
  void aResponseOfTheWrongKindIsRefused() {
    Table cpu = Datasets.load("cpu");
    Table iris = Datasets.load("iris");
    assertThatThrownBy(() -> FrameClassifier.fit(Data.formula(cpu), Data.frame(cpu), SHORT))
        .hasMessageContaining("integer or categorical response");
    assertThatThrownBy(
            () ->
                FrameRegression.fit(
                    Data.formula(iris), Data.frame(iris), QuantileBoost.withDefaults()))
        .hasMessageContaining("must be numeric");
  }

  @Test
  void quantilesAreThoseOfCoreAndCrossValidate() {
    Table cpu = Datasets.load("cpu");
    QuantileBoost learner = QuantileBoost.withDefaults().withRounds(60);
    DataFrame frame = Data.frame(cpu);
    FrameRegression model = FrameRegression.fit(Data.formula(cpu), frame, learner);
    QuantileModel core = learner.fit(cpu);
    assertThat(model.quantiles(frame.get(7))).containsExactly(core.quantiles(cpu.row(7)));
    assertThat(model.interval(frame.get(7), 0.9)).isEqualTo(core.interval(cpu.row(7), 0.9));

    MathEx.setSeed(1);
    LinearQuantile linear = LinearQuantile.withDefaults().withQuantiles(0.5).withRounds(60);
    assertThat(
            CrossValidation.regression(
                    3,
                    Data.formula(cpu),
                    frame,
                    (formula, data) -> FrameRegression.fit(formula, data, linear))
                .avg
                .r2)
        .isGreaterThan(0.5);
    assertThat(
            CrossValidation.regression(
                    3,
                    Data.x(cpu),
                    cpu.target().toArray(),
                    (x, y) -> ArrayRegression.fit(x, y, linear))
                .avg
                .r2)
        .isGreaterThan(0.5);
  }

  @Test
  void theDetectorCrossValidatesOnLabelledRows() {
    Table iris = Datasets.load("iris");
    int[] anomalous = Arrays.stream(Data.y(iris)).map(label -> label == 1 ? 0 : 1).toArray();
    MathEx.setSeed(1);
    var result =
        CrossValidation.stratify(
            3, Data.x(iris), anomalous, (x, y) -> AnomalyDetector.fit(x, y, Svdd.withDefaults()));
    assertThat(result.avg.auc).isGreaterThan(0.95);
    assertThatThrownBy(() -> AnomalyDetector.fit(Data.x(iris), Data.y(iris), Svdd.withDefaults()))
        .hasMessageContaining("from 0 to 1, but is 2");
  }

  @Test
  void theClassPathHasNoNativeLibraries() {
    assertThatThrownBy(() -> Class.forName("org.bytedeco.javacpp.Loader"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @SuppressWarnings("unchecked")
  private static <M extends Serializable> M serializedCopy(M model) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    }
    return (M)
        model
            .getClass()
            .cast(
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  @Test
  void meansAreThoseOfCore() {
    Table cpu = Datasets.load("cpu");
    MeanBoost learner = MeanBoost.withDefaults().withRounds(20);
    DataFrame frame = Data.frame(cpu);
    assertThat(FrameMeanRegression.fit(Data.formula(cpu), frame, learner).predict(frame))
        .containsExactly(learner.fit(cpu).predict(cpu));

    double[][] x = {{0}, {1}, {0}, {1}};
    MeanBoost stump = MeanBoost.asPublished().withShrinkage(1);
    assertThat(ArrayMeanRegression.fit(x, new double[] {1, 10, 3, 30}, stump).predict(x))
        .containsExactly(new double[] {2, 20, 2, 20}, within(1e-6));
  }

  @Test
  void shapValuesComeInTheOrderOfSmile() {
    double[][] x = {{7, 0}, {7, 1}, {7, 0}, {7, 1}};
    MeanBoost stump = MeanBoost.asPublished().withShrinkage(1).withRounds(1);
    assertThat(ArrayMeanRegression.fit(x, new double[] {1, 10, 3, 30}, stump).shap(x[1]))
        .containsExactly(new double[] {0, 9}, within(1e-6));

    var classifier =
        ArrayClassifier.fit(x, new int[] {4, 2, 4, 2}, ProbitBoost.asPublished().withRounds(1));
    // One Newton step from 0 moves each side by 1 / λ(0) = √(π / 2).
    double step = Math.sqrt(Math.PI / 2);
    assertThat(classifier.shap(x[1]))
        .containsExactly(new double[] {0, 0, step, -step}, within(1e-5));
  }
}
