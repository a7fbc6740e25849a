package org.jelboost.weka.internal;

import static org.jelboost.internal.setting.BoostSettings.EARLY_STOPPING_HELP;
import static org.jelboost.internal.setting.BoostSettings.PATIENCE_HELP;
import static org.jelboost.internal.setting.BoostSettings.ROUNDS_HELP;
import static org.jelboost.internal.setting.BoostSettings.SHRINKAGE_HELP;
import static org.jelboost.internal.setting.BoostSettings.TOLERANCE_HELP;

import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedModel;
import org.jelboost.data.Table;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.model.Fit;
import org.jelboost.model.IterativeLearner;
import org.jspecify.annotations.Nullable;
import weka.classifiers.IterativeClassifier;
import weka.classifiers.Sourcable;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.gui.ProgrammaticProperty;

/**
 * A learner that improves its model round by round.
 *
 * @param <M> the kind of model
 */
public abstract class StepwiseAdapter<M extends BoostedModel> extends LearnerAdapter<M>
    implements IterativeClassifier, AdditionalMeasureProducer, Sourcable {
  private static final long serialVersionUID = 1;

  private static final String MEASURE_ROUNDS = "measureNumIterations";

  private record Running<M extends BoostedModel>(Fit<M> fit, Instances header) {}

  private transient @Nullable Running<M> running;

  @Override
  protected abstract IterativeLearner<M> learner();

  protected Fit<M> start(Table table) {
    return learner().start(table);
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    try {
      initializeClassifier(data);
      boolean going = true;
      while (going) {
        going = next();
      }
      done();
    } finally {
      running = null;
    }
  }

  @Override
  public void initializeClassifier(Instances data) throws Exception {
    running = null;
    Table table = admit(data);
    running = new Running<>(WekaCalls.stoppable(() -> start(table)), new Instances(data, 0));
  }

  @Override
  public boolean next() throws InterruptedException {
    if (running == null) {
      return false;
    }
    forget();
    return WekaCalls.stoppable(running.fit()::step);
  }

  /** Keeps the model, and lets go of the training data. */
  @Override
  public void done() {
    catchUp();
    running = null;
  }

  @Override
  final Optional<Fitted<M>> current() {
    catchUp();
    return super.current();
  }

  /** Assembling a model takes time in proportion to its size, so it waits until one is needed. */
  private void catchUp() {
    Running<M> unfinished = running;
    if (unfinished != null) {
      synchronized (this) {
        if (super.current().isEmpty()) {
          adopt(unfinished.fit().model(), unfinished.header());
        }
      }
    }
  }

  /** A copy made between rounds has the model so far, and takes no further rounds. */
  protected final Object writeReplace() {
    catchUp();
    return this;
  }

  @ProgrammaticProperty
  @Override
  public boolean getResume() {
    return false;
  }

  @Override
  public void setResume(boolean resume) {
    if (resume) {
      throw new InvalidInputException(
          "resume must be false, because a finished model keeps no training data; build again with more rounds, which repeats the earlier ones");
    }
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return Collections.enumeration(List.of(MEASURE_ROUNDS));
  }

  @Override
  public double getMeasure(String name) {
    if (!name.equalsIgnoreCase(MEASURE_ROUNDS)) {
      throw new IllegalArgumentException(
          "the measure must be " + MEASURE_ROUNDS + ", but is " + name);
    }
    return core().rounds();
  }

  @Override
  public String toSource(String className) {
    return JavaSource.of(built(), className);
  }

  @OptionMetadata(
      displayName = "rounds",
      description = ROUNDS_HELP,
      commandLineParamSynopsis = "-I <num>",
      displayOrder = 20)
  public String getRounds() {
    return choices().text(BoostSettings.ROUNDS);
  }

  public void setRounds(String value) {
    choices().set(BoostSettings.ROUNDS, value);
  }

  @ProgrammaticProperty
  public int getRoundsValue() {
    return choices().wholeValue(BoostSettings.ROUNDS);
  }

  public void setRoundsValue(int value) {
    choices().setValue(BoostSettings.ROUNDS, value);
  }

  @OptionMetadata(
      displayName = "shrinkage",
      description = SHRINKAGE_HELP,
      commandLineParamSynopsis = "-H <num>",
      displayOrder = 21)
  public String getShrinkage() {
    return choices().text(BoostSettings.SHRINKAGE);
  }

  public void setShrinkage(String value) {
    choices().set(BoostSettings.SHRINKAGE, value);
  }

  @ProgrammaticProperty
  public double getShrinkageValue() {
    return choices().value(BoostSettings.SHRINKAGE);
  }

  public void setShrinkageValue(double value) {
    choices().setValue(BoostSettings.SHRINKAGE, value);
  }

  @OptionMetadata(
      displayName = "early-stopping",
      description = EARLY_STOPPING_HELP,
      displayOrder = 22)
  public SelectedTag getEarlyStopping() {
    return choices().tag(BoostSettings.EARLY_STOPPING);
  }

  public void setEarlyStopping(SelectedTag value) {
    choices().set(BoostSettings.EARLY_STOPPING, value);
  }

  @OptionMetadata(displayName = "patience", description = PATIENCE_HELP, displayOrder = 23)
  public String getPatience() {
    return choices().text(BoostSettings.PATIENCE);
  }

  public void setPatience(String value) {
    choices().set(BoostSettings.PATIENCE, value);
  }

  @ProgrammaticProperty
  public int getPatienceValue() {
    return choices().wholeValue(BoostSettings.PATIENCE);
  }

  public void setPatienceValue(int value) {
    choices().setValue(BoostSettings.PATIENCE, value);
  }

  @OptionMetadata(displayName = "tolerance", description = TOLERANCE_HELP, displayOrder = 24)
  public String getTolerance() {
    return choices().text(BoostSettings.TOLERANCE);
  }

  public void setTolerance(String value) {
    choices().set(BoostSettings.TOLERANCE, value);
  }

  @ProgrammaticProperty
  public double getToleranceValue() {
    return choices().value(BoostSettings.TOLERANCE);
  }

  public void setToleranceValue(double value) {
    choices().setValue(BoostSettings.TOLERANCE, value);
  }
}
