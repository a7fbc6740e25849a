package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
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
import weka.classifiers.functions.LinearRegression;
import weka.classifiers.functions.Logistic;
import weka.classifiers.meta.MeanBoost;
import weka.classifiers.meta.ProbitBoost;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.REPTree;
import weka.classifiers.trees.RandomForest;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyDialog;
import weka.gui.PropertyPanel;

/** Weka's classifier chooser, and the list of classifiers to which it adds. */
final class ContenderList {
  private final GenericObjectEditor editor = new GenericObjectEditor();
  private final DefaultListModel<Contender> contenders = new DefaultListModel<>();
  private final JList<Contender> list = Widgets.list("classifiers", contenders);

  private List<Contender> forOtherKind =
      listOf(new MeanBoost(), new LinearRegression(), new REPTree());
  private boolean suitsNumbers;

  ContenderList() {
    editor.setClassType(Classifier.class);

    editor.setValue(new NaiveBayes());
    contenders.addAll(listOf(new ProbitBoost(), new Logistic(), new J48()));
    list.setToolTipText("The first is compared with each other one. Double-click one to edit it.");
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              editSelected();
            }
          }
        });
    list.addListSelectionListener(
        event -> {
          if (!list.isSelectionEmpty()) {
            // The editor changes what it is given.
            Contender selected = list.getSelectedValue();
            editor.setValue(WekaCalls.unchecked(selected.name(), selected::copy));
          }
        });
  }

  /** Shows the list for this kind of class, since few classifiers take both kinds. */
  void suit(boolean numericClass) {
    if (numericClass != suitsNumbers) {
      List<Contender> shown = contenders();
      contenders.clear();
      contenders.addAll(forOtherKind);
      forOtherKind = shown;
      suitsNumbers = numericClass;
      editor.setValue(numericClass ? new RandomForest() : new NaiveBayes());
    }
  }

  private static List<Contender> listOf(Classifier... classifiers) {
    return Stream.of(classifiers).map(Contender::new).toList();
  }

  /** Opens Weka's dialog on a copy, which takes the classifier's place unless it is cancelled. */
  private void editSelected() {
    int index = list.getSelectedIndex();
    if (index < 0) {
      return;
    }
    GenericObjectEditor own = new GenericObjectEditor(true);
    own.setClassType(Classifier.class);
    own.setValue(contenders.get(index).template());
    new PropertyDialog(PropertyDialog.getParentFrame(list), own, -1, -1).setVisible(true);
    if (!own.wasCancelPressed()) {
      contenders.set(index, new Contender((Classifier) own.getValue()));
    }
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
    buttons.add(Widgets.button("Edit...", this::editSelected));
    buttons.add(
        Widgets.button(
            "Remove",
            () -> {
              if (!list.isSelectionEmpty()) {
                contenders.remove(list.getSelectedIndex());
              }
            }));
    buttons.forEach(button -> button.setMargin(new Insets(2, 2, 2, 2)));
    JPanel panel = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    panel.add(new JScrollPane(list));
    panel.add(Widgets.row(buttons), BorderLayout.SOUTH);
    return Widgets.titled("Classifiers to compare", panel);
  }

  List<Contender> contenders() {
    return Collections.list(contenders.elements());
  }
}
