package org.jelboost.integration.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.tools.ToolProvider;
import org.jelboost.weka.WekaData;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.Sourcable;
import weka.core.Instances;
import weka.core.Utils;

/** Weka, whose two data sets share a header, so the later levels are declared in training. */
final class WekaRoute {
  private final Case given;
  private final Instances later;
  private final Classifier classifier;

  WekaRoute(Case given) throws Exception {
    this.given = given;
    Instances all = WekaData.toInstances(given.training().followedBy(given.later()).table());
    later = new Instances(all, given.training().size(), given.later().size());
    String[] words = Utils.splitOptions(given.weka());
    classifier =
        AbstractClassifier.forName(
            "weka.classifiers." + words[0], Arrays.copyOfRange(words, 1, words.length));
    classifier.buildClassifier(new Instances(all, 0, given.training().size()));
  }

  /** The probabilities, or the one number that Weka takes from a regression. */
  double[][] answers() throws Exception {
    double[][] answers = new double[later.size()][];
    for (int row = 0; row < answers.length; row++) {
      answers[row] = classifier.distributionForInstance(later.get(row));
    }
    if (later.classAttribute().isNumeric()) {
      return answers;
    }
    List<Object> declared = Collections.list(later.classAttribute().enumerateValues());
    return given.byClassName(answers, declared.stream().map(String.class::cast).toList());
  }

  double[][] decisions() throws Exception {
    return decisions(classifier);
  }

  /** Generated source gives only the class or the number. */
  double[][] decisionsOfSource(Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("WekaWrapper.java"),
            Evaluation.wekaStaticWrapper((Sourcable) classifier, "Model"));
    Path weka =
        Path.of(Instances.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String[] arguments = {
      "-proc:none", "-nowarn", "-cp", weka.toString(), "-d", folder.toString(), source.toString()
    };
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, messages, arguments);
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return decisions(
          (Classifier)
              loader.loadClass("weka.classifiers.WekaWrapper").getConstructor().newInstance());
    }
  }

  private double[][] decisions(Classifier judge) throws Exception {
    double[] decisions = new double[later.size()];
    for (int row = 0; row < decisions.length; row++) {
      decisions[row] = judge.classifyInstance(later.get(row));
    }
    return Case.column(decisions);
  }
}
