package weka.classifiers.evaluation.output.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Index;
import org.jelboost.weka.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.evaluation.Evaluation;
import weka.classifiers.meta.QuantileBoost;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSource;

class QuantilesTest {
  private static final String BOOSTER = "meta.QuantileBoost -I 5 -quantiles 0.25,0.5,0.95";

  private final Instances cpu = Fixtures.load("cpu");
  private final Quantiles output = new Quantiles();

  @BeforeEach
  @SuppressWarnings("JdkObsolete") // Weka takes no other buffer.
  void prepare() {
    output.setHeader(cpu);
    output.setBuffer(new StringBuffer());
  }

  @Test
  void printsEachInstancesQuantiles() throws Exception {
    QuantileBoost booster = (QuantileBoost) Fixtures.built(BOOSTER, cpu);
    output.setAttributes("2");

    output.print(booster, new DataSource(cpu));

    assertThat(lines())
        .hasSize(cpu.size() + 1)
        .first()
        .isEqualTo(
            "inst#,actual,predicted,quantile_0.25,quantile_0.5,quantile_0.95,"
                + cpu.attribute(1).name());
    double[] expected = booster.predictQuantiles(cpu.get(6));
    assertThat(Stream.of(lines().get(7).split(",")).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(
            new double[] {
              7,
              cpu.get(6).classValue(),
              expected[1],
              expected[0],
              expected[1],
              expected[2],
              cpu.get(6).value(1)
            },
            within(1e-3));
  }

  @Test
  void looksInsideAFilteredClassifierUnderCrossValidation() throws Exception {
    AbstractClassifier wrapper =
        Fixtures.classifier(
            "meta.FilteredClassifier -F \"weka.filters.unsupervised.attribute.Remove -R 1\" -W weka.classifiers."
                + BOOSTER.replaceFirst(" ", " -- "));

    new Evaluation(cpu).crossValidateModel(wrapper, cpu, 2, new Random(1), output);

    assertThat(lines().subList(1, cpu.size() + 1))
        .map(line -> line.split(","))
        .allSatisfy(cells -> assertThat(cells).hasSize(6).contains(cells[2], Index.atIndex(4)));
  }

  @Test
  void anotherClassifierGetsItsPredictionAlone() throws Exception {
    output.print(Fixtures.built("rules.ZeroR", cpu), cpu);

    assertThat(lines()).startsWith("inst#,actual,predicted", "1,198,105.622");
  }

  private List<String> lines() {
    return output.getBuffer().toString().lines().toList();
  }
}
