package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.roc.Examples.NEG_A;
import static org.jelboost.roc.Examples.NEG_B;
import static org.jelboost.roc.Examples.POS_A;
import static org.jelboost.roc.Examples.POS_B;
import static org.jelboost.roc.Examples.TOP_A;
import static org.jelboost.roc.Examples.TOP_B;
import static org.jelboost.roc.Examples.constant;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jelboost.el.BruteForce;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method's whole result against {@link SlowJackknife}, which follows the definitions. */
class WorkedExamplesTest {
  private static final double[][] TWO_A = {NEG_A, POS_A};
  private static final double[][] TWO_B = {NEG_B, POS_B};
  private static final double[][] THREE_A = {NEG_A, POS_A, TOP_A};
  private static final double[][] THREE_B = {NEG_B, POS_B, TOP_B};

  /** A measure, its definition, and the greatest value that it can take. */
  private record Measure(RocMeasure<?> fast, ToDoubleFunction<double[][]> slow, double most) {}

  @ParameterizedTest(name = "{0} of {1} by {2}")
  @CsvSource({
    "AUC, two classes, WANG, 0.5",
    "AUC, two classes, YANG, 0.5",
    "AUC, two classes, BOUNDED, 0.5",
    "AUC, separated classes, WANG, 0.9",
    "AUC, separated classes, BOUNDED, 0.9",
    "AUC, tied classes, BOUNDED, 0.6",
    "VUS, three classes, WANG, 0.5",
    "VUS, three classes, BOUNDED, 0.5",
    "pAUC, two classes, YANG, 0.045",
    "pAUC, two classes, BOUNDED, 0.045",
    "sensitivity, two classes, YANG, 0.3",
    "sensitivity, two classes, BOUNDED, 0.3"
  })
  void oneModel(String name, String data, IntervalMethod method, double hypothesis) {
    Measure measure = measure(name);
    double[][] classes =
        switch (data) {
          case "two classes" -> TWO_A;
          case "three classes" -> THREE_A;
          case "separated classes" ->
              new double[][] {NEG_A, Arrays.stream(POS_A).map(x -> x + 10).toArray()};
          case "tied classes" -> new double[][] {constant(14, 1), constant(10, 1)};
          default -> throw new IllegalArgumentException(data);
        };
    Estimate estimate = measure.fast.withMethod(method).of(Scores.ofClasses(classes));
    SlowJackknife slow = SlowJackknife.of(measure.slow, classes);
    assertMatches(estimate, slow, method, hypothesis, 0, measure.most);
  }

  @ParameterizedTest(name = "{0} by {1}")
  @CsvSource({
    "AUC, WANG",
    "AUC, GUARDED",
    "AUC, BOUNDED",
    "VUS, WANG",
    "VUS, GUARDED",
    "pAUC, YANG",
    "pAUC, GUARDED"
  })
  void aPairedDifference(String name, IntervalMethod method) {
    Measure measure = measure(name);
    double[][] a = name.equals("VUS") ? THREE_A : TWO_A;
    double[][] b = name.equals("VUS") ? THREE_B : TWO_B;
    Difference difference =
        measure
            .fast
            .withMethod(method)
            .difference(Scores.ofClasses(a), Scores.ofClasses(b), Pairing.PAIRED);
    SlowJackknife slow = SlowJackknife.of(measure.slow, a).minus(SlowJackknife.of(measure.slow, b));
    assertMatches(difference.estimate(), slow, method, 0, -measure.most, measure.most);
  }

  private static Measure measure(String name) {
    return switch (name) {
      case "AUC" -> new Measure(Auc.withDefaults(), Definitions::inOrder, 1);
      case "VUS" -> new Measure(Vus.withDefaults(), Definitions::inOrder, 1);
      case "pAUC" -> new Measure(PartialAuc.upTo(0.3), Definitions.partialAuc(0, 0.3), 0.3);
      case "sensitivity" -> new Measure(Sensitivity.at(0.3), Definitions.sensitivity(0.3, 0.15), 1);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static void assertMatches(
      Estimate estimate,
      SlowJackknife slow,
      IntervalMethod method,
      double hypothesis,
      double least,
      double most) {
    DoubleUnaryOperator statistic = value -> slow.statistic(method, value);
    assertThat(estimate.method()).isEqualTo(method.toString());
    assertThat(
            new double[] {
              estimate.value(), estimate.standardError(), estimate.lower(), estimate.upper()
            })
        .containsExactly(
            new double[] {
              slow.value(),
              slow.standardError(),
              BruteForce.limit(statistic, slow.value(), least),
              BruteForce.limit(statistic, slow.value(), most)
            },
            within(1e-7));
    assertThat(estimate.statistic(hypothesis))
        .isCloseTo(statistic.applyAsDouble(hypothesis), within(1e-7));
  }
}
