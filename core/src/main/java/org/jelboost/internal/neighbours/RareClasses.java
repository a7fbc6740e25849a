package org.jelboost.internal.neighbours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps a vote from condemning a class merely for being outnumbered. Not in the paper.
 *
 * <p>A row without neighbours of its own class is suspect only if that class's rows do keep company
 * elsewhere. A class's cohesion measures that: given that one neighbour of one of its rows shares
 * the label, the chance that another does too. Flipped labels barely lower it, because they have no
 * such first neighbour.
 *
 * <p>At the edge of a rare class its rows are outnumbered even so. There the neighbours that agree
 * with a rare label count for more, by the square root of the imbalance.
 */
public final class RareClasses {
  /** Sizes, relative to the largest class, between which protection fades out. */
  private static final double RARE = 0.2;

  private static final double COMMON = 0.5;

  /** Cohesions between which protection fades out. */
  private static final double SCATTERED = 0.4;

  private static final double COHESIVE = 0.8;

  /** Up to this relative size, even a wholly mislabelled class cannot sway other rows' votes. */
  private static final double TINY = 0.05;

  /**
   * How the labels of one class are spared: {@code floor} is the confidence when no neighbour
   * agrees, and {@code emphasis} multiplies the votes that do.
   */
  record Allowance(double floor, double emphasis) {
    static final Allowance NONE = new Allowance(0, 1);

    double confidence(double agreement) {
      double inFavour = emphasis * agreement;
      return Math.min(1, floor + (1 - floor) * inFavour / (inFavour + (1 - agreement)));
    }
  }

  private RareClasses() {}

  /** A class cannot be asked for more agreeing neighbours than about half of those it has. */
  static Voters.Terms[] terms(int[] sizes, int neighbours) {
    int largest = Arrays.stream(sizes).max().orElseThrow();
    // The filter would wear a tiny class away from its edge inwards.
    return Arrays.stream(sizes)
        .mapToObj(
            size ->
                new Voters.Terms(
                    Math.min(neighbours, Math.max(2, size / 2)), size > TINY * largest))
        .toArray(Voters.Terms[]::new);
  }

  static List<Allowance> allowances(Voters voters) {
    double[] classWeights = voters.classWeights();
    double[] sizes = new double[classWeights.length];
    double[] agreeingPairs = new double[sizes.length];
    double[] pairs = new double[sizes.length];
    for (int member : voters.members().toArray()) {
      Vote vote = voters.voteOn(member);
      sizes[vote.label()]++;
      agreeingPairs[vote.label()] += vote.agreeing() * (vote.agreeing() - 1.0);
      pairs[vote.label()] += vote.agreeing() * (vote.size() - 1.0);
    }
    double largest = Arrays.stream(sizes).max().orElseThrow();
    double heaviest = Arrays.stream(classWeights).max().orElseThrow();
    List<Allowance> allowances = new ArrayList<>();
    for (int c = 0; c < sizes.length; c++) {
      double cohesion = pairs[c] == 0 ? 0 : agreeingPairs[c] / pairs[c];
      double size = Math.min(sizes[c] / largest, classWeights[c] / heaviest);
      double rarity = rarity(size);
      allowances.add(
          sizes[c] <= 1
              ? new Allowance(1, 1)
              : new Allowance(
                  rarity * fade(cohesion, SCATTERED, COHESIVE), Math.pow(size, -rarity / 2)));
    }
    return allowances;
  }

  /** From 1 for a class that is small beside the largest, to 0 for one that is not. */
  public static double rarity(double relativeSize) {
    return fade(relativeSize, RARE, COMMON);
  }

  /** Falls linearly from 1 at {@code full} to 0 at {@code none}. */
  public static double fade(double value, double full, double none) {
    return Math.max(0, Math.min(1, (none - value) / (none - full)));
  }
}
