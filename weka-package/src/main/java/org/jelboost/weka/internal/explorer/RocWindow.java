package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Metric;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.internal.split.ClassSizes;
import org.jelboost.plots.internal.RocPlot;
import org.jelboost.roc.Auc;
import org.jelboost.roc.Scores;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.metrics.FoldScores;
import weka.classifiers.evaluation.Prediction;
import weka.core.Attribute;
import weka.core.Utils;

/** The curve and the measures of one result, redrawn whenever a control changes. */
final class RocWindow {
  private final JPanel panel = new JPanel(new BorderLayout(Widgets.GAP, 0));
  private final FigurePane figure = new FigurePane();
  private final JTextArea output = Widgets.output("measures", 1);
  private final Background background = new Background();
  private final RocControls controls;
  private final List<Prediction> predictions;
  private final Attribute classAttribute;

  RocWindow(List<Prediction> predictions, Attribute classAttribute) {
    this.predictions = predictions;
    this.classAttribute = classAttribute;
    Form form = new Form();
    controls = new RocControls(form, this::refresh);
    List<String> labels = WekaData.toColumn(classAttribute).levels();
    double[] counts = new double[labels.size()];
    predictions.stream()
        .filter(each -> !Utils.isMissingValue(each.actual()))
        .forEach(each -> counts[(int) each.actual()] += each.weight());
    controls.setClasses(ClassSizes.present(labels, counts), PositiveLabel.of(labels, counts));
    JPanel side = new JPanel(new BorderLayout());
    side.add(Widgets.titled("Options", form.panel()), BorderLayout.NORTH);
    side.add(Widgets.titled("Measures", new JScrollPane(output)));
    output.setColumns(58);
    figure.panel().setPreferredSize(new Dimension(450, 540));
    panel.setBorder(
        BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, Widgets.GAP, Widgets.GAP));
    panel.add(side, BorderLayout.WEST);
    panel.add(figure.panel());

    refresh();
  }

  JPanel panel() {
    return panel;
  }

  private void refresh() {
    RocChoices choices = controls.choices();
    background.start(
        eventThread -> measure(choices),
        this::show,
        message -> show(new Findings(List.of(), message)));
  }

  private void show(Findings findings) {
    figure.show(findings.plots());
    output.setText(findings.text());
  }

  private Findings measure(RocChoices asked) {
    FoldScores folds = FoldScores.of(predictions, WekaData.toColumn(classAttribute).levels());
    RocChoices choices =
        new RocChoices(
            asked.level(),
            asked.positive(),
            asked.minFpr(),
            asked.maxFpr(),
            asked.order().stream().filter(label -> folds.all().count(label) > 0).toList());
    Scores scores = choices.applyTo(folds.againstRest(choices.positive()));
    List<Estimate> estimates = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Metric measure : RocChoices.suiting(scores.labels().size())) {
      Scores input =
          switch (measure) {
            case AUC_MACRO -> folds.all();
            case VUS -> folds.ofEveryClass();
            default -> scores;
          };
      Estimate estimate =
          folds.estimate(choices.of(measure), choices.applyTo(input), choices.level());
      estimates.add(estimate);
      text.append(choices.describe(measure)).append("\n  ").append(estimate).append("\n\n");
    }
    text.append(Findings.notes(estimates.stream()));
    Stream.concat(folds.notes().stream(), folds.differenceFromWeka().stream())
        .forEach(note -> text.append("Note: ").append(note).append('\n'));
    if (predictions.stream().anyMatch(each -> Utils.isMissingValue(each.predicted()))) {
      text.append("Note: Unclassified instances are left out.\n");
    }
    String name =
        choices.positive()
            + " against "
            + (scores.labels().size() == 2
                ? scores.labels().get(1 - scores.labels().indexOf(choices.positive()))
                : "the rest");
    Auc auc = Auc.withDefaults().withLevel(choices.level());
    RocPlot.Curve curve =
        new RocPlot.Curve(name, 0, auc.curve(scores), folds.estimate(auc, scores, choices.level()));
    return new Findings(List.of(choices.plot(List.of(curve))), text.toString());
  }
}
