package org.jelboost.internal.boost;

import org.jelboost.internal.loss.Targets;

/** The rows of one growing model with their scores, wherever they lie. */
public interface ScoredRows extends Targets {
  /** Gives every row these scores, by output. */
  void start(double[] scores);

  void openRound();

  /** A robust standard deviation of an output's residuals. */
  double spread(int output);

  /** Poses an output's least-squares problem. The methods below then refer to that output. */
  void pose(int output, double unit, long seed);

  double meanLoss();

  /** The largest absolute output of a weak model. */
  double largest(Direction direction);

  /** The loss's negative first and second derivative at {@code step} along a scaled direction. */
  double[] lineSums(Direction direction, double scale, double step);

  /** The same two for each node of a tree in turn, when each leaf has moved by its own step. */
  double[] leafSums(Direction.OfTree tree, double[] steps);

  void add(Direction direction, double step);
}
