package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.model.Learner;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.Tribuo;
import org.tribuo.WeightedExamples;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;

/**
 * What all of jelboost's trainers share. It cannot be extended outside this package.
 *
 * <p>A trainer starts from a preset, {@code withDefaults()} or {@code asPublished()}. Each {@code
 * with} method returns a new trainer in which one setting is fixed, and refuses a value outside its
 * range with an {@link InvalidInputException}. A setting left alone, in Java or in a configuration
 * file, takes the preset's value, which can depend on the data.
 *
 * <p>The first invocation uses the seed itself, and so gives the model that core gives. Later ones
 * derive their seeds from it and their number. Several threads may train at once.
 *
 * @param <T> the output
 * @param <M> the model
 * @param <S> the trainer itself
 */
public abstract class JelboostTrainer<
        T extends Output<T>, M extends JelboostModel<T>, S extends JelboostTrainer<T, M, S>>
    implements Trainer<T>, WeightedExamples, Cloneable {

  enum Preset {
    DEFAULTS,
    PUBLISHED
  }

  @Config(description = CommonSettings.PRESET_HELP)
  Preset preset = Preset.DEFAULTS;

  @Config(description = CommonSettings.SEED_HELP)
  long seed = Seeds.DEFAULT;

  @Config(description = CommonSettings.THREADS_HELP)
  @Nullable Integer threads;

  @Config(description = "The metadata key or the feature that holds each example's group.")
  @Nullable String groups;

  @Config(description = "The metadata key or the feature that holds each example's time.")
  @Nullable String time;

  @Config(description = "Whether even whole example weights are sampling weights, not counts.")
  @Nullable Boolean samplingWeights;

  int invocations;

  private final Class<M> modelClass;

  JelboostTrainer(Class<M> modelClass) {
    this.modelClass = modelClass;
  }

  /** The configured learner of core. Building it is what validates the settings. */
  abstract Learner<?> learner(long fitSeed);

  abstract M fit(Dataset<T> examples, long fitSeed, ModelDataCarrier<T> metadata);

  /** The seed of everything random. */
  public final S withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** The most threads for a fit; 0 means one for each core. The model does not depend on it. */
  public final S withThreads(int threads) {
    return with(copy -> copy.threads = threads);
  }

  /**
   * Holds out whole groups, such as patients, wherever the learner holds out examples. A group
   * feature is not learnt from, and prediction needs no group.
   *
   * @param name a metadata key, or else a feature or the indicators {@code name@level}
   */
  public final S withGroups(String name) {
    return with(copy -> copy.groups = name);
  }

  /**
   * Holds out the later examples wherever the learner holds out some. A time feature is still
   * learnt from.
   *
   * @param name a metadata key that holds numbers or dates, or else a feature
   */
  public final S withTime(String name) {
    return with(copy -> copy.time = name);
  }

  /** Takes even whole example weights as sampling weights, whose scale means nothing. */
  public final S withSamplingWeights() {
    return with(copy -> copy.samplingWeights = true);
  }

  final DesignSource design() {
    return new DesignSource(groups, time, Boolean.TRUE.equals(samplingWeights));
  }

  /** Validates the settings that a configuration file gave. */
  @Override
  public final void postConfig() {
    try {
      learner(seed);
    } catch (InvalidInputException e) {
      throw new PropertyException(e, getClass().getSimpleName(), "", e.getMessage());
    }
  }

  @Override
  public final M train(Dataset<T> examples) {
    return train(examples, Map.of());
  }

  @Override
  public final M train(Dataset<T> examples, Map<String, Provenance> runProvenance) {
    return train(examples, runProvenance, INCREMENT_INVOCATION_COUNT);
  }

  @Override
  public final M train(
      Dataset<T> examples, Map<String, Provenance> runProvenance, int invocationCount) {
    if (examples.size() == 0) {
      throw new InvalidInputException("there is nothing to learn from: the dataset is empty");
    }
    Dataset<T> shown = design().shown(examples);
    TrainerProvenance trainer;
    int invocation;
    synchronized (this) {
      if (invocationCount != INCREMENT_INVOCATION_COUNT) {
        setInvocationCount(invocationCount);
      }
      trainer = getProvenance();
      invocation = invocations++;
    }
    ModelProvenance provenance =
        new ModelProvenance(
            modelClass.getName(),
            OffsetDateTime.now(ZoneOffset.UTC),
            examples.getProvenance(),
            trainer,
            Gaps.forTraining(shown.getFeatureIDMap()).recordedIn(runProvenance));
    ModelDataCarrier<T> metadata =
        new ModelDataCarrier<>(
            getClass().getSimpleName().replace("Trainer", ""),
            provenance,
            shown.getFeatureIDMap(),
            examples.getOutputIDInfo(),
            examples.getOutputFactory() instanceof LabelFactory,
            Tribuo.VERSION);
    return fit(shown, invocation == 0 ? seed : Seeds.derive(seed, invocation), metadata);
  }

  @Override
  public final synchronized int getInvocationCount() {
    return invocations;
  }

  @Override
  public final synchronized void setInvocationCount(int invocationCount) {
    invocations = Checks.atLeast("the invocation count", invocationCount, 0);
  }

  /** The preset, the seed and the settings that were given. */
  @Override
  public final TrainerProvenance getProvenance() {
    return GivenSettings.provenanceOf(this);
  }

  @Override
  public final String toString() {
    return GivenSettings.describe(this);
  }

  /** The learner with the value of each field that bears the name of one of its settings. */
  final <L> L configured(LearnerType<L> type, long fitSeed) {
    Map<String, Object> given = GivenSettings.valuesOf(this);
    given.put(CommonSettings.SEED.javaName(), fitSeed);
    return type.configured(setting -> Optional.ofNullable(given.get(setting.javaName())));
  }

  final S published() {
    return with(copy -> copy.preset = Preset.PUBLISHED);
  }

  /** A validated copy that has not been invoked yet. */
  @SuppressWarnings("unchecked") // Every subclass names itself as S.
  final S with(Consumer<S> change) {
    try {
      S copy = (S) super.clone();
      copy.invocations = 0;
      change.accept(copy);
      copy.learner(copy.seed);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
