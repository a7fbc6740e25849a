package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jelboost.InvalidInputException;
import org.jelboost.plots.internal.Plot;
import org.jspecify.annotations.Nullable;

/** Shows a comparison, and measures it anew whenever a control changes. */
final class ComparisonView {
  private static final String CSV = "csv";

  private final JComboBox<String> measure = Widgets.choice("measure");
  private final JButton save = Widgets.button("Save results...", this::save);
  private final JTextArea verdict = Widgets.output("verdict", 2);
  private final JTabbedPane figures = new JTabbedPane();
  private final FigurePane intervals = new FigurePane();
  private final JTextArea output = Widgets.output("comparison", 5);
  private final MeasureControls controls = new MeasureControls(this::measureAnew);
  private final Background background = new Background();
  private final SaveDialog dialog =
      new SaveDialog(
          "Save results",
          new FileNameExtensionFilter("Text", "txt"),
          new FileNameExtensionFilter("Table for a spreadsheet", CSV));
  private @Nullable Comparison comparison;
  private @Nullable ComparisonReport report;

  /** The measure that the user last picked, which outlasts a change of the controls. */
  private @Nullable Standing picked;

  ComparisonView() {
    verdict.setFont(save.getFont().deriveFont(Font.BOLD));
    figures.addTab("Intervals", intervals.panel());
    measure.setMaximumRowCount(24);
    measure.addActionListener(
        event -> {
          picked = chosen().orElse(null);
          showChosen();
        });
  }

  JPanel options() {
    return controls.panel();
  }

  JComponent results() {
    JPanel bar = new JPanel(new BorderLayout(Widgets.GAP, Widgets.GAP));
    bar.add(new JLabel("Compare by"), BorderLayout.WEST);
    bar.add(measure);
    bar.add(save, BorderLayout.EAST);
    JPanel top = new JPanel(new BorderLayout(0, Widgets.GAP));
    top.add(bar, BorderLayout.NORTH);
    top.add(verdict);
    // Wrapped text knows its height only once it has its width.
    verdict.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            verdict.revalidate();
          }
        });
    figures.setPreferredSize(new Dimension(400, 300));
    JSplitPane split =
        new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, figures, new JScrollPane(output));
    split.setResizeWeight(1);
    split.setBorder(BorderFactory.createEmptyBorder());
    JPanel panel = new JPanel(new BorderLayout(0, Widgets.GAP));
    panel.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, 0, 0, 0));
    panel.add(top, BorderLayout.NORTH);
    panel.add(split);
    return panel;
  }

  boolean isEmpty() {
    return comparison == null;
  }

  /** Forgets the comparison, and shows a message in its place. */
  void clear(String message) {
    background.stop();
    comparison = null;
    showMessage(message);
  }

  void show(Comparison finished) {
    comparison = finished;
    controls.suit(finished);
    verdict.setText("Measuring...");
    measureAnew();
  }

  private void measureAnew() {
    Comparison measured = comparison;
    if (measured == null) {
      return;
    }
    MeasureChoices choices = controls.choices();
    background.start(
        eventThread -> {
          ComparisonReport made = new ComparisonReport(measured, measured.standings(choices));
          eventThread.execute(() -> show(made));
          try {
            return measured.curves(choices.roc());
          } catch (InvalidInputException e) {
            // The measures stand without their curves, and say why these are undefined.
            return Map.<String, List<Plot>>of();
          }
        },
        this::showCurves,
        this::showMessage);
  }

  private void show(ComparisonReport made) {
    report = made;
    List<Standing> offered = offered();
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>();
    offered.forEach(standing -> model.addElement(standing.title()));
    Stream.ofNullable(picked)
        .flatMap(
            earlier ->
                Stream.concat(
                    offered.stream().filter(each -> each.title().equals(earlier.title())),
                    offered.stream()
                        .filter(
                            each ->
                                each.quantity().metric() == earlier.quantity().metric()
                                    && !each.quantity().details().containsKey("class"))))
        .findFirst()
        .ifPresent(standing -> model.setSelectedItem(standing.title()));
    measure.setModel(model);
    measure.setEnabled(!offered.isEmpty());
    save.setEnabled(true);
    showChosen();
  }

  private List<Standing> offered() {
    return report == null
        ? List.of()
        : report.standings().stream().filter(Standing::hasIntervals).toList();
  }

  private Optional<Standing> chosen() {
    return measure.getSelectedIndex() < 0
        ? Optional.empty()
        : Optional.of(offered().get(measure.getSelectedIndex()));
  }

  private void showChosen() {
    if (report == null) {
      return;
    }
    Comparison shown = report.comparison();
    Optional<Standing> chosen = chosen();
    boolean needsCare = !shown.failures().isEmpty() || !shown.warnings().isEmpty();
    verdict.setText(
        chosen.map(Standing::verdict).orElse("No classifier could be run.")
            + (needsCare ? " See the notes below." : ""));
    intervals.show(chosen.map(standing -> standing.plots(shown::seriesOf)).orElse(List.of()));
    output.setText(report.text(chosen));
  }

  private void showCurves(Map<String, List<Plot>> tabs) {
    int selected = figures.getSelectedIndex();
    while (figures.getTabCount() > 1) {
      figures.removeTabAt(1);
    }
    tabs.forEach(
        (title, plots) -> {
          FigurePane pane = new FigurePane();
          pane.show(plots);
          figures.addTab(title, pane.panel());
        });
    figures.setSelectedIndex(Math.min(selected, tabs.size()));
  }

  private void showMessage(String message) {
    report = null;
    measure.setModel(new DefaultComboBoxModel<>());
    measure.setEnabled(false);
    save.setEnabled(false);
    intervals.show(List.of());
    showCurves(Map.of());
    verdict.setText(message);
    output.setText("");
  }

  private void save() {
    String text = verdict.getText() + "\n\n" + output.getText();
    String table = Objects.requireNonNull(report).csv();
    dialog.save(
        output,
        extension -> (extension.equals(CSV) ? table : text).getBytes(StandardCharsets.UTF_8));
  }
}
