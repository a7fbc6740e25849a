package org.jelboost.weka.internal;

import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedModel;
import org.jelboost.data.Table;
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

  protected static final String ROUNDS = "rounds";
  protected static final String SHRINKAGE = "shrinkage";
  protected static final String EARLY_STOPPING = "early-stopping";
  protected static final String PATIENCE = "patience";
  protected static final String TOLERANCE = "tolerance";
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
      displayName = ROUNDS,
      description =
          "The number of rounds, at least 1; with early stopping, the most that may be taken.",
      commandLineParamSynopsis = "-I <num>",
      displayOrder = 20)
  public String getRounds() {
    return choices().text(ROUNDS);
  }

  public void setRounds(String value) {
    choices().set(ROUNDS, value);
  }

  @OptionMetadata(
      displayName = SHRINKAGE,
      description =
          "The factor on every step, above 0 and at most 1. Smaller ones need more rounds"
              + " and tend to fit better.",
      commandLineParamSynopsis = "-H <num>",
      displayOrder = 21)
  public String getShrinkage() {
    return choices().text(SHRINKAGE);
  }

  public void setShrinkage(String value) {
    choices().set(SHRINKAGE, value);
  }

  @OptionMetadata(
      displayName = EARLY_STOPPING,
      description = "Whether held-out rows choose the number of rounds.",
      commandLineParamSynopsis = "-early-stopping <true|false>",
      displayOrder = 22)
  public SelectedTag getEarlyStopping() {
    return choices().tag(EARLY_STOPPING, Choices.SWITCH);
  }

  public void setEarlyStopping(SelectedTag value) {
    choices().set(EARLY_STOPPING, value);
  }

  @OptionMetadata(
      displayName = PATIENCE,
      description =
          "How many rounds without progress on held-out rows end a fit that stops early, "
              + "at least 1.",
      commandLineParamSynopsis = "-patience <num>",
      displayOrder = 23)
  public String getPatience() {
    return choices().text(PATIENCE);
  }

  public void setPatience(String value) {
    choices().set(PATIENCE, value);
  }

  @OptionMetadata(
      displayName = TOLERANCE,
      description =
          "Ends the fit when a round lowers the mean training loss by less than this, or "
              + "0 for never.",
      commandLineParamSynopsis = "-tolerance <num>",
      displayOrder = 24)
  public String getTolerance() {
    return choices().text(TOLERANCE);
  }

  public void setTolerance(String value) {
    choices().set(TOLERANCE, value);
  }
}
