package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.roc.Examples.A;
import static org.jelboost.roc.Examples.NEG_A;
import static org.jelboost.roc.Examples.constant;
import static org.jelboost.roc.Examples.normal;
import static org.jelboost.roc.Examples.tied;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.el.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RocCurveTest {
  private final Auc auc = Auc.withDefaults().withLevel(0.9);

  static List<Scores> samples() {
    Random random = new Random(1);
    Scores tied = Scores.ofClasses(tied(random, 200, 0, 4), tied(random, 100, 1, 4));
    return List.of(
        A,
        Scores.ofClasses(constant(5, 0), constant(5, 1)),
        Scores.ofClasses(constant(5, 1), constant(5, 0)),
        Scores.ofRepeats(
            List.of(
                tied.withFolds(IntStream.range(0, 300).map(i -> i % 7).toArray()),
                tied.withFolds(IntStream.range(0, 300).map(i -> i / 2 % 7).toArray()))));
  }

  private static double area(List<RocCurve.Point> line) {
    double area = 0;
    for (int i = 1; i < line.size(); i++) {
      RocCurve.Point from = line.get(i - 1);
      RocCurve.Point to = line.get(i);
      assertThat(to.tpr()).isGreaterThan(from.tpr() - 1e-15);
      area += (to.fpr() - from.fpr()) * (to.tpr() + from.tpr()) / 2;
    }
    return area;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theLineEnclosesTheAucAndTheBandIsTheSensitivity(Scores scores) {
    RocCurve curve = auc.curve(scores);
    assertThat(curve.line())
        .startsWith(new RocCurve.Point(0, 0))
        .endsWith(new RocCurve.Point(1, 1));
    assertThat(area(curve.line())).isCloseTo(auc.of(scores).value(), within(1e-12));

    Estimate point = Sensitivity.at(0.3).withLevel(0.9).of(scores);
    assertThat(curve.band())
        .hasSize(99)
        .contains(new RocCurve.Interval(0.3, point.value(), point.lower(), point.upper()))
        .allMatch(interval -> interval.lower() < interval.upper());
  }

  @Test
  void aLargeCurveIsThinned() {
    Random random = new Random(2);
    Scores scores = Scores.ofClasses(normal(random, 20_000, 0), normal(random, 20_000, 1));
    List<RocCurve.Point> line = auc.curve(scores).line();
    assertThat(line).hasSizeBetween(2001, 4002);
    assertThat(area(line)).isCloseTo(auc.of(scores).value(), within(1e-4));
  }

  @Test
  void whatIsUndefinedIsEmpty() {
    assertThat(auc.curve(Scores.ofClasses(NEG_A, new double[0])).line()).isEmpty();
    RocCurve single = auc.curve(Scores.ofClasses(NEG_A, new double[] {4}));
    assertThat(single.line()).isNotEmpty();
    assertThat(single.band()).isEmpty();
  }
}
