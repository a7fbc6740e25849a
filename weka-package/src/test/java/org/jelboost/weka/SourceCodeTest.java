package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Sourcable;
import weka.classifiers.evaluation.Evaluation;
import weka.core.Instance;
import weka.core.Instances;

/** Compiles what {@code -z} prints, and compares its predictions with the classifier's. */
class SourceCodeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "meta.ProbitBoost -I 30, credit-g",
    "meta.CbAdaBoost -I 10, glass",
    "meta.GradientProbitBoost -preset published -I 30 -weak-learner linear, labor",
    "meta.QuantileBoost -I 30, cpu",
    "meta.MeanBoost -I 30, cpu",
    "functions.LinearQuantile -I 30, cpu"
  })
  @Tag("slow")
  void predictsAsTheClassifierDoes(String specification, String name) throws Exception {
    Instances data = Fixtures.withClassFirst(Fixtures.load(name));
    Random random = new Random(1);
    data.forEach(instance -> instance.setMissing(1 + random.nextInt(data.numAttributes() - 1)));

    assertSamePredictions(Fixtures.built(specification, data), data);
  }

  @ParameterizedTest
  @CsvSource({"meta.QuantileBoost -I 20", "functions.LinearQuantile -I 20"})
  void worksOutThePartsOfDates(String specification) throws Exception {
    TimeZone usual = TimeZone.getDefault();
    try {
      Instances data = DatesTest.visits("America/New_York");
      data.setClass(data.attribute("minutes"));
      data.get(0).setMissing(0);
      AbstractClassifier classifier = Fixtures.built(specification, data);

      assertThat(classifier.toString()).contains("arrival (");
      assertSamePredictions(classifier, data);
    } finally {
      TimeZone.setDefault(usual);
    }
  }

  @Test
  @Tag("slow")
  void aModelPastTheLimitsOfAMethodAndAStringCompiles() throws Exception {
    Instances data = Fixtures.load("credit-g");
    AbstractClassifier classifier =
        Fixtures.built("meta.GradientProbitBoost -preset published -I 250 -depth 8", data);

    assertThat(((Sourcable) classifier).toSource("Large").length()).isGreaterThan(1_000_000);
    assertSamePredictions(classifier, data);
  }

  @Test
  void namesAndLabelsStayText() throws Exception {
    List<String> labels = List.of("\"); int x = (\"", "*/ \\u000a", "a;b c+%\n", "$NAME", "", "é€");
    Schema schema =
        Schema.of(
            List.of(Column.nominal("*/ \" \\u002a", labels)), Column.nominal("$MODEL", labels));
    double[] cells = IntStream.range(0, 60).mapToDouble(row -> row % labels.size()).toArray();
    Instances data = WekaData.toInstances(Table.ofColumns(schema, cells, cells));
    AbstractClassifier classifier = Fixtures.built("meta.ProbitBoost -preset published -I 3", data);

    assertThat(classifier.classifyInstance(data.get(4))).isEqualTo(4);
    assertSamePredictions(classifier, data);
    assertThatThrownBy(() -> ((Sourcable) classifier).toSource("A {} class B"))
        .hasMessageContaining("must be a Java identifier");
  }

  @Test
  void refusesAModelOfWekaClassifiers() throws Exception {
    Sourcable classifier =
        (Sourcable)
            Fixtures.built(
                "meta.ProbitBoost -preset published -I 1 -W weka.classifiers.rules.ZeroR",
                Fixtures.load("iris"));

    assertThatThrownBy(() -> classifier.toSource("Model")).hasMessageContaining("tree or linear");
  }

  private void assertSamePredictions(Classifier classifier, Instances data) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("WekaWrapper.java"),
            Evaluation.wekaStaticWrapper((Sourcable) classifier, "Model"));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                Fixtures.wekaJar().toString(),
                "-d",
                folder.toString(),
                source.toString());
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();

    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Classifier compiled =
          (Classifier)
              loader.loadClass("weka.classifiers.WekaWrapper").getConstructor().newInstance();
      for (Instance instance : data) {
        assertThat(compiled.classifyInstance(instance))
            .isCloseTo(classifier.classifyInstance(instance), within(1e-9));
      }
    }
  }
}
