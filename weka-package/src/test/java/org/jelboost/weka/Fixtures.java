package org.jelboost.weka;

import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jelboost.datasets.Datasets;
import weka.classifiers.AbstractClassifier;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.PluginManager;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Reorder;

/** Data and classifiers for the tests. */
public final class Fixtures {
  private Fixtures() {}

  /** A bundled data set as Weka's own reader sees it, with the last attribute as the class. */
  public static Instances load(String name) {
    try (Reader in = new InputStreamReader(Datasets.openArff(name), StandardCharsets.UTF_8)) {
      Instances data = new Instances(in);
      data.setClassIndex(data.numAttributes() - 1);
      return data;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Five near-copies of each of 40 patients, on following days, whose class is pure noise. */
  public static Instances visits() {
    int patients = 40;
    List<String> names = IntStream.range(0, patients).mapToObj(each -> "p" + each).toList();
    ArrayList<Attribute> attributes =
        new ArrayList<>(
            List.of(
                new Attribute("x"),
                new Attribute("patient", names),
                new Attribute("z"),
                new Attribute("day"),
                new Attribute("ill", List.of("no", "yes"))));
    Instances data = new Instances("visits", attributes, 0);
    data.setClassIndex(4);
    Random random = new Random(1);
    for (int patient = 0; patient < patients; patient++) {
      double[] values = {
        random.nextGaussian(), patient, random.nextGaussian(), 0, random.nextInt(2)
      };
      for (int visit = 0; visit < 5; visit++) {
        values[0] += random.nextGaussian() / 100;
        values[3] = data.size();
        data.add(new DenseInstance(1, values.clone()));
      }
    }
    return data;
  }

  /** A classifier from its name below {@code weka.classifiers} and its options. */
  public static AbstractClassifier classifier(String specification) throws Exception {
    String[] words = Utils.splitOptions(specification);
    AbstractClassifier classifier =
        Class.forName("weka.classifiers." + words[0])
            .asSubclass(AbstractClassifier.class)
            .getConstructor()
            .newInstance();
    classifier.setOptions(Arrays.copyOfRange(words, 1, words.length));
    return classifier;
  }

  public static AbstractClassifier built(String specification, Instances data) throws Exception {
    AbstractClassifier classifier = classifier(specification);
    classifier.buildClassifier(data);
    return classifier;
  }

  /** Registers the metrics from the list that the package gives Weka. */
  public static void registerMetrics() throws Exception {
    PluginManager.addFromProperties(new File("src/package/PluginManager.props"));
  }

  /** The fold of each prediction of Weka's cross-validation. */
  public static int[] foldsOf(Instances data, int count) {
    return IntStream.range(0, count)
        .flatMap(fold -> data.testCV(count, fold).stream().mapToInt(instance -> fold))
        .toArray();
  }

  public static Path wekaJar() throws Exception {
    return Path.of(Instances.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  public static Instances sparse(Instances data) {
    Instances sparse = new Instances(data, 0);
    data.forEach(instance -> sparse.add(new SparseInstance(instance)));
    return sparse;
  }

  public static Instances withClassFirst(Instances data) throws Exception {
    Reorder reorder = new Reorder();
    reorder.setAttributeIndices("last,first-" + (data.numAttributes() - 1));
    reorder.setInputFormat(data);
    return Filter.useFilter(data, reorder);
  }
}
