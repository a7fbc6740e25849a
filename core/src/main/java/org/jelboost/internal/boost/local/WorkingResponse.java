package org.jelboost.internal.boost.local;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.boost.StepRule;
import org.jelboost.internal.loss.Slope;
import org.jspecify.annotations.Nullable;

/**
 * The least-squares problem that a round hands to its weak learner: responses g / w, weights w.
 * Nothing in it outlasts a round, so models can take turns with one.
 */
public final class WorkingResponse {
  public final double[] gradients;
  public final double[] weights;
  final Workers workers;

  private final StepRule rule;
  private final double rowShare;
  private double @Nullable [] trial;

  public WorkingResponse(int rows, StepRule rule, double rowShare, Workers workers) {
    this.gradients = new double[rows];
    this.weights = new double[rows];
    this.rule = rule;
    this.rowShare = rowShare;
    this.workers = workers;
  }

  void pose(Slope slope, double[] scores, double[] rowWeights, long seed) {
    workers.forBlocks(
        scores.length,
        (from, to) -> {
          slope.derivatives(from, to, scores, gradients, weights);
          weigh(from, to, rowWeights);
          if (rowShare < 1) {
            sample(from, to, seed);
          }
        });
    double total = rule.votes() ? Arrays.stream(weights).sum() : 0;
    if (total > Double.MIN_NORMAL) {
      double wantedTotal = rowShare * Arrays.stream(rowWeights).sum();
      if (rule == StepRule.RESAMPLED_VOTE) {
        resample(wantedTotal, seed);
      } else {
        rescale(wantedTotal, total);
      }
    }
  }

  /** Room for the scores that a step search tries. Its passes overwrite the problem. */
  double[] trial() {
    trial = trial == null ? new double[weights.length] : trial;
    return trial;
  }

  private void weigh(int from, int to, double[] rowWeights) {
    for (int row = from; row < to; row++) {
      gradients[row] *= rowWeights[row];
    }
    if (rule == StepRule.NEWTON) {
      for (int row = from; row < to; row++) {
        weights[row] *= rowWeights[row];
      }
    } else if (rule.votes()) {
      for (int row = from; row < to; row++) {
        weights[row] = Math.abs(gradients[row]);
      }
    } else {
      System.arraycopy(rowWeights, from, weights, from, to - from);
    }
  }

  private void sample(int from, int to, long seed) {
    for (int row = from; row < to; row++) {
      // The sign bit is a comparison without a branch to mispredict.
      double kept =
          (double) (Double.doubleToRawLongBits(Seeds.uniform(seed, row) - rowShare) >>> 63);
      gradients[row] *= kept;
      weights[row] *= kept;
    }
  }

  /** Keeps the weights at a mean of 1, so that the limits on leaves mean the same every round. */
  private void rescale(double wantedTotal, double total) {
    for (int row = 0; row < weights.length; row++) {
      gradients[row] = gradients[row] / total * wantedTotal;
      weights[row] = weights[row] / total * wantedTotal;
    }
  }

  private void resample(double wantedTotal, long seed) {
    DiscreteSampler sampler = GuideTableDiscreteSampler.of(Seeds.stream(~seed), weights);
    Arrays.fill(weights, 0);
    for (long draws = (long) Math.ceil(wantedTotal); draws > 0; draws--) {
      weights[sampler.sample()]++;
    }
    Arrays.setAll(gradients, row -> Math.signum(gradients[row]) * weights[row]);
  }
}
