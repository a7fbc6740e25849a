package org.jelboost.cli.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.cli.internal.compute.ScoreGroup;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.NamedScores;
import org.jelboost.plots.internal.Plot;
import org.jelboost.plots.internal.RocPlot;
import org.jelboost.roc.Auc;
import org.jelboost.roc.Scores;

/** A ROC plot for each group and positive class, with a curve for each model. */
record RocSection(Report report, List<ScoreGroup> groups, Measures measures) {
  boolean hasPositiveClass() {
    return !Panel.of(Metric.AUC, report, groups).isEmpty();
  }

  /** The curves behind the AUCs of the report. */
  Section section() {
    return section(Panel.of(Metric.AUC, report, groups));
  }

  /** The curves of one class against the rest, where the report has no AUC. */
  Section sectionFor(String positive) {
    return section(
        groups.stream().map(group -> new Panel(group.name(), positive, group.models())).toList());
  }

  private Section section(List<Panel> panels) {
    boolean isAlone = panels.stream().filter(Panel::hasBothSides).count() == 1;
    return Panel.section(
        "ROC curves",
        "The positive class against the rest; the dashed diagonal is chance. A band holds at each false positive rate on its own, not for the whole curve at once.",
        panels,
        panel -> plots(panel, isAlone));
  }

  /**
   * A panel that stands alone also gets a plot for each curve, if their bands do not fit in one.
   */
  private Stream<Plot> plots(Panel panel, boolean isAlone) {
    List<RocPlot.Curve> curves =
        panel.models().stream().map(model -> curve(model, panel.positive())).toList();
    List<Plot> plots = new ArrayList<>(List.of(plot(panel, curves)));
    if (isAlone && curves.size() > RocPlot.MOST_BANDS) {
      curves.forEach(curve -> plots.add(plot(panel, List.of(curve))));
    }
    return plots.stream();
  }

  private RocPlot.Curve curve(NamedScores model, String positive) {
    Scores scores = model.scores().withPositive(positive);
    Auc auc = measures.auc();
    return new RocPlot.Curve(
        Pages.shortName(model.model()),
        Pages.models(report).indexOf(model.model()),
        auc.curve(scores),
        auc.of(scores));
  }

  private RocPlot plot(Panel panel, List<RocPlot.Curve> curves) {
    return new RocPlot(
        panel.title(),
        curves,
        measures.level(),
        report.results().stream()
            .filter(result -> result.has(Key.MAX_FPR))
            .findFirst()
            .map(area -> new RocPlot.Shading(area.number(Key.MIN_FPR), area.number(Key.MAX_FPR))));
  }
}
