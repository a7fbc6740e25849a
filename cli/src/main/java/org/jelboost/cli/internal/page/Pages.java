package org.jelboost.cli.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jelboost.cli.internal.compute.Evaluation;
import org.jelboost.cli.internal.compute.RocAnalysis;
import org.jelboost.cli.internal.compute.ScoreGroup;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Report;

/** Chooses the sections of each command's page. A section without plots is left out. */
public final class Pages {
  private static final Pattern WEKA_PACKAGE =
      Pattern.compile("\\bweka\\.classifiers\\.[a-z.]+\\.(?=[A-Z])");

  private Pages() {}

  /** A model's name for a plot, which has no room for Weka's packages. */
  static String shortName(String model) {
    return WEKA_PACKAGE.matcher(model).replaceAll("");
  }

  public static Page of(Evaluation evaluation) {
    Report report = evaluation.report();
    List<ScoreGroup> everyone = List.of(new ScoreGroup(Optional.empty(), evaluation.scores()));
    List<Section> sections = new ArrayList<>();
    sections.add(new RocSection(report, everyone, evaluation.measures()).section());
    sections.add(new PrecisionSection(report, everyone, evaluation.measures()).section());
    sections.addAll(new IntervalSections(report).sections());
    sections.addAll(new FitSections(evaluation).sections());
    return new Page("jelboost evaluate", report, sections);
  }

  public static Page of(RocAnalysis analysis) {
    Report report = analysis.report();
    RocSection curves = new RocSection(report, analysis.groups(), analysis.measures());
    List<String> order = analysis.measures().order();
    List<Section> sections = new ArrayList<>();
    sections.add(
        curves.hasPositiveClass()
            ? curves.section()
            : curves.sectionFor(order.get(order.size() - 1)));
    sections.add(new PrecisionSection(report, analysis.groups(), analysis.measures()).section());
    sections.addAll(new IntervalSections(report).sections());
    return new Page("jelboost roc", report, sections);
  }

  /** The models of a report. A model's place here picks its colour in every plot. */
  static List<String> models(Report report) {
    return report.results().stream().map(result -> result.text(Key.MODEL)).distinct().toList();
  }
}
