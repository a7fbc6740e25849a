package org.jelboost.weka.internal.explorer;

import java.awt.Dimension;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jelboost.evaluation.Metric;
import org.jelboost.plots.internal.Figures;
import org.jspecify.annotations.Nullable;

/** Shows a comparison, and measures it anew whenever a control changes. */
final class ComparisonView {
  private final FigurePane intervals = new FigurePane();
  private final FigurePane curves = new FigurePane();
  private final JTextArea output = Widgets.output("comparison", 8);
  private final JComboBox<String> measure = Widgets.choice("measure");
  private final Form form = new Form();
  private final Background background = new Background();
  private final RocControls controls;
  private @Nullable Comparison comparison;
  private String heading = "";
  private List<String> classes = List.of();
  private List<Metric> metrics = List.of();

  ComparisonView() {
    form.add("Measure", measure);
    controls = new RocControls(form, this::refresh);
    measure.addActionListener(event -> refresh());
  }

  JPanel options() {
    return Widgets.titled("Intervals", form.panel());
  }

  JComponent results() {
    JTabbedPane figures = new JTabbedPane();
    figures.addTab("Intervals", intervals.panel());
    figures.addTab("ROC curves", curves.panel());
    figures.setPreferredSize(new Dimension(400, 300));
    JSplitPane split =
        new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, figures, new JScrollPane(output));
    split.setResizeWeight(0.8);
    split.setBorder(BorderFactory.createEmptyBorder());
    return split;
  }

  boolean isEmpty() {
    return comparison == null;
  }

  List<String> classes() {
    return classes;
  }

  /** Offers the classes of a new target. Many classes start on the macro AUC. */
  void setClasses(List<String> labels, String positive) {
    classes = labels;
    controls.setClasses(labels, positive);
    metrics = RocChoices.suiting(labels.size());
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>();
    metrics.forEach(metric -> model.addElement(Figures.capitalized(metric.title())));
    model.setSelectedItem(model.getElementAt(Math.max(0, metrics.indexOf(Metric.AUC_MACRO))));

    measure.setModel(model);
  }

  /** Forgets the comparison, and shows a message in its place. */
  void clear(String message) {
    background.stop();
    comparison = null;
    showMessage(message);
  }

  void show(String newHeading, Comparison newComparison) {
    heading = newHeading;
    comparison = newComparison;
    refresh();
  }

  private void refresh() {
    Comparison measured = comparison;
    if (measured == null) {
      return;
    }
    RocChoices choices = controls.choices();
    Metric chosen = metrics.get(measure.getSelectedIndex());
    background.start(
        eventThread -> {
          Findings findings = measured.intervals(choices, chosen);
          eventThread.execute(
              () -> {
                intervals.show(findings.plots());
                output.setText(heading + "\n\n" + findings.text());
              });
          return measured.curves(choices);
        },
        curves::show,
        this::showMessage);
  }

  private void showMessage(String message) {
    intervals.show(List.of());
    curves.show(List.of());
    output.setText(message);
  }
}
