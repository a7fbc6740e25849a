package org.jelboost.svdd;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jelboost.internal.Workers;
import org.jelboost.internal.order.Indexes;

/**
 * The exact solver, which is not in the paper. It needs kernel columns only for candidates.
 *
 * <p>For a large sample the candidates are the rows farthest out by a sphere fitted to a quarter of
 * it. Every row is then checked against the candidates' sphere, and any outside it joins them, so
 * the first guess affects only the time.
 */
final class WorkingSet {
  private static final int ALL_CANDIDATES_UP_TO = 4000;
  private static final int THINNING = 4;
  private static final int CANDIDATES_PER_OUTSIDER = 2;
  private static final int EXTRA_CANDIDATES = 500;

  /** Allowed violations of optimality, relative to the spread: for a result, and for a guess. */
  private static final double FINE = 1e-7;

  private static final double ROUGH = 1e-4;

  private final Penalty penalty;
  private final Workers workers;
  private final Runnable stageDone;
  private final double fine;
  private final double rough;
  private int iterations;
  private boolean converged;

  private WorkingSet(KernelPoints sample, Penalty penalty, Workers workers, Runnable stageDone) {
    this.penalty = penalty;
    this.workers = workers;
    this.stageDone = stageDone;
    this.fine = Math.max(FINE * sample.spread(), sample.resolution());
    this.rough = fine * ROUGH / FINE;
  }

  static Sphere solve(KernelPoints sample, Penalty penalty, Workers workers, Runnable stageDone) {
    WorkingSet solver = new WorkingSet(sample, penalty, workers, stageDone);
    // Copies of a row would all be support vectors together, which on nominal data is most rows.
    int[] numbers = sample.distinctNumbers();
    Sphere sphere = solver.solve(sample.merged(numbers), solver.fine);
    double[] scores = KernelPoints.gather(sphere.scores, numbers);
    return new Sphere(sphere.centre, sphere.squaredRadius, sphere.ridge, scores, sphere.effort);
  }

  /** How often {@code stageDone} is called, at most, for a sample of this size. */
  static int stages(int size) {
    return size <= ALL_CANDIDATES_UP_TO ? 1 : 1 + stages(size / THINNING);
  }

  private Sphere solve(KernelPoints sample, double tolerance) {
    Sphere sphere =
        sample.size() <= ALL_CANDIDATES_UP_TO
            ? solveFromNothing(sample, tolerance)
            : solveFromGuess(sample, tolerance);
    stageDone.run();
    return sphere;
  }

  private Sphere solveFromNothing(KernelPoints sample, double tolerance) {
    double[] alphas = new double[sample.size()];
    alphas[0] = 1;
    return optimise(
        sample,
        IntStream.range(0, sample.size()).toArray(),
        alphas,
        penalty.leastRidge(),
        tolerance);
  }

  private Sphere solveFromGuess(KernelPoints sample, double tolerance) {
    Sphere sphere = solve(sample.thinnedTo(sample.size() / THINNING), rough);
    double[] guessed = sphere.centre.squaredDistances(sample.points, workers);
    double[] alphas = alphasFromSlacks(sample, guessed, sphere.squaredRadius);
    int outsiders = Centre.support(alphas).length;
    int[] candidates = farthest(guessed, CANDIDATES_PER_OUTSIDER * outsiders + EXTRA_CANDIDATES);
    while (true) {
      sphere = optimise(sample, candidates, alphas, sphere.ridge, tolerance);
      int[] widened = withViolators(candidates, sphere, tolerance);
      if (widened.length == candidates.length) {
        return sphere;
      }
      candidates = widened;
    }
  }

  /** Optimises over the candidates. {@code alphas} holds the start and receives the result. */
  private Sphere optimise(
      KernelPoints sample, int[] candidates, double[] alphas, double ridge, double tolerance) {
    Dual dual =
        new Dual(
            sample.select(candidates), KernelPoints.gather(alphas, candidates), ridge, workers);
    penalty.tune(dual, () -> descend(dual, rough));
    descend(dual, tolerance);
    for (int i = 0; i < candidates.length; i++) {
      alphas[candidates[i]] = dual.alphas[i];
    }
    Centre centre = dual.centre();
    double[] scores = centre.squaredDistances(sample.points, workers);
    Sphere.Effort effort = new Sphere.Effort(iterations, converged);
    return new Sphere(centre, dual.squaredRadius(), dual.ridge(), scores, effort);
  }

  private void descend(Dual dual, double tolerance) {
    int passes = DirectPasses.run(dual, tolerance);
    Sphere.Effort updates = PairwiseUpdates.run(dual, tolerance);
    iterations =
        (int) Math.min(Integer.MAX_VALUE, (long) iterations + passes + updates.iterations());
    converged = updates.converged();
  }

  /** At the optimum α is proportional to weight times slack. */
  private static double[] alphasFromSlacks(
      KernelPoints sample, double[] scores, double squaredRadius) {
    double[] alphas = new double[scores.length];
    Arrays.setAll(alphas, i -> sample.weights[i] * Math.max(0, scores[i] - squaredRadius));
    double sum = Arrays.stream(alphas).sum();
    if (sum > 0) {
      Arrays.setAll(alphas, i -> alphas[i] / sum);
    } else {
      alphas[farthest(scores, 1)[0]] = 1;
    }
    return alphas;
  }

  private static int[] farthest(double[] scores, int count) {
    return Arrays.stream(Indexes.rising(scores.length, i -> -scores[i])).limit(count).toArray();
  }

  private static int[] withViolators(int[] candidates, Sphere sphere, double tolerance) {
    IntStream outside =
        IntStream.range(0, sphere.scores.length)
            .filter(i -> sphere.scores[i] > sphere.squaredRadius + tolerance);
    return IntStream.concat(Arrays.stream(candidates), outside).distinct().toArray();
  }
}
