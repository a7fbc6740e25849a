package org.jelboost.tribuo;

import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.Prediction;
import org.tribuo.anomaly.Event;
import org.tribuo.classification.Label;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/** Data and small conversions for the tests. */
final class Data {
  static final Table WDBC = Datasets.load("wdbc");
  static final Table IRIS = Datasets.load("iris");
  static final Table CPU = Datasets.load("cpu");

  private Data() {}

  static MutableDataset<Label> wdbc() {
    return TribuoData.ofLabels(WDBC);
  }

  static MutableDataset<Label> iris() {
    return TribuoData.ofLabels(IRIS);
  }

  static MutableDataset<Regressor> cpu() {
    return TribuoData.ofRegressors(CPU);
  }

  static MutableDataset<Event> events() {
    return TribuoData.ofEvents(IRIS, "Iris-versicolor");
  }

  /** The dimensions z = 100 + 10x + noise and a = −x + noise, of the one feature x. */
  static MutableDataset<Regressor> twoDimensions(int rows, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MutableDataset<Regressor> dataset = empty(new RegressionFactory());
    for (int row = 0; row < rows; row++) {
      double x = random.nextDouble();
      double[] values = {100 + 10 * x + random.nextGaussian(), -x + random.nextGaussian() / 10};
      dataset.add(example(new Regressor(new String[] {"z", "a"}, values), "x", x));
    }
    return dataset;
  }

  static <T extends Output<T>> MutableDataset<T> empty(OutputFactory<T> factory) {
    return new MutableDataset<>(new SimpleDataSourceProvenance("test", factory), factory);
  }

  static <T extends Output<T>> Example<T> example(T output, String feature, double value) {
    return new ArrayExample<>(output, List.of(new Feature(feature, value)));
  }

  /** Every number that the model predicts for the examples, in full precision. */
  static <T extends Output<T>> List<String> outputs(Model<T> model, Dataset<T> dataset) {
    return model.predict(dataset).stream()
        .map(each -> each.getOutput() + " " + new TreeMap<>(each.getOutputScores()))
        .toList();
  }

  static double[] probabilities(Prediction<Label> prediction, List<String> labels) {
    return labels.stream()
        .mapToDouble(label -> prediction.getOutputScores().get(label).getScore())
        .toArray();
  }
}
