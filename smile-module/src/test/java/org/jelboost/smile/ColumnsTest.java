package org.jelboost.smile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.data.measure.Measure;
import smile.data.measure.NominalScale;
import smile.data.measure.OrdinalScale;
import smile.data.type.DataTypes;
import smile.data.type.StructField;
import smile.data.vector.DoubleVector;
import smile.data.vector.IntVector;
import smile.data.vector.LongVector;
import smile.data.vector.StringVector;
import smile.data.vector.Vector;
import smile.io.Read;
import smile.io.Write;

/** How a frame's columns are found and read. */
class ColumnsTest {
  private static final Formula Y = Formula.lhs("y");
  private static final ProbitBoost STUMPS = ProbitBoost.asPublished().withRounds(3);
  private static final double[] RISING = IntStream.range(0, 30).asDoubleStream().toArray();

  @Test
  void aNullLabelIsNoClass() {
    Integer[] labels =
        IntStream.range(0, 30).mapToObj(row -> row < 27 ? row / 14 : null).toArray(Integer[]::new);
    DataFrame data =
        DataFrame.of(DoubleVector.of("x", RISING), Vector.of("y", Integer.class, labels));
    FrameClassifier<BoostedClassifier> model = FrameClassifier.fit(Y, data, STUMPS);
    FrameClassifier<BoostedClassifier> without = FrameClassifier.fit(Y, data.slice(0, 27), STUMPS);

    assertThat(model.classes()).containsExactly(0, 1);
    assertThat(model.score(data.get(29))).isEqualTo(without.score(data.get(29)));
    assertThat(ArrayClassifier.fit(data.toArray("x"), Y.y(data).toIntArray(), STUMPS).classes())
        .containsExactly(0, 1);
  }

  @Test
  void aModelOfDatesAndNullsCanBeSaved(@TempDir Path folder) throws Exception {
    Integer[] ages =
        IntStream.range(0, 30).mapToObj(row -> row % 7 == 0 ? null : row).toArray(Integer[]::new);
    Object[] days = IntStream.range(0, 30).mapToObj(LocalDate::ofEpochDay).toArray();
    DataFrame data =
        halves("x")
            .drop("x")
            .merge(
                Vector.of("age", Integer.class, ages), Vector.of("day", DataTypes.DateType, days));
    FrameClassifier<BoostedClassifier> model = FrameClassifier.fit(Y, data, STUMPS);
    Write.object(model, folder.resolve("model"));

    assertThat(((FrameClassifier<?>) Read.object(folder.resolve("model"))).predict(data))
        .containsExactly(model.predict(data));
  }

  @Test
  void aLabelBeyondTheIntsIsRefused() {
    DataFrame data =
        DataFrame.of(
            DoubleVector.of("x", new double[2]), LongVector.of("y", new long[] {0, 1L << 32}));

    assertThatThrownBy(() -> FrameClassifier.fit(Y, data, STUMPS))
        .hasMessageContaining("4294967296 in 'y'");
  }

  @Test
  void ordinalLevelsAreMatchedByName() {
    int[] sizes = IntStream.range(0, 90).map(row -> row % 3).toArray();
    DataFrame data =
        sizes(new OrdinalScale("small", "medium", "large"), sizes)
            .merge(
                DoubleVector.of(
                    "y", Arrays.stream(sizes).mapToDouble(size -> 10 * size).toArray()));
    FrameRegression model =
        FrameRegression.fit(Y, data, QuantileBoost.withDefaults().withRounds(30));
    double[] expected = model.predict(data.slice(0, 3));
    double missing = model.core().predict(feature -> Double.NaN);

    assertThat(expected).isSorted().doesNotHaveDuplicates();
    assertThat(model.predict(sizes(new OrdinalScale("large", "medium", "small"), 2, 1, 0)))
        .containsExactly(expected);
    assertThat(model.predict(sizes(new NominalScale("large", "medium", "small"), 2, 1, 0)))
        .containsExactly(expected);
    assertThat(model.predict(DataFrame.of(StringVector.of("size", "small", "medium", "large"))))
        .containsExactly(expected);
    assertThat(model.predict(sizes(new OrdinalScale("small", "large", "huge"), 1, 2, -1)))
        .containsExactly(expected[2], missing, missing);
  }

  @Test
  void codesAreNotTakenForTheNumbersOfTraining() {
    FrameClassifier<BoostedClassifier> model = FrameClassifier.fit(Y, halves("size"), STUMPS);

    assertThatThrownBy(() -> model.predict(sizes(new OrdinalScale("10", "20"), 0, 1)))
        .hasMessageContaining("'size' must be numeric");
  }

  @Test
  void anAbsentColumnIsNamed() {
    FrameClassifier<BoostedClassifier> model = FrameClassifier.fit(Y, halves("x"), STUMPS);

    assertThatThrownBy(() -> model.predict(halves("z").get(0)))
        .hasMessage("there is no column 'x'; the columns are z, y");
    assertThatThrownBy(() -> FrameClassifier.fit(Formula.lhs("w"), halves("x"), STUMPS))
        .hasMessageContaining("no column 'w'");
  }

  @Test
  void threadsWithDifferentFramesEachReadTheirOwn() {
    DataFrame data = halves("x").merge(DoubleVector.of("flat", new double[30]));
    FrameClassifier<BoostedClassifier> model = FrameClassifier.fit(Y, data, STUMPS);
    DataFrame[] frames = {data, data.select("flat", "x")};
    int[] expected = model.predict(data);

    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .mapToObj(run -> model.predict(frames[run % 2]))
                .toList())
        .allMatch(labels -> Arrays.equals(labels, expected));
  }

  private static DataFrame halves(String name) {
    return DataFrame.of(
        DoubleVector.of(name, RISING),
        IntVector.of("y", IntStream.range(0, 30).map(row -> row / 15).toArray()));
  }

  private static DataFrame sizes(Measure scale, int... codes) {
    return DataFrame.of(IntVector.of(new StructField("size", DataTypes.IntegerType, scale), codes));
  }
}
