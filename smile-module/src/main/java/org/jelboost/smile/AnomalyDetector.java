package org.jelboost.smile;

import java.io.Serial;
import java.util.Arrays;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import smile.classification.Classifier;

/**
 * L-SVDD on numeric arrays, as a SMILE classifier whose label 0 is normal and 1 an anomaly. Unlike
 * in SMILE's one-class SVM, <b>a higher score is more anomalous</b>.
 */
public final class AnomalyDetector implements Classifier<double[]> {
  @Serial private static final long serialVersionUID = 1;

  private final SvddModel core;

  private AnomalyDetector(SvddModel core) {
    this.core = core;
  }

  /** Fits a sphere to rows that are taken as normal. */
  public static AnomalyDetector fit(double[][] x, Svdd learner) {
    return fit(x, ArrayDesign.of(x), learner);
  }

  /** As {@link #fit(double[][], Svdd)}, for all or some of the rows of a design. */
  public static AnomalyDetector fit(double[][] x, ArrayDesign design, Svdd learner) {
    return new AnomalyDetector(learner.fit(design.features(x)));
  }

  /** Fits a sphere to the rows labelled 0 and leaves out those labelled 1, for cross-validation. */
  public static AnomalyDetector fit(double[][] x, int[] y, Svdd learner) {
    return fit(x, y, ArrayDesign.of(x), learner);
  }

  /** As {@link #fit(double[][], int[], Svdd)}, for all or some of the rows of a design. */
  public static AnomalyDetector fit(double[][] x, int[] y, ArrayDesign design, Svdd learner) {
    Arrays.stream(y).forEach(label -> Checks.between("a label", label, 0, 1));
    Table labelled = Classes.of(Matrices.TARGET, new int[] {0, 1}).label(design.features(x), y);
    return new AnomalyDetector(learner.withNormalLabel("0").fit(labelled));
  }

  /** The model inside, with its threshold. */
  public SvddModel core() {
    return core;
  }

  @Override
  public int numClasses() {
    return 2;
  }

  @Override
  public int[] classes() {
    return new int[] {0, 1};
  }

  @Override
  public boolean soft() {
    return true;
  }

  /** The squared distance from the centre of the sphere. */
  @Override
  public double score(double[] x) {
    return core.score(Matrices.row(x, core));
  }

  @Override
  public int predict(double[] x) {
    return predict(x, new double[2]);
  }

  /**
   * Gives label 1 the {@linkplain SvddModel#grade graded score}, which ranks but is no probability.
   */
  @Override
  public int predict(double[] x, double[] posteriori) {
    double score = score(x);
    posteriori[1] = core.grade(score);
    posteriori[0] = 1 - posteriori[1];
    return score > core.threshold() ? 1 : 0;
  }

  @Override
  public String toString() {
    return core.toString();
  }
}
