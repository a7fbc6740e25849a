package org.jelboost.internal.neighbours;

/** The labels and weights of one row's neighbours, beside the row's own label. */
final class Vote {
  private final int label;
  private final int[] labels;
  private final double[] weights;

  Vote(int label, int[] labels, double[] weights) {
    this.label = label;
    this.labels = labels;
    this.weights = weights;
  }

  int label() {
    return label;
  }

  /** The same vote, with the weight of each neighbour multiplied by the factor of its class. */
  Vote reweighted(double[] classFactors) {
    double[] scaled = weights.clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] *= classFactors[labels[i]];
    }
    return new Vote(label, labels, scaled);
  }

  /** The share of the vote for the row's own label; 1 when nobody votes. */
  double agreement() {
    return support(label);
  }

  /** The share of the vote for a class. When nobody votes, the row's own label has it all. */
  double support(int someClass) {
    return labels.length > 0 ? share(someClass) : someClass == label ? 1 : 0;
  }

  private double share(int someClass) {
    double total = 0;
    double inFavour = 0;
    for (int i = 0; i < labels.length; i++) {
      total += weights[i];
      inFavour += labels[i] == someClass ? weights[i] : 0;
    }
    return inFavour / total;
  }

  /** The class with most votes. The own label wins a tie, and then the nearest neighbour's. */
  int winner() {
    int winner = label;
    double best = agreement();
    for (int candidate : labels) {
      if (candidate != winner && share(candidate) > best) {
        winner = candidate;
        best = share(candidate);
      }
    }
    return winner;
  }

  int size() {
    return labels.length;
  }

  /** How many neighbours carry the row's own label, whatever their weights. */
  int agreeing() {
    int count = 0;
    for (int neighbour : labels) {
      count += neighbour == label ? 1 : 0;
    }
    return count;
  }
}
