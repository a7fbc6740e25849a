package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListModel;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.jelboost.el.Estimate;
import org.jelboost.roc.PartialAuc;

/** The controls for the level, the positive class, the range of the partial area and the order. */
final class RocControls {

  private final JSpinner level =
      Widgets.spinner("level", new SpinnerNumberModel(Estimate.DEFAULT_LEVEL, 0.001, 0.999, 0.01));
  private final JComboBox<String> positive = Widgets.choice("positive");
  private final JSpinner minFpr = Widgets.spinner("minFpr", new SpinnerNumberModel(0, 0, 1, 0.05));
  private final JSpinner maxFpr =
      Widgets.spinner("maxFpr", new SpinnerNumberModel(PartialAuc.DEFAULT_MAX_FPR, 0, 1, 0.05));
  private final DefaultListModel<String> order = new DefaultListModel<>();
  private final List<Consumer<Boolean>> classRows;
  private final Consumer<Boolean> orderShown;

  /** Adds the controls to {@code form}. They call {@code onChange} when the user alters one. */
  RocControls(Form form, Runnable onChange) {
    JList<String> classes = Widgets.list("order", order);
    classes.setToolTipText("The classes for VUS, lowest first");
    JPanel ordering = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    ordering.add(new JScrollPane(classes));
    ordering.add(Widgets.row(Widgets.movers(classes, order, onChange)), BorderLayout.SOUTH);
    minFpr.setToolTipText("The false positive rate at which the partial area starts");
    maxFpr.setToolTipText("The false positive rate at which the partial area ends");
    form.add("Confidence level", level);
    classRows =
        List.of(
            form.add("Positive class", positive),
            form.add("FPR from, to", Widgets.row(List.of(minFpr, maxFpr))));
    orderShown = form.add("Class order", ordering);
    orderShown.accept(false);
    Stream.of(level, minFpr, maxFpr)
        .forEach(spinner -> spinner.addChangeListener(event -> onChange.run()));
    positive.addActionListener(event -> onChange.run());
  }

  void showOrder(boolean shown) {
    orderShown.accept(shown);
  }

  /** Offers these classes, without calling back. With none, only the level is left. */
  void setClasses(List<String> labels, String usualPositive) {
    order.clear();
    order.addAll(labels);
    classRows.forEach(row -> row.accept(!labels.isEmpty()));
    orderShown.accept(labels.size() > 2);
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(labels.toArray(String[]::new));
    model.setSelectedItem(usualPositive);
    positive.setModel(model);
  }

  RocChoices choices() {
    return new RocChoices(
        decimal(level),
        String.valueOf(positive.getSelectedItem()),
        decimal(minFpr),
        decimal(maxFpr),
        Collections.list(order.elements()));
  }

  /** Steps of 0.05 add up to 0.15000000000000002. */
  static double decimal(JSpinner spinner) {
    return Math.rint(Widgets.number(spinner).doubleValue() * 1e9) / 1e9;
  }
}
