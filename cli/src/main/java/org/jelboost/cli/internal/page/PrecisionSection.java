package org.jelboost.cli.internal.page;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.cli.internal.compute.ScoreGroup;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.NamedScores;
import org.jelboost.plots.internal.Plot;
import org.jelboost.plots.internal.PrecisionRecallPlot;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.Scores;

/** The curves behind the average precisions of a report. */
record PrecisionSection(Report report, List<ScoreGroup> groups, Measures measures) {
  Section section() {
    return Panel.section(
        "Precision-recall curves",
        "As the threshold falls, recall is the share of the positives that are found, and precision the share of those called positive that are. The area under the steps is the average precision (AP). It depends on the share of positives.",
        Panel.of(Metric.AVERAGE_PRECISION, report, groups),
        panel -> Stream.of(plot(panel)));
  }

  private Plot plot(Panel panel) {
    return new PrecisionRecallPlot(
        panel.title(),
        panel.models().stream().map(model -> curve(model, panel.positive())).toList(),
        AveragePrecision.chance(panel.models().get(0).scores().withPositive(panel.positive())));
  }

  private PrecisionRecallPlot.Curve curve(NamedScores model, String positive) {
    Scores scores = model.scores().withPositive(positive);
    return new PrecisionRecallPlot.Curve(
        Pages.shortName(model.model()),
        Pages.models(report).indexOf(model.model()),
        AveragePrecision.curve(scores),
        measures.rocQuantity(Metric.AVERAGE_PRECISION).estimate(scores));
  }
}
