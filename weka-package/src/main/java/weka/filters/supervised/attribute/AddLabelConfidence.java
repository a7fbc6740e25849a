package weka.filters.supervised.attribute;

import static org.jelboost.internal.setting.BoostSettings.NEIGHBOURS_HELP;
import static org.jelboost.internal.setting.BoostSettings.NOISE_RATE_HELP;
import static org.jelboost.internal.setting.CommonSettings.PRESET_HELP;
import static org.jelboost.internal.setting.CommonSettings.SEED_HELP;
import static org.jelboost.internal.setting.CommonSettings.THREADS_HELP;

import java.util.Enumeration;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.noise.LabelAudit;
import org.jelboost.noise.LabelConfidence;
import org.jelboost.weka.WekaData;
import org.jelboost.weka.internal.Choices;
import org.jelboost.weka.internal.CommandLine;
import org.jelboost.weka.internal.DesignOptions;
import org.jelboost.weka.internal.Paper;
import org.jelboost.weka.internal.SharedOptions;
import org.jelboost.weka.internal.WekaCalls;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.SelectedTag;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.WeightedInstancesHandler;
import weka.filters.SimpleBatchFilter;
import weka.filters.SupervisedFilter;
import weka.gui.ProgrammaticProperty;

/**
 * Adds the {@linkplain LabelConfidence confidence} in each label as an attribute before the class.
 * Later batches are rated by what was learnt from the first.
 */
@NullMarked
public final class AddLabelConfidence extends SimpleBatchFilter
    implements SupervisedFilter,
        Randomizable,
        WeightedInstancesHandler,
        TechnicalInformationHandler {
  private static final long serialVersionUID = 1;

  private static final String ATTRIBUTE_NAME = "attribute-name";
  private static final String USUAL_NAME = "label_confidence";

  private Choices choices = new Choices();

  /** Kept because the audit does not serialize, and must be made again after loading. */
  private @Nullable Instances firstBatch;

  /** False in a filter saved before dates were a type, which must go on seeing Weka's numbers. */
  private boolean knowsDates;

  /** False in a filter saved before audits had a model, which must go on rating as it did. */
  private boolean knowsModel;

  private transient @Nullable LabelAudit audit;

  @Override
  public String globalInfo() {
    return SharedOptions.about(
        "Adds the confidence in each label, from 0 to 1, judged by the labels of its "
            + "neighbours and, with the defaults, by a cross-validated model. Sort by it to find labels that may be wrong, or name it as the "
            + "confidence-attribute of CbAdaBoost. It is computed from the class, so no "
            + "classifier should predict from it. String and relational attributes pass "
            + "through unused.",
        getTechnicalInformation());
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Paper.CONDITIONAL_RISK.reference();
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities result = super.getCapabilities();
    result.disableAll();
    result.enableAllAttributes();
    result.enable(Capability.MISSING_VALUES);
    result.enable(Capability.NOMINAL_CLASS);
    result.enable(Capability.MISSING_CLASS_VALUES);
    return result;
  }

  @Override
  protected boolean hasImmediateOutputFormat() {
    return true;
  }

  @Override
  protected Instances determineOutputFormat(Instances input) {
    if (input.attribute(getAttributeName()) != null) {
      throw new InvalidInputException(
          "%s must be new, but the data already has '%s'"
              .formatted(ATTRIBUTE_NAME, getAttributeName()));
    }
    Instances output = new Instances(input, 0);
    output.insertAttributeAt(new Attribute(getAttributeName()), input.classIndex());
    return output;
  }

  @Override
  protected Instances process(Instances batch) throws InterruptedException {
    if (!isFirstBatchDone()) {
      firstBatch = usable(DesignOptions.of(choices).applyTo(batch));
      knowsDates = true;
      knowsModel = true;
      audit = null;
    }
    double[] confidences = WekaCalls.stoppable(() -> confidences(batch));
    int place = batch.classIndex();
    Instances output = new Instances(outputFormatPeek(), batch.size());
    for (int row = 0; row < batch.size(); row++) {
      Instance extended = (Instance) batch.get(row).copy();
      extended.setDataset(null);
      extended.insertAttributeAt(place);
      extended.setValue(place, confidences[row]);
      copyValues(extended, false, batch, outputFormatPeek());
      output.add(extended);
    }
    return output;
  }

  private double[] confidences(Instances batch) {
    if (batch.stream().allMatch(Instance::classIsMissing)) {
      return batch.stream().mapToDouble(Instance::classValue).toArray();
    }
    if (audit == null) {
      LabelConfidence estimator = knowsModel ? estimator() : estimator().byNeighboursAlone();
      audit = estimator.of(table(Objects.requireNonNull(firstBatch)));
    }
    if (!isFirstBatchDone()) {
      return audit.confidences();
    }
    Instances later = usable(DesignOptions.of(choices).applyToLater(batch));
    return audit.rate(table(later)).confidences();
  }

  private static Instances usable(Instances batch) {
    Instances usable = new Instances(batch);
    usable.deleteAttributeType(Attribute.STRING);
    usable.deleteAttributeType(Attribute.RELATIONAL);
    return usable;
  }

  private Table table(Instances usable) {
    Table table = WekaData.toTable(usable);
    for (int index = 0; !knowsDates && index < usable.numAttributes(); index++) {
      if (usable.attribute(index).isDate()) {
        Column numbers = Column.numeric(usable.attribute(index).name());
        table = table.withFeature(numbers, Cells.of(usable.attributeToDoubleArray(index)));
      }
    }
    return table;
  }

  private LabelConfidence estimator() {
    return LearnerType.LABEL_CONFIDENCE.configured(choices::valueOf);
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
    DesignOptions.of(choices);
    estimator();
  }

  private void take(String[] options) throws Exception {
    choices = CommandLine.parse(this, options);
    super.setOptions(options);
  }

  @OptionMetadata(displayName = "neighbours", description = NEIGHBOURS_HELP, displayOrder = 10)
  public String getNeighbours() {
    return choices.text(BoostSettings.NEIGHBOURS);
  }

  public void setNeighbours(String value) {
    choices.set(BoostSettings.NEIGHBOURS, value);
  }

  @ProgrammaticProperty
  public int getNeighboursValue() {
    return choices.wholeValue(BoostSettings.NEIGHBOURS);
  }

  public void setNeighboursValue(int value) {
    choices.setValue(BoostSettings.NEIGHBOURS, value);
  }

  @OptionMetadata(displayName = "noise-rate", description = NOISE_RATE_HELP, displayOrder = 11)
  public String getNoiseRate() {
    return choices.text(BoostSettings.NOISE_RATE);
  }

  public void setNoiseRate(String value) {
    choices.set(BoostSettings.NOISE_RATE, value);
  }

  @ProgrammaticProperty
  public double getNoiseRateValue() {
    return choices.value(BoostSettings.NOISE_RATE);
  }

  public void setNoiseRateValue(double value) {
    choices.setValue(BoostSettings.NOISE_RATE, value);
  }

  @OptionMetadata(
      displayName = ATTRIBUTE_NAME,
      description = "The name of the new attribute.",
      commandLineParamSynopsis = "-attribute-name <name>",
      displayOrder = 12)
  public String getAttributeName() {
    return choices.find(ATTRIBUTE_NAME).orElse(USUAL_NAME);
  }

  public void setAttributeName(String value) {
    choices.set(ATTRIBUTE_NAME, value.equals(USUAL_NAME) ? "" : value);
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

  public static void main(String[] args) {
    runFilter(new AddLabelConfidence(), args);
  }
}
