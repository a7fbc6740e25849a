package org.jelboost.roc;

import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.model.FitListener;
import org.jelboost.stats.internal.Vectors;

/**
 * Tests whether a learner does better than chance, by shuffling the labels and cross-validating it
 * again. Labels move with their groups, or along time as a whole, and take their sampling weights
 * with them. Unlike a cross-validated interval, the test is exact for independent rows.
 *
 * <p>The p-value is (1 + shuffles that did at least as well) / (1 + shuffles).
 */
public final class PermutationTest {
  private static final int DEFAULT_PERMUTATIONS = 99;
  private static final int MAX_PERMUTATIONS = 1_000_000;

  /** Equal measures must count as equal, whatever the order in which they were summed. */
  private static final double ROUNDING = 1e-12;

  private final CrossValidation validation;
  private final int permutations;

  private PermutationTest(CrossValidation validation, int permutations) {
    this.validation = validation;
    this.permutations = Checks.between("permutations", permutations, 1, MAX_PERMUTATIONS);
  }

  /** 99 shuffles, so a least p-value of 0.01, of the default cross-validation. */
  public static PermutationTest withDefaults() {
    return new PermutationTest(CrossValidation.withDefaults(), DEFAULT_PERMUTATIONS);
  }

  /** Sets the number of shuffles, from 1 to 1,000,000. */
  public PermutationTest withPermutations(int count) {
    return new PermutationTest(validation, count);
  }

  /** Sets the cross-validation, whose seed also decides the shuffles. */
  public PermutationTest withCrossValidation(CrossValidation newValidation) {
    return new PermutationTest(newValidation, permutations);
  }

  /**
   * Tests {@code measure} of the scorer on a table whose weights, if any, are sampling weights.
   *
   * @return the cross-validated measure with the true labels, and its one-sided {@link
   *     Estimate#pValue()}; there is no interval
   */
  public Estimate run(Table table, Scorer scorer, RocMeasure<?> measure) {
    return run(table, scorer, measure, FitListener.NONE);
  }

  /**
   * As {@link #run(Table, Scorer, RocMeasure)}, telling {@code listener} of each fit done.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Estimate run(Table table, Scorer scorer, RocMeasure<?> measure, FitListener listener) {
    if (table.isWeighted() && !table.hasSamplingWeights()) {
      throw new InvalidInputException(
          "the permutation test cannot use row weights that are counts: the cases that one row stands for would all"
              + " get the same shuffled label");
    }
    Estimate observed = measure.of(validation.foldsOnly(table, scorer, progress(listener, 0)));
    EstimateBuilder result = Estimate.builder("permutation", observed.level()).degreesOfFreedom(0);
    if (Double.isNaN(observed.value())) {
      return result.status(observed.status(), observed.reason()).build();
    }
    int atLeastAsGood = 0;
    for (int round = 1; round <= permutations; round++) {
      Scores byChance =
          validation.foldsOnly(shuffled(table, round), scorer, progress(listener, round));
      // An undefined measure counts against the learner, which keeps the test valid.
      atLeastAsGood += measure.of(byChance).value() < observed.value() - ROUNDING ? 0 : 1;
    }
    double pValue = (1.0 + atLeastAsGood) / (1 + permutations);
    return result.value(observed.value()).test(observed.value(), pValue).build();
  }

  private FitListener progress(FitListener listener, int round) {
    return (fit, fits) -> listener.stepDone(round * fits + fit, (permutations + 1) * fits);
  }

  /** The table with its labels shuffled among the rows that have one. */
  private Table shuffled(Table table, int round) {
    Cells target = table.target();
    double[] labels = IntStream.range(0, table.rowCount()).mapToDouble(target::get).toArray();
    int[] labelled =
        IntStream.range(0, labels.length).filter(i -> !Double.isNaN(labels[i])).toArray();
    // Repeats derive their seeds from positive keys.
    int[] sources =
        LabelShuffle.donors(
            table.design().select(labelled),
            Vectors.gather(labels, labelled),
            Seeds.stream(Seeds.derive(validation.seed(), -round)));
    double[] weights = table.weights();
    for (int i = 0; i < labelled.length; i++) {
      labels[labelled[i]] = target.get(labelled[sources[i]]);
      weights[labelled[i]] = table.weight(labelled[sources[i]]);
    }
    return table.withTarget(table.schema().target(), labels).withSamplingWeights(weights);
  }
}
