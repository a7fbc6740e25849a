package org.jelboost.cli.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.cli.internal.compute.ScoreGroup;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.NamedScores;
import org.jelboost.plots.internal.Plot;
import org.jelboost.plots.internal.RocPlot;
import org.jelboost.roc.Auc;
import org.jelboost.roc.Scores;

/** A plot for each group and positive class, with a curve for each model. */
record RocSection(Report report, List<ScoreGroup> groups, Measures measures) {
  private static final int MOST_PLOTS = 12;

  /** The models that are measured on the same cases with the same positive class. */
  private record Panel(Optional<String> group, String positive, List<NamedScores> models) {
    boolean hasBothSides() {
      Scores scores = models.get(0).scores();
      return scores.count(positive) > 0
          && scores.labels().stream().filter(label -> scores.count(label) > 0).count() > 1;
    }
  }

  boolean hasPositiveClass() {
    return aucs().findAny().isPresent();
  }

  /** The curves behind the AUCs of the report. */
  Section section() {
    Map<String, Set<String>> modelsByPositive =
        aucs()
            .collect(
                Collectors.groupingBy(
                    auc -> auc.text(Key.POSITIVE),
                    LinkedHashMap::new,
                    Collectors.mapping(auc -> auc.text(Key.MODEL), Collectors.toSet())));
    List<Panel> panels = new ArrayList<>();
    for (ScoreGroup group : groups) {
      modelsByPositive.forEach(
          (positive, names) ->
              panels.add(
                  new Panel(
                      group.name(),
                      positive,
                      group.models().stream()
                          .filter(model -> names.contains(model.model()))
                          .toList())));
    }
    return section(panels);
  }

  /** The curves of one class against the rest, where the report has no AUC. */
  Section sectionFor(String positive) {
    return section(
        groups.stream().map(group -> new Panel(group.name(), positive, group.models())).toList());
  }

  private Section section(List<Panel> all) {
    List<Panel> panels = all.stream().filter(Panel::hasBothSides).toList();
    List<Plot> plots = new ArrayList<>();
    for (Panel panel : panels.subList(0, Math.min(panels.size(), MOST_PLOTS))) {
      List<RocPlot.Curve> curves =
          panel.models().stream().map(model -> curve(model, panel.positive())).toList();
      plots.add(plot(panel, curves));
      if (panels.size() == 1 && curves.size() > RocPlot.MOST_BANDS) {
        curves.forEach(curve -> plots.add(plot(panel, List.of(curve))));
      }
    }
    String caption =
        "The positive class against the rest; the dashed diagonal is chance. A band holds at each false positive rate on its own, not for the whole curve at once.";
    String omission =
        panels.size() > MOST_PLOTS
            ? " These are the first %s of %s plots.".formatted(MOST_PLOTS, panels.size())
            : "";
    return new Section("ROC curves", caption + omission, plots);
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
    String title =
        panel.group().map(name -> "Group " + name + ", ").orElse("")
            + "'"
            + panel.positive()
            + "' positive";
    return new RocPlot(
        title,
        curves,
        measures.level(),
        report.results().stream()
            .filter(result -> result.has(Key.MAX_FPR))
            .findFirst()
            .map(area -> new RocPlot.Shading(area.number(Key.MIN_FPR), area.number(Key.MAX_FPR))));
  }

  private Stream<Result> aucs() {
    return report.results().stream()
        .filter(result -> result.metric() == Metric.AUC && !result.has(Key.VERSUS));
  }
}
