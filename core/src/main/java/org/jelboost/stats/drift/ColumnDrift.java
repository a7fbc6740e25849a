package org.jelboost.stats.drift;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;

/**
 * The change in one column.
 *
 * <p>A size is the survival-extropy divergence over the mean distance between a row of one table
 * and a row of the other, where two categories are 1 apart. It has no units: 0 for no change, 0.19
 * for a normal column shifted by one standard deviation, and 1 for one constant replaced by
 * another. Near 0 it can be negative, and its interval is no test there: read the p-values.
 *
 * <p>The estimates hold no per-row data, so each test of a hypothesis computes them again.
 */
public final class ColumnDrift {
  static final Comparator<ColumnDrift> LARGEST_FIRST =
      Comparator.comparingDouble((ColumnDrift column) -> -column.size().value())
          .thenComparing(ColumnDrift::name);

  /** A single missing cell has size 0, but for rounding. */
  private static final double ROUNDING = 1e-12;

  private final ColumnPair pair;
  private final ColumnPair.Sizes sizes;
  private final double pValue;
  private final double adjustedPValue;
  private final EmpiricalLikelihood engine;

  ColumnDrift(
      ColumnPair pair,
      ColumnPair.Sizes sizes,
      double pValue,
      double adjustedPValue,
      EmpiricalLikelihood engine) {
    this.engine = engine;
    this.pair = pair;
    this.sizes = sizes;
    this.pValue = pValue;
    this.adjustedPValue = adjustedPValue;
  }

  /** The column's name. */
  public String name() {
    return pair.name();
  }

  /** Whether the column holds labels rather than numbers. */
  public boolean isNominal() {
    return pair.isNominal();
  }

  /** The larger of {@link #changeInValues} and {@link #changeInMissing}. */
  public Estimate size() {
    return isMostlyInMissing() ? changeInMissing().orElseThrow() : changeInValues();
  }

  /** Whether {@link #size} is that of the change in missing cells. */
  public boolean isMostlyInMissing() {
    double values = Double.isNaN(changeInValues().value()) ? 0 : changeInValues().value();
    return changeInMissing()
        .filter(missing -> missing.value() > Math.max(values, ROUNDING))
        .isPresent();
  }

  /** The size of the change among the cells that are not missing. */
  public Estimate changeInValues() {
    return sizes.values();
  }

  /** The size of the change in whether a cell is missing; empty if none is. */
  public Optional<Estimate> changeInMissing() {
    return sizes.missing();
  }

  /** The share of the first table's cells that are missing. */
  public double missingBefore() {
    return pair.missingBefore();
  }

  /** The share of the second table's cells that are missing. */
  public double missingAfter() {
    return pair.missingAfter();
  }

  /**
   * The permutation p-value for no change in the values or in the share that is missing. Numbers
   * are compared by the Anderson–Darling statistic on at most about 256 quantiles, and categories
   * by Pearson's χ².
   */
  public double pValue() {
    return pValue;
  }

  /** That p-value, adjusted for the number of columns. */
  public double adjustedPValue() {
    return adjustedPValue;
  }

  /** Whether the adjusted p-value is at most one minus the confidence level. */
  public boolean hasChanged() {
    return adjustedPValue <= 1 - engine.level();
  }

  /**
   * Whether the numbers were only shifted and rescaled, or changed in shape; empty for a nominal
   * column. Each call runs a bootstrap test, so keep the result.
   */
  public Optional<ShapeChange> shape() {
    return isNominal()
        ? Optional.empty()
        : Optional.of(
            pair.hasIndependentCases()
                ? ShapeChange.of(this, pair.numbersBefore(), pair.numbersAfter(), engine)
                : ShapeChange.untested(this, pair.numbersBefore(), pair.numbersAfter(), engine));
  }

  @Override
  public String toString() {
    String missing =
        changeInMissing().isEmpty()
            ? ""
            : String.format(
                Locale.ROOT,
                ", missing %.1f%% then %.1f%%",
                100 * missingBefore(),
                100 * missingAfter());
    return name() + ": " + size() + ", adjusted p = " + Checks.rounded(adjustedPValue) + missing;
  }
}
