package org.jelboost.weka.driver;

import java.awt.Window;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.Timer;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.GenericObjectEditor;
import weka.gui.GenericPropertiesCreator;
import weka.gui.PropertySheetPanel;

/** Opens the property sheet of every class that any of Weka's choosers offers. */
final class PropertySheets {
  private PropertySheets() {}

  /** One line for each class, with the labels of its sheet and the choices of its fixed menus. */
  static String describeAll() throws Exception {
    GenericObjectEditor.determineClasses();
    GenericObjectEditor.registerEditors();
    Properties choosers = GenericPropertiesCreator.getGlobalOutputProperties();
    TreeSet<String> names = new TreeSet<>();
    for (String chooser : choosers.stringPropertyNames()) {
      names.addAll(List.of(choosers.getProperty(chooser).strip().split("\\s*,\\s*", -1)));
    }
    names.remove("");
    // A few of Weka's own classes open a dialog, which would wait for ever.
    new Timer(200, tick -> Stream.of(Window.getWindows()).forEach(Window::dispose)).start();
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      text.append(name).append(": ").append(Screen.get(() -> describe(name))).append('\n');
    }
    return text.toString();
  }

  private static String describe(String name) {
    try {
      PropertySheetPanel sheet = new PropertySheetPanel();
      sheet.setTarget(WekaPackageClassLoaderManager.objectForName(name));
      return Screen.all(sheet, JLabel.class).map(JLabel::getText).toList()
          + " "
          + Screen.all(sheet, JComboBox.class)
              .filter(menu -> !menu.isEditable())
              .map(PropertySheets::tryEachChoice)
              .toList();
    } catch (Exception | LinkageError | StackOverflowError e) {
      return "FAILED: " + e;
    }
  }

  private static String tryEachChoice(JComboBox<?> menu) {
    return IntStream.range(0, menu.getItemCount())
        .mapToObj(
            index -> {
              menu.setSelectedIndex(index);
              return String.valueOf(menu.getSelectedItem());
            })
        .toList()
        .toString();
  }
}
