package org.jelboost.weka.internal.explorer;

import java.util.List;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;

/** The controls for how a comparison is measured. They need no refitting. */
final class MeasureControls {
  private final Form form = new Form();
  private final JSpinner threshold =
      Widgets.spinner("threshold", new SpinnerNumberModel(0.5, 0, 1, 0.05));
  private final JCheckBox ordered = new JCheckBox("have an order");
  private final RocControls roc;
  private final Consumer<Boolean> thresholdShown;
  private final Consumer<Boolean> orderedShown;
  private List<String> classes = List.of();

  MeasureControls(Runnable onChange) {
    roc = new RocControls(form, onChange);
    thresholdShown = form.add("Threshold", threshold);
    orderedShown = form.add("The classes", ordered);
    threshold.setToolTipText("The probability from which an instance is called positive");
    threshold.addChangeListener(event -> onChange.run());
    ordered.setName("ordered");
    ordered.setToolTipText(
        "Adds the VUS, which is the AUC of classes such as low, medium and high");
    ordered.addActionListener(
        event -> {
          roc.showOrder(ordered.isSelected());
          onChange.run();
        });
    offer(List.of(), "");
  }

  JPanel panel() {
    return Widgets.titled("Measuring", form.panel());
  }

  /** Offers the classes of a comparison. What was chosen stays while they are the same. */
  void suit(Comparison comparison) {
    List<String> labels = comparison.classes();
    if (!labels.equals(classes)) {
      offer(labels, labels.isEmpty() ? "" : comparison.usualPositive());
    }
  }

  private void offer(List<String> labels, String positive) {
    classes = labels;
    roc.setClasses(labels, positive);
    roc.showOrder(false);
    ordered.setSelected(false);
    thresholdShown.accept(!labels.isEmpty());
    orderedShown.accept(labels.size() > 2);
  }

  MeasureChoices choices() {
    return new MeasureChoices(roc.choices(), RocControls.decimal(threshold), ordered.isSelected());
  }
}
