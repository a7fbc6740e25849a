package org.jelboost.tribuo;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.noise.LabelAudit;
import org.jelboost.noise.LabelConfidence;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.classification.Label;

/**
 * An example with the confidence that its label is right; see {@link LabelConfidence}.
 *
 * @param confidence from 0 to 1
 * @param suspect whether the confidence is below 0.5 and another label is likelier
 * @param suggestion the likeliest other label if the example is suspect, else its own
 */
public record RatedExample(
    Example<Label> example, double confidence, boolean suspect, Label suggestion) {

  /** Rates every example by its neighbours, in the order of {@link Dataset#getData()}. */
  public static List<RatedExample> of(Dataset<Label> dataset) {
    return of(dataset, LabelConfidence.withDefaults());
  }

  /** As {@link #of(Dataset)}, with other settings. */
  public static List<RatedExample> of(Dataset<Label> dataset, LabelConfidence estimator) {
    LabelAudit audit = estimator.of(Tables.ofLabels(dataset));
    List<Example<Label>> examples = dataset.getData();
    return IntStream.range(0, examples.size())
        .mapToObj(
            row ->
                new RatedExample(
                    examples.get(row),
                    audit.confidence(row),
                    audit.isSuspect(row),
                    new Label(audit.suggestedLabel(row).orElseThrow())))
        .toList();
  }
}
