package org.jelboost.weka.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.model.WeakLearner;
import org.jelboost.model.WeakModel;
import org.jelboost.weka.WekaData;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Randomizable;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;

/** Any Weka classifier as the weak learner of a booster. */
final class WekaWeakLearner implements WeakLearner {
  private final Classifier template;
  private final String role;

  /** The same for every round of a fit, and so saved only once. */
  private @Nullable Instances header;

  /** Refuses a classifier that cannot predict the kind of class that each round poses. */
  WekaWeakLearner(Classifier template, Capability target) {
    this.template = template;
    this.role = "the weak learner " + template.getClass().getSimpleName();
    if (!template.getCapabilities().handles(target)) {
      throw new InvalidInputException(
          "%s must handle a %s, because that is what each round of this booster fits"
              .formatted(role, target.toString().toLowerCase(Locale.ROOT)));
    }
  }

  /** Takes from a booster the kinds of attribute that its weak learner does not handle. */
  static void restrict(Capabilities booster, Classifier weakLearner) {
    Capabilities weak = weakLearner.getCapabilities();
    if (!weak.handles(Capability.NUMERIC_ATTRIBUTES)) {
      booster.disable(Capability.DATE_ATTRIBUTES);
    }
    for (Capability kind :
        List.of(
            Capability.NUMERIC_ATTRIBUTES,
            Capability.MISSING_VALUES,
            Capability.NOMINAL_ATTRIBUTES)) {
      if (!weak.handles(kind)) {
        booster.disable(kind);
      }
    }
    if (weak.handles(Capability.BINARY_ATTRIBUTES)) {
      booster.enable(Capability.BINARY_ATTRIBUTES);
    }
  }

  @Override
  public WeakModel fit(Table table, long seed) {
    Instances data = WekaData.toInstances(table);
    if (header == null) {
      header = new Instances(data, 0);
    }
    return new Built(WekaCalls.unchecked(role, () -> build(data, new Random(seed))), header);
  }

  private Classifier build(Instances data, Random random) throws Exception {
    Classifier classifier = AbstractClassifier.makeCopy(template);
    if (classifier instanceof Randomizable randomizable) {
      randomizable.setSeed(random.nextInt());
    }
    boolean resamples =
        !(classifier instanceof WeightedInstancesHandler) && !data.allInstanceWeightsIdentical();
    classifier.buildClassifier(resamples ? data.resampleWithWeights(random) : data);
    return classifier;
  }

  private static final class Built implements WeakModel {
    private static final long serialVersionUID = 1;

    private final Classifier classifier;
    private final Instances header;

    Built(Classifier classifier, Instances header) {
      this.classifier = classifier;
      this.header = header;
    }

    @Override
    public double predict(Row row) {
      double[] values = new double[header.numAttributes()];
      Arrays.setAll(values, index -> index == header.classIndex() ? Double.NaN : row.value(index));
      Instance instance = new DenseInstance(1, values);
      instance.setDataset(header);
      double predicted = WekaCalls.unchecked("the weak learner", () -> classify(instance));
      if (Utils.isMissingValue(predicted)) {
        return 0;
      }
      return header.classAttribute().isNominal() ? 2 * predicted - 1 : predicted;
    }

    @Override
    public String toString() {
      String text = classifier.toString();
      boolean isAddress = text.startsWith(classifier.getClass().getName() + "@");
      return isAddress ? Utils.toCommandLine(classifier) : text;
    }

    /** Many Weka classifiers pass each instance through filters that keep state. */
    private synchronized double classify(Instance instance) throws Exception {
      return classifier.classifyInstance(instance);
    }
  }
}
