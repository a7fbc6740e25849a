package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.ScrollPaneConstants;
import javax.swing.SpinnerNumberModel;
import org.jelboost.internal.Seeds;
import org.jelboost.weka.internal.design.DesignAttributes;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;
import weka.gui.explorer.Explorer;

/**
 * The Explorer's tab that cross-validates several classifiers on the same folds and compares them.
 */
@SuppressWarnings("serial") // Swing components are serializable in name only.
public final class ComparePanel extends JPanel implements Explorer.ExplorerPanel {
  private static final int PROGRESS_STEPS = 1000;
  private static final String INVITATION =
      "List the classifiers to compare, and press Start. All of them get the same folds, and the first is compared with each other one.";
  private static final String NO_CLASS =
      "Under Class, choose an attribute that is numeric, a date, or nominal with two or more labels.";
  private static final String AUTOMATIC = "Automatic";

  private final ContenderList classifiers = new ContenderList();
  private final ComparisonView view = new ComparisonView();
  private final Background background = new Background();
  private final JComboBox<String> target = Widgets.choice("class");
  private final JComboBox<String> folds = Widgets.choice("folds");

  private final JSpinner repeats =
      Widgets.spinner("repeats", new SpinnerNumberModel(1, 1, 1000, 1));
  private final JSpinner seed =
      Widgets.spinner(
          "seed", new SpinnerNumberModel(Math.toIntExact(Seeds.DEFAULT), 0, Integer.MAX_VALUE, 1));
  private final JButton start = Widgets.button("Start", this::start);
  private final JButton stop = Widgets.button("Stop", () -> abandon("Stopped."));
  private final JProgressBar progress = new JProgressBar(0, PROGRESS_STEPS);
  private final DesignControls study;
  private @Nullable Explorer explorer;
  private @Nullable Instances instances;

  /** For Weka, which makes tabs by reflection. */
  public ComparePanel() {
    super(new BorderLayout(Widgets.GAP, 0));
    Form form = new Form();
    form.add("Class", target);
    study = new DesignControls(form);
    Stream.of(AUTOMATIC, "2", "3", "5", "10", "20").forEach(folds::addItem);
    folds.setEditable(true);
    folds.setToolTipText(
        "Automatic is 10, or 5 in time order, or fewer if a class is too small for them");
    form.add("Folds", folds);
    form.add("Repeats, seed", Widgets.row(List.of(repeats, seed)));
    JPanel run = new JPanel(new GridLayout(2, 1, 0, Widgets.GAP / 2));
    run.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP / 2, 2, Widgets.GAP / 2, 2));
    run.add(Widgets.row(List.of(start, stop)));
    run.add(progress);
    Box settings = Box.createVerticalBox();
    Stream.of(Widgets.titled("Cross-validation", form.panel()), view.options())
        .forEach(settings::add);
    JPanel side = new JPanel(new BorderLayout());
    side.add(classifiers.chosen());
    side.add(settings, BorderLayout.SOUTH);
    JScrollPane scrolled =
        new JScrollPane(
            side,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scrolled.setBorder(BorderFactory.createEmptyBorder());
    setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, 0, Widgets.GAP));
    add(classifiers.chooser(), BorderLayout.NORTH);
    JPanel west = new JPanel(new BorderLayout());
    west.add(scrolled);
    west.add(run, BorderLayout.SOUTH);
    add(west, BorderLayout.WEST);
    add(view.results());
    progress.setStringPainted(true);
    target.addActionListener(event -> targetChanged());
    stop.setEnabled(false);
    targetChanged();
  }

  @Override
  public void setInstances(Instances data) {
    instances = data;
    study.setInstances(data);
    String[] names =
        IntStream.range(0, data.numAttributes())
            .mapToObj(index -> data.attribute(index).name())
            .toArray(String[]::new);
    target.setModel(new DefaultComboBoxModel<>(names));
    target.setSelectedIndex(data.classIndex() >= 0 ? data.classIndex() : names.length - 1);
  }

  /** A comparison that is running or on show outlives its data, until the next one starts. */
  private void targetChanged() {
    if (stop.isEnabled()) {
      return;
    }
    setRunning(false);
    classAttribute().ifPresent(attribute -> classifiers.suit(attribute.isNumeric()));
    if (view.isEmpty()) {
      view.clear(classAttribute().isPresent() ? INVITATION : NO_CLASS);
    }
  }

  private Optional<Attribute> classAttribute() {
    return Optional.ofNullable(instances)
        .filter(data -> target.getSelectedIndex() >= 0)
        .map(data -> data.attribute(target.getSelectedIndex()))
        .filter(
            attribute ->
                attribute.isNumeric() || (attribute.isNominal() && attribute.numValues() > 1));
  }

  private void start() {
    List<Contender> contenders = classifiers.contenders();
    if (instances == null || contenders.isEmpty()) {
      view.clear(INVITATION);
      return;
    }
    // A copy, since the other tabs may change the data meanwhile.
    Instances data = new Instances(instances);
    data.setClassIndex(target.getSelectedIndex());
    // Folds that ignored the groups or the time of one classifier would flatter them all.
    DesignAttributes design =
        contenders.stream().map(Contender::design).reduce(study.choices(), DesignAttributes::or);
    String count = String.valueOf(folds.getEditor().getItem()).strip();
    if (!count.equalsIgnoreCase(AUTOMATIC) && !count.matches("\\d{1,9}")) {
      view.clear("Folds must be a whole number or %s, but is '%s'.".formatted(AUTOMATIC, count));
      return;
    }
    SharedFolds.Dealing dealing =
        new SharedFolds.Dealing(
            count.equalsIgnoreCase(AUTOMATIC)
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(count)),
            Widgets.number(repeats).intValue(),
            Widgets.number(seed).intValue());
    view.clear("Cross-validating...");
    setRunning(true);
    background.start(
        eventThread ->
            new SharedFolds(data, design, dealing)
                .run(
                    contenders,
                    (name, share) -> eventThread.execute(() -> showProgress(name, share))),
        comparison -> {
          setRunning(false);
          view.show(comparison);
        },
        this::abandon);
  }

  private void abandon(String message) {
    background.stop();
    setRunning(false);
    view.clear(message);
  }

  private void setRunning(boolean running) {
    boolean hasClass = classAttribute().isPresent();
    start.setEnabled(!running && hasClass);
    stop.setEnabled(running);
    showProgress(hasClass ? "" : "Needs another class", 0);
  }

  private void showProgress(String text, double share) {
    progress.setString(text);
    progress.setValue((int) (share * PROGRESS_STEPS));
  }

  @Override
  public void setExplorer(Explorer parent) {
    explorer = parent;
  }

  @Override
  public @Nullable Explorer getExplorer() {
    return explorer;
  }

  @Override
  public String getTabTitle() {
    return "Compare";
  }

  @Override
  public String getTabTitleToolTip() {
    return "Compare classifiers on the same folds, with intervals";
  }
}
