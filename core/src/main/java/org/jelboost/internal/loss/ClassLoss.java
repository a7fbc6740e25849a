package org.jelboost.internal.loss;

import java.util.Arrays;

/** What the losses of classifiers share. Each output scores one class against the rest. */
public abstract class ClassLoss implements Loss {
  final int[] classOfRow;
  private final int classCount;
  private final Link link;

  ClassLoss(double[] targets, int classCount, Link link) {
    this.classOfRow = Arrays.stream(targets).mapToInt(label -> (int) label).toArray();
    this.classCount = classCount;
    this.link = link;
  }

  @Override
  public final int outputs() {
    return Link.outputsFor(classCount);
  }

  @Override
  public final double target(int row) {
    return classOfRow[row];
  }

  /** Matches the share of the output's class, kept off 0 and 1 by half a row on either side. */
  @Override
  public final double bestConstant(int output, Targets targets) {
    int positive = positiveClass(output);
    double positives = targets.sum(0.5, label -> label == positive ? 1 : 0);
    return link.inverseCdf(positives / targets.sum(1, label -> 1));
  }

  @Override
  public double heldOutLoss(int row, double[] scores) {
    return -link.logProbability(scores, classOfRow[row]);
  }

  final int positiveClass(int output) {
    return classCount == 2 ? 1 : output;
  }
}
