package org.jelboost.svdd;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.copies.Copies;
import org.jelboost.internal.geometry.Embedding;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.Spread;
import org.jelboost.internal.holdout.Fold;
import org.jelboost.internal.holdout.InnerFolds;
import org.jspecify.annotations.Nullable;

/** One run from a table to a model: the sphere, and then its threshold. */
final class SphereFit {
  private static final int FOLDS = 5;

  /** How near, relatively, the share outside the sphere must be to the share to reject. */
  private static final double ON_TARGET = 0.1;

  /** Strays may take up this part of the share to reject. */
  private static final double STRAYS_PER_REJECTED = 0.8;

  private final Svdd settings;
  private final Table table;
  private final Workers workers;
  private final @Nullable String normalLabel;
  private final int[] rows;

  /** Of the normal rows, in their order. Where the table declares none, copies form groups. */
  private final StudyDesign design;

  private int stagesDone;

  SphereFit(Svdd settings, Table given) {
    this.settings = settings;
    this.workers = Workers.of(settings.threads());
    this.normalLabel = NormalRows.label(given, settings.normalLabel().orElse(null));
    this.rows = NormalRows.of(given, normalLabel);
    this.table = given.declaresSamplingWeights() ? withMeanWeightOfOne(given, rows) : given;
    if (isPublishedSolver() && rows.length > LagrangianIteration.MAX_ROWS) {
      throw new InvalidInputException(
          "the published solver takes at most %d normal rows, but there are %d; use the working-set solver"
              .formatted(LagrangianIteration.MAX_ROWS, rows.length));
    }
    // Any run of the shuffled rows is a random sample, whatever the order of the file.
    ArraySampler.shuffle(Seeds.stream(settings.seed()), rows);
    boolean learnsFromGaps = settings.rejectedShare().isPresent() || settings.sigma().isEmpty();
    this.design =
        learnsFromGaps ? Copies.grouped(table.select(rows)).design() : table.design().select(rows);
  }

  /** A weight multiplies C, and the scale of declared sampling weights must not. */
  private static Table withMeanWeightOfOne(Table table, int[] rows) {
    double largest = Arrays.stream(rows).mapToDouble(table::weight).max().orElseThrow();
    double mean =
        Arrays.stream(rows).mapToDouble(row -> table.weight(row) / largest).average().orElseThrow();
    double[] weights = new double[table.rowCount()];
    for (int row : rows) {
      weights[row] = Math.max(Double.MIN_NORMAL, table.weight(row) / largest / mean);
    }
    return table.withSamplingWeights(weights);
  }

  SvddModel run() {
    Embedding embedding = embed(rows);
    KernelPoints sample = sample(embedding, IntStream.range(0, rows.length).toArray());
    Sphere sphere = isPublishedSolver() ? solveAsPublished(sample) : solveExactly(sample);
    double threshold =
        settings.rejectedShare().isPresent()
            ? calibrate(sample, sphere, settings.rejectedShare().getAsDouble())
            : sphere.squaredRadius;
    return new SvddModel(
        embedding,
        sphere.centre,
        Boundary.of(sphere, threshold, sample.spread()),
        new SvddModel.Origin(normalLabel, rows.length, 0.5 / sphere.ridge, sphere.effort),
        settings.threads());
  }

  private Embedding embed(int[] chosen) {
    boolean scaled = settings.scaling() == Svdd.Scaling.AUTOMATIC;
    return Embedding.fit(
        table, chosen, scaled ? Spread.TYPICAL_DEPARTURE : Spread.UNIT, settings.dateView());
  }

  private KernelPoints sample(Embedding embedding, int[] places) {
    Table part = table.select(rowsAt(places));
    Point[] points = embedding.points(part);
    double[] weights = part.weights();
    int dimensions = embedding.dimensions();
    Similarity kernel =
        settings
            .kernel()
            .fixedSimilarity()
            .orElseGet(() -> gaussian(points, places, Point.variance(points, weights, dimensions)));
    return KernelPoints.of(points, weights, kernel, dimensions);
  }

  private Similarity gaussian(Point[] points, int[] places, double variance) {
    double part = (double) places.length / rows.length;
    return new GaussianSimilarity(
        settings
            .sigma()
            .orElseGet(
                () -> NeighbourWidth.of(points, design.select(places).groups(), variance, part)));
  }

  private Sphere solveExactly(KernelPoints sample) {
    Penalty penalty =
        settings.c().isPresent()
            ? Penalty.fixed(settings.c().getAsDouble())
            : Penalty.leavingOutside(settings.rejectedShare().orElseThrow(), sample, rows.length);
    Sphere sphere = WorkingSet.solve(sample, penalty, workers, this::stageDone);
    boolean automatic =
        settings.c().isEmpty()
            && settings.sigma().isEmpty()
            && sample.kernel instanceof GaussianSimilarity;
    return automatic && !isPublishedSolver() ? withoutStrays(sample, sphere) : sphere;
  }

  private Sphere withoutStrays(KernelPoints sample, Sphere first) {
    double mostWeight =
        STRAYS_PER_REJECTED * settings.rejectedShare().orElseThrow() * sample.totalWeight();
    int[] kept = Strays.without(sample, first, mostWeight);
    if (kept.length == sample.size()) {
      return first;
    }
    Sphere sphere =
        WorkingSet.solve(sample.select(kept), Penalty.fixed(0.5 / first.ridge), workers, () -> {});
    double[] scores = sphere.centre.squaredDistances(sample.points, workers);
    return new Sphere(sphere.centre, sphere.squaredRadius, sphere.ridge, scores, sphere.effort);
  }

  private Sphere solveAsPublished(KernelPoints sample) {
    double ridge =
        settings.c().isPresent() ? 0.5 / settings.c().getAsDouble() : solveExactly(sample).ridge;
    return new LagrangianIteration(sample, ridge, workers).solve(settings.listener());
  }

  private double calibrate(KernelPoints sample, Sphere sphere, double share) {
    if (design.isIndependent() && rejectsShareAlready(sample, sphere, share)) {
      return sphere.squaredRadius;
    }
    Threshold threshold = new Threshold(share, design.groups());
    for (Fold fold : folds()) {
      // Scales and width are fitted again too: they flatter the rows that they were taken from.
      Embedding embedding = embed(rowsAt(fold.training()));
      KernelPoints part = sample(embedding, fold.training());
      Sphere fitted = solveExactly(part);
      Table heldOut = table.select(rowsAt(fold.heldOut()));
      double[] scores = fitted.centre.squaredDistances(embedding.points(heldOut), workers);
      threshold.add(part, fitted, scores, heldOut.weights(), fold.heldOut());
      if (threshold.hasEnough()) {
        break;
      }
    }
    return threshold.of(sample, sphere);
  }

  /**
   * A row lies outside the sphere fitted without it exactly when it lies outside the one fitted
   * with it. So the share outside is a leave-one-out estimate of the share of new rows rejected, if
   * rows are independent.
   */
  private static boolean rejectsShareAlready(KernelPoints sample, Sphere sphere, double share) {
    double outside = 0;
    for (int i = 0; i < sample.size(); i++) {
      outside += sphere.scores[i] > sphere.squaredRadius ? sample.weights[i] : 0;
    }
    return sphere.centre.supportVectorCount() >= Threshold.ENOUGH_REJECTED
        && Math.abs(outside / sample.totalWeight() / share - 1) < ON_TARGET;
  }

  /** Folds of places among the normal rows. Both sides of each stay in random order. */
  private List<Fold> folds() {
    if (!design.isIndependent()) {
      return InnerFolds.of(table.select(rows).withDesign(design), FOLDS, settings.seed());
    }
    return IntStream.range(0, rows.length == 1 ? 0 : Math.min(FOLDS, rows.length))
        .mapToObj(fold -> new Fold(placesOfFold(fold, false), placesOfFold(fold, true)))
        .toList();
  }

  private int[] placesOfFold(int fold, boolean inside) {
    return IntStream.range(0, rows.length).filter(i -> (i % FOLDS == fold) == inside).toArray();
  }

  private int[] rowsAt(int[] places) {
    return Arrays.stream(places).map(place -> rows[place]).toArray();
  }

  /** The published solver reports its own steps instead. */
  private void stageDone() {
    if (!isPublishedSolver()) {
      int fits = settings.rejectedShare().isPresent() ? 1 + FOLDS : 1;
      settings.listener().stepDone(++stagesDone, fits * WorkingSet.stages(rows.length));
    }
  }

  private boolean isPublishedSolver() {
    return settings.solver() == Svdd.Solver.PUBLISHED;
  }
}
