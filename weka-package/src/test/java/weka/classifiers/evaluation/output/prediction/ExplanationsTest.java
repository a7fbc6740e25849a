package weka.classifiers.evaluation.output.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.jelboost.weka.Fixtures;
import org.junit.jupiter.api.Test;
import weka.classifiers.Evaluation;
import weka.core.Instances;

class ExplanationsTest {
  @Test
  @SuppressWarnings("JdkObsolete") // Weka takes no other buffer.
  void thePartsAddUpToThePredictionInEveryFold() throws Exception {
    Instances cpu = Fixtures.load("cpu");
    Explanations output = new Explanations();
    output.setHeader(cpu);
    output.setBuffer(new StringBuffer());
    output.setNumDecimals(8);

    new Evaluation(cpu)
        .crossValidateModel(
            Fixtures.classifier("meta.MeanBoost -I 5"), cpu, 2, new Random(1), output);

    List<String> lines = output.getBuffer().toString().lines().toList();
    assertThat(lines.get(0))
        .startsWith("inst#,actual,predicted,explained,score,part_MYCT,")
        .endsWith(",part_base");
    for (String line : lines.subList(1, cpu.size() + 1)) {
      List<String> cells = List.of(line.split(","));
      assertThat(cells.stream().skip(5).mapToDouble(Double::parseDouble).sum())
          .isCloseTo(Double.parseDouble(cells.get(2)), within(1e-6));
    }
  }
}
