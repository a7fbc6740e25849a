package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.DefaultCaret;

/** Swing parts that show users' text as it stands. Swing would run text that starts with html. */
final class Widgets {
  static final int GAP = 6;

  private static final String NO_HTML = "html.disable";

  private Widgets() {}

  static <T> JComboBox<T> choice(String name) {
    JComboBox<T> choice = new JComboBox<>();
    choice.setName(name);
    choice.setRenderer(plainRenderer());
    // A long label must not widen the form.
    choice.setPreferredSize(new Dimension(150, new JButton("x").getPreferredSize().height));
    return choice;
  }

  static <T> JList<T> list(String name, DefaultListModel<T> items) {
    JList<T> list = new JList<>(items);
    list.setName(name);
    list.setCellRenderer(plainRenderer());
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setVisibleRowCount(3);
    list.setFixedCellWidth(80);
    return list;
  }

  /** Buttons that move the selected item of {@code list} up and down. */
  static <T> List<JButton> movers(JList<T> list, DefaultListModel<T> items, Runnable onMove) {
    IntConsumer move =
        step -> {
          int from = list.getSelectedIndex();
          if (from >= 0 && from + step >= 0 && from + step < items.size()) {
            items.add(from + step, items.remove(from));
            list.setSelectedIndex(from + step);
            list.ensureIndexIsVisible(from + step);
            onMove.run();
          }
        };
    return List.of(button("Up", () -> move.accept(-1)), button("Down", () -> move.accept(1)));
  }

  static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.setName(text);
    button.addActionListener(event -> action.run());
    return button;
  }

  static JSpinner spinner(String name, SpinnerNumberModel model) {
    JSpinner spinner = new JSpinner(model);
    spinner.setName(name);
    JSpinner.NumberEditor editor = new JSpinner.NumberEditor(spinner, "0.######");
    editor.getTextField().setColumns(4);
    spinner.setEditor(editor);
    return spinner;
  }

  static Number number(JSpinner spinner) {
    return (Number) spinner.getValue();
  }

  /** Read-only text that can be selected and copied. */
  static JTextArea output(String name, int rows) {
    JTextArea text = new JTextArea(rows, 20);
    text.setName(name);
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    text.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    return text;
  }

  static JPanel row(List<? extends Component> parts) {
    JPanel row = new JPanel(new GridLayout(1, 0, GAP, 0));
    parts.forEach(row::add);
    return row;
  }

  static JPanel titled(String title, Component content) {
    JPanel panel = new JPanel(new BorderLayout());
    panel.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createTitledBorder(title),
            BorderFactory.createEmptyBorder(0, GAP, GAP, GAP)));
    panel.add(content);
    return panel;
  }

  private static DefaultListCellRenderer plainRenderer() {
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty(NO_HTML, true);
    return renderer;
  }
}
