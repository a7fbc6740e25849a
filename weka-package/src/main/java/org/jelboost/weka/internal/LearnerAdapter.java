package org.jelboost.weka.internal;

import static org.jelboost.internal.setting.CommonSettings.PRESET_HELP;
import static org.jelboost.internal.setting.CommonSettings.SEED_HELP;
import static org.jelboost.internal.setting.CommonSettings.THREADS_HELP;

import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.design.DesignAttributes;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.SelectedTag;
import weka.core.TechnicalInformationHandler;
import weka.core.UnsupportedClassTypeException;
import weka.core.WeightedInstancesHandler;
import weka.gui.ProgrammaticProperty;

/**
 * A learner of core as a Weka classifier. Once built, it may be asked from many threads.
 *
 * <p>A numeric option is a text property, so that it can be left to the preset. Tools that tune a
 * classifier set only numbers, so it has a twin whose name ends in {@code Value}, which is −1 or
 * NaN while the option is left alone.
 *
 * @param <M> the kind of model
 */
public abstract class LearnerAdapter<M extends Model> extends AbstractClassifier
    implements Randomizable, WeightedInstancesHandler, TechnicalInformationHandler {
  private static final long serialVersionUID = 1;

  /** The menu entry for a part of Weka in place of a built-in one. */
  protected static final String WEKA = "weka";

  private Choices choices = new Choices();
  private volatile @Nullable Fitted<M> fitted;

  /**
   * The learner that the options describe.
   *
   * @throws InvalidInputException if an option is out of range
   */
  protected abstract Learner<M> learner();

  /** The kinds of class attribute that the learner takes. */
  protected abstract List<Capability> classCapabilities();

  /** What the learner does. The dialog shows the first sentence. */
  protected abstract String synopsis();

  public String globalInfo() {
    return SharedOptions.about(synopsis(), getTechnicalInformation());
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities result = super.getCapabilities();
    result.disableAll();
    result.enable(Capability.NUMERIC_ATTRIBUTES);
    result.enable(Capability.DATE_ATTRIBUTES);
    result.enable(Capability.NOMINAL_ATTRIBUTES);
    result.enable(Capability.MISSING_VALUES);
    result.enable(Capability.MISSING_CLASS_VALUES);
    if (!getGroupAttribute().isEmpty()) {
      result.enable(Capability.STRING_ATTRIBUTES);
    }
    classCapabilities().forEach(result::enable);
    return result;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    fit(admit(data), data);
  }

  /** Fits the table that was made of {@code data}, and keeps the model. */
  protected void fit(Table table, Instances data) throws InterruptedException {
    adopt(WekaCalls.stoppable(() -> learner().fit(table)), data);
  }

  /**
   * The fitted model of core, whose features are the attributes other than the class and the group.
   *
   * @throws IllegalStateException if the classifier has not been built
   */
  public final M core() {
    return built().model();
  }

  /** An instance as {@link #core()} reads it. */
  public final Row row(Instance instance) {
    return built().row(instance);
  }

  /** Forgets any earlier model, and converts the data unless the learner cannot take it. */
  final Table admit(Instances data) throws Exception {
    forget();
    if (data.classIndex() >= 0 && !getDoNotCheckCapabilities()) {
      checkClassType(data.classAttribute());
    }
    Instances shown = design().applyTo(data);
    getCapabilities().testWithFail(shown);
    return WekaCalls.stoppable(() -> WekaData.toTable(shown));
  }

  /** What the options say of how instances belong together. */
  public final DesignAttributes design() {
    return DesignOptions.of(choices);
  }

  /** Weka's own refusal names neither the attribute nor what would do. */
  private void checkClassType(Attribute target) throws UnsupportedClassTypeException {
    Capabilities capabilities = getCapabilities();
    if (!capabilities.test(target, true)) {
      List<String> kinds =
          classCapabilities().stream()
              .map(kind -> kind.toString().toLowerCase(Locale.ROOT))
              .toList();
      throw new UnsupportedClassTypeException(
          "%s The class attribute '%s' must be one of: %s."
              .formatted(
                  capabilities.getFailReason().getMessage(), target.name(), Checks.listed(kinds)));
    }
  }

  final void adopt(M model, Instances header) {
    fitted = new Fitted<>(model, header, header.attribute(getGroupAttribute()));
  }

  final void forget() {
    fitted = null;
  }

  /** The model so far, if there is one. */
  Optional<Fitted<M>> current() {
    return Optional.ofNullable(fitted);
  }

  final Fitted<M> built() {
    return current().orElseThrow(() -> new IllegalStateException(unbuilt()));
  }

  private String unbuilt() {
    return getClass().getSimpleName() + ": No model built yet.";
  }

  @Override
  public String toString() {
    return current().map(built -> wrapSettings(built.model().toString())).orElseGet(this::unbuilt);
  }

  /** A model's first line lists its settings, and Weka's output window does not wrap. */
  private static String wrapSettings(String printed) {
    String first = printed.lines().findFirst().orElse("");
    return first.replaceAll("\\G(?=.{91})(.{1,90},) ", "$1\n    ")
        + printed.substring(first.length());
  }

  protected final Choices choices() {
    return choices;
  }

  protected final <L> L configured(LearnerType<L> type) {
    return type.configured(choices::valueOf);
  }

  /** The learner before a part of Weka takes the place of what {@code replaced} would choose. */
  protected final <L> L configuredWithout(Setting<?> replaced, LearnerType<L> type) {
    return type.configured(
        each -> each.equals(replaced) ? Optional.empty() : choices.valueOf(each));
  }

  /** The entries of a menu that offers a part of Weka beside a setting's own choices. */
  protected static List<String> orWeka(Setting<?> setting) {
    return Stream.concat(setting.choices().stream(), Stream.of(WEKA)).toList();
  }

  @Override
  public Enumeration<Option> listOptions() {
    return CommandLine.describe(this, super.listOptions());
  }

  @Override
  public String[] getOptions() {
    return CommandLine.format(this, choices, super.getOptions());
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    CommandLine.replace(this, options, this::take, this::check);
  }

  private void check() {
    design();
    learner();
  }

  private void take(String[] options) throws Exception {
    choices = CommandLine.parse(this, options);
    takeParts(options);
    super.setOptions(options);
  }

  /** Makes objects of the parts of Weka that the options name, such as a base learner. */
  protected void takeParts(String[] options) {}

  /**
   * The part of Weka that the option {@code name} specifies, if it does. That sets the menu {@code
   * switchName} to {@link #WEKA}.
   */
  protected final <T> Optional<T> takePart(
      Class<T> type, String name, String switchName, String partOptions) {
    Optional<String> specification = choices.find(name);
    if (specification.isPresent()) {
      String kind = choices.find(switchName).orElse(WEKA);
      if (!kind.equalsIgnoreCase(WEKA)) {
        throw new InvalidInputException(
            "%s must be weka when a %s is named, but is '%s'".formatted(switchName, name, kind));
      }
      choices.set(switchName, WEKA);
      choices.set(name, "");
    }
    return specification.map(
        text -> CommandLine.instantiate(type, name, (text + " " + partOptions).strip()));
  }

  @OptionMetadata(displayName = "preset", description = PRESET_HELP, displayOrder = 1)
  public SelectedTag getPreset() {
    return choices.menu("preset", CommonSettings.PRESET.choices());
  }

  public void setPreset(SelectedTag value) {
    choices.set(CommonSettings.PRESET, value);
  }

  @OptionMetadata(
      displayName = DesignOptions.GROUP,
      description = DesignOptions.GROUP_HELP,
      commandLineParamSynopsis = "-group-attribute <name>",
      displayOrder = 70)
  public String getGroupAttribute() {
    return DesignOptions.of(choices).group();
  }

  public void setGroupAttribute(String name) {
    choices.set(DesignOptions.GROUP, name);
  }

  @OptionMetadata(
      displayName = DesignOptions.TIME,
      description = DesignOptions.TIME_HELP,
      commandLineParamSynopsis = "-time-attribute <name>",
      displayOrder = 71)
  public String getTimeAttribute() {
    return DesignOptions.of(choices).time();
  }

  public void setTimeAttribute(String name) {
    choices.set(DesignOptions.TIME, name);
  }

  @OptionMetadata(
      displayName = DesignOptions.WEIGHTS,
      description = DesignOptions.WEIGHTS_HELP,
      commandLineParamSynopsis = DesignOptions.WEIGHTS_SYNOPSIS,
      displayOrder = 72)
  public SelectedTag getWeights() {
    return DesignOptions.weights(choices);
  }

  public void setWeights(SelectedTag value) {
    choices.set(DesignOptions.WEIGHTS, value);
  }

  @OptionMetadata(
      displayName = "seed",
      description = SEED_HELP,
      commandLineParamSynopsis = "-S <num>",
      displayOrder = 80)
  @Override
  public int getSeed() {
    return choices.seed();
  }

  @Override
  public void setSeed(int seed) {
    choices.setSeed(seed);
  }

  @OptionMetadata(
      displayName = SharedOptions.THREADS_LABEL,
      description = THREADS_HELP,
      displayOrder = 81)
  public int getThreads() {
    return choices.threads();
  }

  public void setThreads(int threads) {
    choices.setThreads(threads);
  }

  /** Hidden from the dialog, because the print-out counts significant digits instead. */
  @ProgrammaticProperty
  @Override
  public int getNumDecimalPlaces() {
    return super.getNumDecimalPlaces();
  }
}
