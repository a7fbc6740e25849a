package org.jelboost.cli.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.cli.internal.compute.ScoreGroup;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.NamedScores;
import org.jelboost.plots.internal.Plot;
import org.jelboost.roc.Scores;

/** The models that are measured on the same cases with the same positive class. */
record Panel(Optional<String> group, String positive, List<NamedScores> models) {
  private static final int MOST_SHOWN = 12;

  /** A panel for each group and positive class that has an estimate of {@code metric}. */
  static List<Panel> of(Metric metric, Report report, List<ScoreGroup> groups) {
    Map<String, Set<String>> modelsByPositive =
        report.results().stream()
            .filter(result -> result.metric() == metric && !result.has(Key.VERSUS))
            .collect(
                Collectors.groupingBy(
                    result -> result.text(Key.POSITIVE),
                    LinkedHashMap::new,
                    Collectors.mapping(result -> result.text(Key.MODEL), Collectors.toSet())));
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
    return panels;
  }

  /** The plots of the first panels that have both positives and negatives. */
  static Section section(
      String title, String caption, List<Panel> all, Function<Panel, Stream<Plot>> plots) {
    List<Panel> panels = all.stream().filter(Panel::hasBothSides).toList();
    String omission =
        panels.size() > MOST_SHOWN
            ? " These are the first %s of %s plots.".formatted(MOST_SHOWN, panels.size())
            : "";
    return new Section(
        title, caption + omission, panels.stream().limit(MOST_SHOWN).flatMap(plots).toList());
  }

  boolean hasBothSides() {
    Scores scores = models.get(0).scores();
    return scores.count(positive) > 0
        && scores.labels().stream().filter(label -> scores.count(label) > 0).count() > 1;
  }

  String title() {
    return group.map(name -> "Group " + name + ", ").orElse("") + "'" + positive + "' positive";
  }
}
