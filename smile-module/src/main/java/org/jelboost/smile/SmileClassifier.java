package org.jelboost.smile;

import java.io.Serial;
import org.jelboost.boost.Explanation;
import org.jelboost.data.Row;
import org.jelboost.internal.Checks;
import org.jelboost.internal.kinds.Explained;
import org.jelboost.internal.order.ByName;
import org.jelboost.model.ClassificationModel;
import smile.classification.Classifier;
import smile.feature.importance.SHAP;

/**
 * One of core's classifiers as a soft SMILE classifier. Probabilities are in the order of {@link
 * #classes()}.
 *
 * @param <T> the input
 * @param <M> core's model
 */
public abstract sealed class SmileClassifier<T, M extends ClassificationModel>
    implements Classifier<T>, SHAP<T> permits ArrayClassifier, FrameClassifier {
  @Serial private static final long serialVersionUID = 1;

  private final M core;
  private final int[] labels;

  SmileClassifier(M core, Classes classes) {
    this.core = core;
    this.labels = classes.labels();
  }

  /** An input as {@link #core()} reads it. */
  abstract Row row(T x);

  /** The model inside. Its classes are in the order of {@link #classes()}. */
  public final M core() {
    return core;
  }

  @Override
  public final int numClasses() {
    return labels.length;
  }

  @Override
  public final int[] classes() {
    return labels.clone();
  }

  @Override
  public final boolean soft() {
    return true;
  }

  @Override
  public final int predict(T x) {
    return predict(x, new double[labels.length]);
  }

  @Override
  public final int predict(T x, double[] posteriori) {
    Checks.exactly("the length of posteriori", posteriori.length, labels.length);
    System.arraycopy(core.probabilities(row(x)), 0, posteriori, 0, labels.length);
    return labels[ByName.mostProbable(posteriori, core.classes())];
  }

  /** The log odds of the larger of two labels. */
  @Override
  public final double score(T x) {
    if (labels.length != 2) {
      throw new UnsupportedOperationException(
          "one score needs two classes, but there are " + labels.length);
    }
    return core.logOdds(row(x))[1];
  }

  /**
   * Each feature's {@linkplain Explanation contribution} to the score of each class. As in SMILE,
   * the first feature's come first, in the order of {@link #classes()}.
   */
  @Override
  public final double[] shap(T x) {
    int features = core.schema().features().size();
    double[] values = new double[features * labels.length];
    for (Explained score : Explained.all(core, row(x))) {
      int label = core.classes().indexOf(score.output());
      double[] parts = score.parts(core.schema());
      for (int feature = 0; feature < features; feature++) {
        values[feature * labels.length + label] = parts[feature];
      }
    }
    return values;
  }

  @Override
  public final String toString() {
    return core.toString();
  }
}
