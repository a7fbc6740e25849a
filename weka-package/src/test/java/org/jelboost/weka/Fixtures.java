package org.jelboost.weka;

import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jelboost.datasets.Datasets;
import weka.classifiers.AbstractClassifier;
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
