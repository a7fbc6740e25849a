package org.jelboost.weka.internal.explorer;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Labelled controls, one under the other. */
final class Form {
  private final JPanel panel = new JPanel(new GridBagLayout());

  /** Adds a row, and returns the switch that shows or hides it. */
  Consumer<Boolean> add(String text, JComponent control) {
    JLabel label = new JLabel(text);
    label.setLabelFor(control);
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = panel.getComponentCount() / 2;
    place.anchor = GridBagConstraints.FIRST_LINE_START;
    place.insets = new Insets(Widgets.GAP + 2, 0, 0, Widgets.GAP);
    panel.add(label, place);
    place.insets = new Insets(Widgets.GAP - 2, 0, 0, 0);
    place.fill = GridBagConstraints.HORIZONTAL;
    place.weightx = 1;
    panel.add(control, place);
    return shown -> {
      label.setVisible(shown);
      control.setVisible(shown);
    };
  }

  JPanel panel() {
    return panel;
  }
}
