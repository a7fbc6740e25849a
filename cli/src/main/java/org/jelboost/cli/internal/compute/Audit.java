package org.jelboost.cli.internal.compute;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.cli.internal.input.DesignHeadings;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.cli.internal.output.CommandMetric;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.el.Status;
import org.jelboost.noise.LabelAudit;
import org.jelboost.noise.LabelConfidence;

/** The confidence in each label of a table. */
public record Audit(Input input, LabelAudit labels) {
  public static Audit of(Input input, LabelConfidence estimator) {
    return new Audit(input, input.fitting("audit", () -> estimator.of(input.table())));
  }

  /** The suspect rows, least confident first. */
  public Report suspects() {
    return report(Arrays.stream(labels.suspects()));
  }

  /** Every row that has a label, in the order of the file. */
  public Report everyRow() {
    return report(
        IntStream.range(0, labels.rowCount())
            .filter(row -> labels.suggestedLabel(row).isPresent()));
  }

  private Report report(IntStream rows) {
    String verdict =
        input.summary() + "; " + Words.count(labels.suspects().length, "suspect label");
    return new Report(
        Stream.concat(Stream.of(verdict), DesignHeadings.targetAndWeights(input.table())).toList(),
        rows.mapToObj(this::result).toList(),
        input.warnings());
  }

  private Result result(int row) {
    return Result.EMPTY
        .with(Key.ROW, row + 1)
        .with(Key.LINE, input.lineOfRow().applyAsLong(row))
        .with(Key.LABEL, labels.classes().get((int) input.table().target().get(row)))
        .with(Key.SUGGESTED, labels.suggestedLabel(row).orElseThrow())
        .with(Key.METRIC, CommandMetric.LABEL_CONFIDENCE)
        .with(Key.ESTIMATE, labels.confidence(row))
        .with(Key.STATUS, Status.OK);
  }
}
