package org.jelboost.weka.internal.dialog;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jelboost.weka.internal.Choices;
import org.jspecify.annotations.Nullable;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.Utils;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;

/** The label and the control of one property. A change is written to the property at once. */
final class OptionRow {
  private static final int COLUMNS = 34;
  private static final int TIP_WIDTH = 70;
  private static final String IN_USE = "in use";
  private static final String IDLE = "idle";

  private final Property property;
  private final Runnable onChange;
  private final JLabel label;
  private final CardLayout cards = new CardLayout();
  private final JPanel cell = new JPanel(cards);
  private final JLabel whyIdle = grey();

  /** The preset's value. It lies inside an empty text field, and a menu's first entry quotes it. */
  private final JLabel presetValue = grey();

  private @Nullable GenericObjectEditor partEditor;
  private @Nullable String complaint;

  OptionRow(Property property, Runnable onChange) {
    this.property = property;
    this.onChange = onChange;
    this.label = new JLabel(property.label());
    JComponent control = control();
    control.setName(property.name());
    label.setLabelFor(control);
    cell.add(control, IN_USE);
    cell.add(whyIdle, IDLE);
    String tip = tip(property.help());
    Stream.of(label, control, whyIdle).forEach(part -> part.setToolTipText(tip));
  }

  Property property() {
    return property;
  }

  JLabel label() {
    return label;
  }

  JComponent cell() {
    return cell;
  }

  /** Why the text that was typed could not be written, if it could not. */
  Optional<String> complaint() {
    return Optional.ofNullable(complaint);
  }

  /** Follows a change of this or any other option. */
  void refresh(Outlook outlook) {
    boolean isLeftAlone = property.text().isEmpty();
    presetValue.setText(outlook.presetValue(property.name()).orElse(""));
    presetValue.setVisible(isLeftAlone);
    // A value that was set stays in sight, since it may be refused and must then be taken back.
    boolean isSet =
        !isLeftAlone
            && partEditor == null
            && !property.text().equals(Optional.of(presetValue.getText()));
    Optional<String> idle = outlook.whyIdle(property.name()).filter(reason -> !isSet);
    whyIdle.setText(idle.orElse(""));
    cards.show(cell, idle.isPresent() ? IDLE : IN_USE);
    if (partEditor != null && idle.isEmpty() && !holds(partEditor)) {
      partEditor.setValue(property.get());
    }
    cell.repaint();
  }

  private JComponent control() {
    Object value = property.get();
    if (value instanceof SelectedTag tags) {
      return menu(tags);
    }
    if (value instanceof Boolean on) {
      JComboBox<String> flag = new JComboBox<>(new String[] {"False", "True"});
      flag.setSelectedIndex(on ? 1 : 0);
      flag.addActionListener(event -> write(flag.getSelectedIndex() == 1));
      return flag;
    }
    return value instanceof String || value instanceof Integer ? field() : part();
  }

  private JComboBox<String> menu(SelectedTag selected) {
    Tag[] tags = selected.getTags();
    JComboBox<String> menu =
        new JComboBox<>(Stream.of(tags).map(Tag::getReadable).toArray(String[]::new));
    menu.setSelectedItem(selected.getSelectedTag().getReadable());
    ListCellRenderer<? super String> plain = menu.getRenderer();
    menu.setRenderer(
        (list, entry, index, isSelected, hasFocus) ->
            plain.getListCellRendererComponent(
                list,
                Choices.FROM_PRESET.equals(entry) ? presetValue.getText() + " (preset)" : entry,
                index,
                isSelected,
                hasFocus));
    menu.addActionListener(
        event -> write(new SelectedTag(tags[menu.getSelectedIndex()].getID(), tags)));
    return menu;
  }

  private JTextField field() {
    JTextField field = new JTextField(property.text().orElse(""), COLUMNS);
    field.setLayout(new BorderLayout());
    field.add(presetValue);
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                typed(field.getText());
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                typed(field.getText());
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    return field;
  }

  private void typed(String text) {
    complaint = null;
    try {
      write(property.type() == int.class ? Integer.valueOf(text.strip()) : text);
    } catch (NumberFormatException e) {
      complaint =
          "%s must be a whole number, so it stays %s".formatted(property.name(), property.get());
      onChange.run();
    }
  }

  /** The editor stays empty until the part is in use, or its chooser would list the standby. */
  private PropertyPanel part() {
    GenericObjectEditor editor = new GenericObjectEditor();
    editor.setClassType(property.type());

    editor.addPropertyChangeListener(
        event -> {
          if (!holds(editor)) {
            write(editor.getValue());
          }
        });
    partEditor = editor;
    return new PropertyPanel(editor);
  }

  private boolean holds(GenericObjectEditor editor) {
    return Utils.toCommandLine(editor.getValue()).equals(Utils.toCommandLine(property.get()));
  }

  private void write(Object value) {
    property.set(value);
    onChange.run();
  }

  /** Swing breaks the lines of a tip only if it is HTML. */
  private static String tip(String help) {
    String escaped = help.replace("&", "&amp;").replace("<", "&lt;");
    return "<html>" + escaped.replaceAll("\\G(?=.{%d})(.{1,%<d}) ".formatted(TIP_WIDTH), "$1<br>");
  }

  private static JLabel grey() {
    JLabel label = new JLabel();
    label.setForeground(Color.GRAY);
    label.setFont(label.getFont().deriveFont(Font.ITALIC));
    return label;
  }
}
