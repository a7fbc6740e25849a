package org.jelboost.weka.driver;

import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.beans.PropertyEditor;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JProgressBar;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.functions.LinearRegression;
import weka.classifiers.rules.ZeroR;
import weka.core.Instances;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils;
import weka.gui.GenericObjectEditor;
import weka.gui.LookAndFeel;
import weka.gui.PropertyDialog;
import weka.gui.PropertyPanel;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.explorer.Explorer;

/**
 * Works the real Explorer, in a JVM that knows jelboost only as an installed package. What it sees
 * goes to files, for the test to judge.
 */
public final class ExplorerSession {
  private final Path seen;
  private final Explorer explorer;
  private final JTabbedPane tabs;

  private ExplorerSession(Path seen) throws Exception {
    this.seen = seen;
    explorer =
        Screen.get(
            () -> {
              Explorer made = new Explorer();
              JFrame frame = new JFrame("Weka Explorer");
              frame.add(made);
              frame.setSize(1024, 740);
              frame.setVisible(true);
              return made;
            });
    tabs = Screen.first(explorer, JTabbedPane.class);
  }

  /**
   * Takes a folder for what is seen, and files with two classes, with three, and with a numeric
   * one.
   */
  public static void main(String[] args) {
    try {
      System.setProperty("awt.useSystemAAFontSettings", "on");
      WekaPackageManager.loadPackages(false);
      LookAndFeel.setLookAndFeel();
      GenericObjectEditor.determineClasses();
      ExplorerSession session = new ExplorerSession(Path.of(args[0]));
      session.twoClasses(ConverterUtils.DataSource.read(args[1]));
      session.threeClasses(ConverterUtils.DataSource.read(args[2]));
      session.numericClass(ConverterUtils.DataSource.read(args[3]));
      System.out.println("The session is complete.");
    } catch (Exception | AssertionError e) {
      e.printStackTrace(System.out);
    }
    System.exit(0);
  }

  private void twoClasses(Instances data) throws Exception {
    load(data);
    JComponent window = rocWindow(1);
    JTextArea measures = Screen.named(window, JTextArea.class, "measures");
    note("roc", Screen.textWith(measures, "95% interval"));
    set(window, "maxFpr", 0.2);
    Screen.textWith(measures, "FPR 0 to 0.2");
    Screen.photograph(window, seen.resolve("roc-window.png"));
    save(window, "Save picture...", "saved", "saved.png");
    set(window, "minFpr", 0.5);
    note("roc-bad-range", Screen.textWith(measures, "must be"));
    set(window, "minFpr", 0.1);
    choose(window, "positive", 0);
    set(window, "level", 0.8);
    note("roc-changed", Screen.textWith(measures, "80% interval"));
    close(window);

    JComponent tab = open("Compare");
    JTextArea output = Screen.named(tab, JTextArea.class, "comparison");
    Screen.click(tab, "Add");
    Screen.click(tab, "Start");
    note("comparison", Screen.textWith(output, "Holm p"));
    note("verdict", Screen.textWith(verdict(tab), "By AUC"));
    Screen.await(
        "the curves",
        () ->
            Screen.all(tab, JTabbedPane.class).filter(each -> each.getTabCount() > 1).findFirst());
    Screen.photograph(explorer, seen.resolve("compare-tab.png"));
    save(tab, "Save results...", "results", "results.txt");
    save(tab, "Save results...", "results.csv", "results.csv");
    JTabbedPane figures = Screen.first(tab, JTabbedPane.class);
    Screen.act(() -> figures.setSelectedIndex(1));

    Screen.photograph(explorer, seen.resolve("compare-curves.png"));
    Screen.act(() -> figures.setSelectedIndex(0));
    choose(tab, "folds", "3");
    editListed(tab);
    declareDesign(tab, output, data);
    stopEndlessClassifier(tab, output);
  }

  /** Edits the booster in the list, cancelling first its base learner's dialog and then its own. */
  private void editListed(JComponent tab) throws Exception {
    JList<?> list = Screen.named(tab, JList.class, "classifiers");
    Screen.act(() -> list.setSelectedIndex(0));
    Screen.click(tab, "Edit...");
    JDialog dialog = Screen.showing(PropertyDialog.class, any -> true);
    type(dialog, "rounds", "20");
    Screen.photograph(dialog.getRootPane(), seen.resolve("dialog.png"));
    choose(dialog.getRootPane(), "weak-learner", "weka");
    PropertyPanel part = Screen.named(dialog, PropertyPanel.class, "weka-classifier");
    PropertyPanel shown = Screen.get(() -> Screen.all(part, PropertyPanel.class).toList().get(1));
    SwingUtilities.invokeLater(shown::showPropertyDialog);
    dismiss(Screen.showing(PropertyDialog.class, each -> !each.equals(dialog)), "Cancel");
    choose(dialog.getRootPane(), "weak-learner", 0);
    dismiss(dialog, "OK");
    Screen.click(tab, "Edit...");
    JDialog again = Screen.showing(PropertyDialog.class, any -> true);
    type(again, "rounds", "30");
    dismiss(again, "Cancel");
    note("edited", Screen.get(() -> list.getModel().getElementAt(0).toString()));
  }

  private void numericClass(Instances data) throws Exception {
    load(data);
    JComponent tab = open("Compare");
    add(tab, new ZeroR());
    Screen.click(tab, "Start");
    note("verdict-numeric", Screen.textWith(verdict(tab), "By mean absolute error"));
    Screen.photograph(explorer, seen.resolve("compare-numeric.png"));
  }

  private static JTextArea verdict(JComponent tab) throws Exception {
    return Screen.named(tab, JTextArea.class, "verdict");
  }

  private static void type(JDialog dialog, String option, String text) throws Exception {
    JTextField field = Screen.named(dialog, JTextField.class, option);
    Screen.act(() -> field.setText(text));
  }

  private static void dismiss(JDialog dialog, String button) throws Exception {
    Screen.click(dialog, button);
    Screen.await(
        "the dialog to close", () -> Optional.of(dialog).filter(each -> !each.isShowing()));
  }

  private void declareDesign(JComponent tab, JTextArea output, Instances data) throws Exception {
    choose(tab, "group", data.attribute("age").index() + 1);
    choose(tab, "time", 1);
    choose(tab, "weights", 1);
    choose(tab, "measure", "Average precision");
    Screen.click(tab, "Start");
    note("comparison-design", Screen.textWith(output, "groups by"));
    note("verdict-design", Screen.textWith(verdict(tab), "By "));
    Screen.photograph(explorer, seen.resolve("compare-design.png"));
    for (String choice : List.of("group", "time", "weights", "measure")) {
      choose(tab, choice, 0);
    }
  }

  private void stopEndlessClassifier(JComponent tab, JTextArea output) throws Exception {
    add(tab, new EndlessClassifier());
    Screen.click(tab, "Start");
    EndlessClassifier.STARTED.await();
    JProgressBar progress = Screen.first(tab, JProgressBar.class);
    note("progress", Screen.get(() -> progress.getString() + " " + progress.getPercentComplete()));
    Screen.click(tab, "Stop");
    EndlessClassifier.INTERRUPTED.await();
    note("stopped", Screen.textWith(verdict(tab), "Stopped"));
    JList<?> list = Screen.named(tab, JList.class, "classifiers");
    Screen.act(() -> list.setSelectedIndex(list.getModel().getSize() - 1));
    Screen.click(tab, "Remove");
    Screen.click(tab, "Start");
    Screen.textWith(output, "Holm p");
  }

  /** The stopped classifier is still training while all this goes on. */
  private void threeClasses(Instances data) throws Exception {
    load(data);
    JComponent tab = open("Compare");
    JTextArea output = Screen.named(tab, JTextArea.class, "comparison");
    note("after-new-data", Screen.get(output::getText));
    add(tab, new LinearRegression());
    Screen.click(tab, "Start");
    note("failure", Screen.textWith(output, "Macro AUC"));
    Screen.click(tab, "have an order");
    Screen.textWith(output, "VUS");
    choose(tab, "measure", "VUS");
    Screen.textWith(verdict(tab), "By VUS");
    note("comparison-vus", Screen.get(output::getText));
    Screen.photograph(explorer, seen.resolve("compare-three.png"));

    JComponent window = rocWindow(2);
    JTextArea measures = Screen.named(window, JTextArea.class, "measures");
    note("vus", Screen.textWith(measures, "VUS"));
    JList<?> order = Screen.named(window, JList.class, "order");
    Screen.act(() -> order.setSelectedIndex(0));
    Screen.click(window, "Down");
    note(
        "vus-reordered",
        Screen.textWith(measures, "VUS, " + data.attribute(data.numAttributes() - 1).value(1)));
    Screen.photograph(window, seen.resolve("roc-three.png"));
    note("html-views", Long.toString(Screen.htmlViews(window) + Screen.htmlViews(tab)));
  }

  private void load(Instances data) throws Exception {
    Screen.act(() -> explorer.getPreprocessPanel().setInstances(data));
    JComponent tab = open("Compare");
    JComboBox<?> target = Screen.named(tab, JComboBox.class, "class");
    Screen.await(
        "the data",
        () -> Optional.of(target).filter(box -> box.getItemCount() == data.numAttributes()));
  }

  /** Runs naive Bayes under Classify, and opens the window from the menu of that result. */
  private JComponent rocWindow(int results) throws Exception {
    ClassifierPanel classify = (ClassifierPanel) open("Classify");
    pick(classify, new NaiveBayes());
    Screen.click(classify, "Start");
    JList<?> list = classify.getResultHistory().getList();
    Screen.await(
        "the result",
        () ->
            Optional.of(list)
                .filter(each -> each.getModel().getSize() == results)
                .map(
                    each ->
                        classify
                            .getResultHistory()
                            .getNamedObject(
                                classify.getResultHistory().getNameAtIndex(results - 1))));
    Screen.act(
        () -> {
          Rectangle cell = list.getCellBounds(results - 1, results - 1);
          list.dispatchEvent(
              new MouseEvent(
                  list,
                  MouseEvent.MOUSE_CLICKED,
                  0,
                  0,
                  cell.x + 5,
                  cell.y + 5,
                  1,
                  false,
                  MouseEvent.BUTTON3));
        });
    JPopupMenu menu = Screen.showing(JPopupMenu.class, any -> true);
    Screen.click(menu, "ROC curve with intervals");
    Screen.act(() -> menu.setVisible(false));
    return Screen.showing(JFrame.class, frame -> frame.getTitle().startsWith("ROC")).getRootPane();
  }

  private JComponent open(String title) throws Exception {
    return Screen.get(
        () -> {
          tabs.setSelectedIndex(tabs.indexOfTab(title));
          return (JComponent) tabs.getSelectedComponent();
        });
  }

  private void save(JComponent window, String button, String typed, String written)
      throws Exception {
    Screen.click(window, button);
    JFileChooser chooser = Screen.showing(JFileChooser.class, any -> true);
    Screen.act(
        () -> {
          chooser.setSelectedFile(seen.resolve(typed).toFile());
          chooser.approveSelection();
        });
    Screen.await(written, () -> Optional.of(seen.resolve(written)).filter(Files::exists));
  }

  private void note(String name, String text) throws IOException {
    Files.writeString(seen.resolve(name + ".txt"), text);
  }

  private static void add(JComponent tab, Classifier classifier) throws Exception {
    pick(tab, classifier);
    Screen.click(tab, "Add");
  }

  private static void pick(JComponent tab, Classifier classifier) throws Exception {
    Field field = PropertyPanel.class.getDeclaredField("m_Editor");
    field.setAccessible(true);
    PropertyEditor editor = (PropertyEditor) field.get(Screen.first(tab, PropertyPanel.class));
    Screen.act(() -> editor.setValue(classifier));
  }

  private static void set(JComponent root, String name, Number value) throws Exception {
    JSpinner spinner = Screen.named(root, JSpinner.class, name);
    Screen.act(() -> spinner.setValue(value));
  }

  private static void choose(JComponent root, String name, int index) throws Exception {
    JComboBox<?> choice = Screen.named(root, JComboBox.class, name);
    Screen.act(() -> choice.setSelectedIndex(index));
  }

  /** Chooses the first entry that starts with {@code start}, once there is one. */
  private static void choose(JComponent root, String name, String start) throws Exception {
    JComboBox<?> choice = Screen.named(root, JComboBox.class, name);
    int index =
        Screen.await(
            start,
            () ->
                IntStream.range(0, choice.getItemCount())
                    .boxed()
                    .filter(each -> choice.getItemAt(each).toString().startsWith(start))
                    .findFirst());
    choose(root, name, index);
  }

  private static void close(JComponent window) throws Exception {
    Screen.act(() -> SwingUtilities.getWindowAncestor(window).dispose());
  }
}
