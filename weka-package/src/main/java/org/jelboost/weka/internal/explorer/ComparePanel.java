package org.jelboost.weka.internal.explorer;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.jelboost.internal.PositiveLabel;
import org.jelboost.internal.Seeds;
import org.jelboost.roc.CrossValidation;
import org.jelboost.weka.WekaData;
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
  private static final String NO_CLASSES =
      "This tab compares classifiers by their ROC curves, so it needs a nominal class with two or more labels. Choose one under Class.";

  private final ContenderList classifiers = new ContenderList();
  private final ComparisonView view = new ComparisonView();
  private final Background background = new Background();
  private final JComboBox<String> target = Widgets.choice("class");
  private final JSpinner folds =
      Widgets.spinner(
          "folds", new SpinnerNumberModel(CrossValidation.DEFAULT_FOLDS, 2, Integer.MAX_VALUE, 1));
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
    form.add("Folds, repeats", Widgets.row(List.of(folds, repeats)));
    form.add("Seed", seed);
    JPanel run = new JPanel(new GridLayout(2, 1, 0, Widgets.GAP / 2));
    run.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP / 2, 2, Widgets.GAP / 2, 2));
    run.add(Widgets.row(List.of(start, stop)));
    run.add(progress);
    Box settings = Box.createVerticalBox();
    Stream.of(Widgets.titled("Cross-validation", form.panel()), view.options(), run)
        .forEach(settings::add);
    JPanel side = new JPanel(new BorderLayout());
    side.add(classifiers.chosen());
    side.add(settings, BorderLayout.SOUTH);
    JScrollPane scrolled =
        new JScrollPane(
            side,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scrolled.setBorder(BorderFactory.createEmptyBorder());
    setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, 0, Widgets.GAP));
    add(classifiers.chooser(), BorderLayout.NORTH);
    add(scrolled, BorderLayout.WEST);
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
    if (view.isEmpty()) {
      view.clear(classAttribute().isPresent() ? INVITATION : NO_CLASSES);
      classAttribute().ifPresent(this::offerClasses);
    }
  }

  private void offerClasses(Attribute attribute) {
    List<String> labels = WekaData.toColumn(attribute).levels();
    double[] counts =
        Objects.requireNonNull(instances).attributeStats(attribute.index()).nominalWeights;
    view.setClasses(labels, PositiveLabel.of(labels, counts));
  }

  private Optional<Attribute> classAttribute() {
    return Optional.ofNullable(instances)
        .filter(data -> target.getSelectedIndex() >= 0)
        .map(data -> data.attribute(target.getSelectedIndex()))
        .filter(attribute -> attribute.isNominal() && attribute.numValues() > 1);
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
    CrossValidation validation =
        CrossValidation.withDefaults()
            .withFolds(Widgets.number(folds).intValue())
            .withRepeats(Widgets.number(repeats).intValue())
            .withSeed(Widgets.number(seed).intValue());
    String heading = heading(data, design, validation);
    view.clear(heading);
    if (!view.classes().equals(WekaData.toColumn(data.classAttribute()).levels())) {
      offerClasses(data.classAttribute());
    }
    setRunning(true);
    background.start(
        eventThread ->
            new SharedFolds(data, design, validation)
                .run(
                    contenders,
                    (name, share) -> eventThread.execute(() -> showProgress(name, share))),
        comparison -> {
          setRunning(false);
          view.show(heading, comparison);
        },
        this::abandon);
  }

  private String heading(Instances data, DesignAttributes design, CrossValidation validation) {
    String repeated =
        validation.repeats() > 1 ? " repeated " + validation.repeats() + " times" : "";
    return "%s: %s instances with a class, %s folds%s%s%s, seed %s"
        .formatted(
            data.relationName(),
            data.stream().filter(instance -> !instance.classIsMissing()).count(),
            Widgets.number(folds),
            design.time().isEmpty() ? repeated : " forward in '" + design.time() + "'",
            design.group().isEmpty() ? "" : ", groups by '" + design.group() + "'",
            design.samplingWeights() ? ", sampling weights" : "",
            validation.seed());
  }

  private void abandon(String message) {
    background.stop();
    setRunning(false);
    view.clear(message);
  }

  private void setRunning(boolean running) {
    boolean hasClasses = classAttribute().isPresent();
    start.setEnabled(!running && hasClasses);
    stop.setEnabled(running);
    showProgress(hasClasses ? "" : "Needs a nominal class", 0);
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
