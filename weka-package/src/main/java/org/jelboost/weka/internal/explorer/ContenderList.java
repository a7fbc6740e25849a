package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.jelboost.weka.internal.WekaCalls;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.functions.Logistic;
import weka.classifiers.meta.ProbitBoost;
import weka.classifiers.trees.J48;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;

/** Weka's classifier chooser, and the list of classifiers to which it adds. */
final class ContenderList {
  private final GenericObjectEditor editor = new GenericObjectEditor();
  private final DefaultListModel<Contender> contenders = new DefaultListModel<>();
  private final JList<Contender> list = Widgets.list("classifiers", contenders);

  ContenderList() {
    editor.setClassType(Classifier.class);
    editor.setValue(new NaiveBayes());
    contenders.addAll(
        Stream.<Classifier>of(new ProbitBoost(), new Logistic(), new J48())
            .map(Contender::new)
            .toList());
    list.setToolTipText("The first is compared with each other one");
    list.addListSelectionListener(
        event -> {
          if (!list.isSelectionEmpty()) {
            // The editor changes what it is given.
            Contender selected = list.getSelectedValue();
            editor.setValue(WekaCalls.unchecked(selected.name(), selected::copy));
          }
        });
  }

  JPanel chooser() {
    JPanel panel = new JPanel(new BorderLayout(Widgets.GAP, 0));
    panel.add(new PropertyPanel(editor));
    panel.add(
        Widgets.button(
            "Add",
            () -> {
              contenders.addElement(new Contender((Classifier) editor.getValue()));
              list.ensureIndexIsVisible(contenders.size() - 1);
            }),
        BorderLayout.EAST);
    return Widgets.titled("Classifier", panel);
  }

  JPanel chosen() {
    List<JButton> buttons = new ArrayList<>(Widgets.movers(list, contenders, () -> {}));
    buttons.add(
        Widgets.button(
            "Remove",
            () -> {
              if (!list.isSelectionEmpty()) {
                contenders.remove(list.getSelectedIndex());
              }
            }));
    JPanel panel = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    panel.add(new JScrollPane(list));
    panel.add(Widgets.row(buttons), BorderLayout.SOUTH);
    return Widgets.titled("Classifiers to compare", panel);
  }

  List<Contender> contenders() {
    return Collections.list(contenders.elements());
  }
}
