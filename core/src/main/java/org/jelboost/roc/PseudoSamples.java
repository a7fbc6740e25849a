package org.jelboost.roc;

import java.util.List;
import java.util.function.IntFunction;
import org.jelboost.el.internal.Sample;
import org.jelboost.roc.PseudoValues.Centre;

/**
 * {@link PseudoValues} as an interval reads them: through sums, wherever the values are.
 *
 * @param sample makes the sample of a class
 * @param phantoms by class, the pseudo-values of the worst and the best possible case
 */
record PseudoSamples(
    double estimate,
    IntFunction<Sample> sample,
    List<Range> phantoms,
    Centre centre,
    List<String> warnings) {}
