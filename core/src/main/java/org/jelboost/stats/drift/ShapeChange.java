package org.jelboost.stats.drift;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Seeds;
import org.jelboost.stats.internal.Results;
import org.jelboost.stats.internal.SortedSample;
import org.jelboost.stats.twosample.Alignment;
import org.jelboost.stats.twosample.LocationScale;
import org.jelboost.stats.twosample.PpCurve;

/**
 * Whether a numeric column is its old self shifted and rescaled, after ~ σ · before + μ, by the
 * {@link LocationScale} test with the Mallows estimator. Missing and infinite cells are left out.
 * In a P-P point, {@code first} is the share of the first table and {@code second} of the second.
 */
public final class ShapeChange {

  /** More rows than this on a side would slow the test, and find only changes too small to see. */
  private static final int MOST_ROWS = 20_000;

  /** What the tests say, each at one minus the confidence level. */
  public enum Verdict {
    /** The column's adjusted p-value shows no change. */
    UNCHANGED,
    /** The column changed, and the test finds nothing beyond a shift and a rescaling. */
    SHIFTED_AND_RESCALED,
    /** No shift and rescaling explains the change. */
    CHANGED_IN_SHAPE,
    /**
     * The values are too few or too tied to tell, the change is mostly in missing cells, or the
     * rows have sampling weights, groups or times.
     */
    UNCLEAR;

    /** The verdict in words, as reports print it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private final Verdict verdict;
  private final Estimate test;
  private final Optional<Alignment> alignment;
  private final List<PpCurve.Point> curve;
  private final List<PpCurve.Point> alignedCurve;

  ShapeChange(
      Verdict verdict,
      Estimate test,
      Optional<Alignment> alignment,
      List<PpCurve.Point> curve,
      List<PpCurve.Point> alignedCurve) {
    this.verdict = verdict;
    this.test = test;
    this.alignment = alignment;
    this.curve = List.copyOf(curve);
    this.alignedCurve = List.copyOf(alignedCurve);
  }

  /** What the tests say. */
  public Verdict verdict() {
    return verdict;
  }

  /** The test of an unchanged shape. Its p-value is not adjusted for the number of columns. */
  public Estimate test() {
    return test;
  }

  /** Takes a value from before to after; empty if the test is undefined. */
  public Optional<Alignment> alignment() {
    return alignment;
  }

  /** The P-P curve of the two tables, which is the diagonal if nothing changed. */
  public List<PpCurve.Point> curve() {
    return curve;
  }

  /**
   * That curve after the alignment, which is the diagonal if the shape is the same; empty if there
   * is no alignment.
   */
  public List<PpCurve.Point> alignedCurve() {
    return alignedCurve;
  }

  @Override
  public String toString() {
    return verdict + ": " + test;
  }

  static ShapeChange of(
      ColumnDrift column, double[] before, double[] after, EmpiricalLikelihood engine) {
    UniformRandomProvider random = Seeds.stream(engine.seed());
    Estimate test =
        LocationScale.withDefaults()
            .withEstimator(LocationScale.Estimator.MALLOWS)
            .withResamples(engine.resamples())
            .withSeed(engine.seed())
            .test(thinned(after, random), thinned(before, random));
    boolean tied =
        SortedSample.of(before).isHeavilyTied() || SortedSample.of(after).isHeavilyTied();
    Verdict verdict = verdict(column, test, tied, 1 - engine.level());
    Optional<Alignment> alignment =
        test.status() == Status.OK
            ? Optional.of(new Alignment(test.values()[0], test.values()[1]))
            : Optional.empty();
    String thinning = "the test of shape used " + MOST_ROWS + " random rows of a larger table";
    return new ShapeChange(
        verdict,
        Math.max(before.length, after.length) > MOST_ROWS
            ? test.toBuilder().warning(thinning).build()
            : test,
        alignment,
        PpCurve.points(before, after),
        alignment
            .map(fit -> PpCurve.points(Arrays.stream(before).map(fit::apply).toArray(), after))
            .orElse(List.of()));
  }

  /** The curve alone, for rows that the test's bootstrap could not resample one by one. */
  static ShapeChange untested(
      ColumnDrift column, double[] before, double[] after, EmpiricalLikelihood engine) {
    String reason = "the test of shape cannot allow for sampling weights, groups or times";
    return new ShapeChange(
        column.hasChanged() ? Verdict.UNCLEAR : Verdict.UNCHANGED,
        Results.undefined(engine, reason).warning(reason).build(),
        Optional.empty(),
        PpCurve.points(before, after),
        List.of());
  }

  private static Verdict verdict(ColumnDrift column, Estimate test, boolean tied, double alpha) {
    if (!column.hasChanged()) {
      return Verdict.UNCHANGED;
    }
    if (test.pValue() <= alpha) {
      return Verdict.CHANGED_IN_SHAPE;
    }
    return test.status() == Status.OK && !tied && !column.isMostlyInMissing()
        ? Verdict.SHIFTED_AND_RESCALED
        : Verdict.UNCLEAR;
  }

  private static double[] thinned(double[] values, UniformRandomProvider random) {
    return values.length <= MOST_ROWS
        ? values
        : Arrays.copyOf(ArraySampler.shuffle(random, values.clone()), MOST_ROWS);
  }
}
