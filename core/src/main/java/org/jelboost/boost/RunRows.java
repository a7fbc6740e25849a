package org.jelboost.boost;

/** The rows of one {@link Run} with their scores, wherever they are: all that the loop asks. */
interface RunRows {
  /** The best constant score for an output. */
  double bestConstant(int output);

  /** Gives every row these scores, by output. */
  void start(double[] scores);

  void openRound();

  /**
   * Poses an output's least-squares problem. Until the next call, the methods below refer to that
   * output.
   *
   * @return the size of a typical score
   */
  double pose(int output, long seed);

  double meanLoss();

  /** The largest absolute output of a weak model. */
  double largest(Direction direction);

  /** The loss's negative first and second derivative at {@code step} along a scaled direction. */
  double[] lineSums(Direction direction, double scale, double step);

  /** The same two for each node of a tree in turn, when each leaf has moved by its own step. */
  double[] leafSums(Direction.OfTree tree, double[] steps);

  void add(Direction direction, double step);
}
