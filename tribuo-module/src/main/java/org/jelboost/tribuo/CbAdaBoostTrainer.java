package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.impl.ModelDataCarrier;

/** Trains a classifier by {@link CbAdaBoost}, for labels that may be wrong. */
public final class CbAdaBoostTrainer
    extends BoosterTrainer<Label, BoostedLabelModel, CbAdaBoostTrainer> {

  @Config(description = BoostSettings.NEIGHBOURS_HELP)
  private @Nullable Integer neighbours;

  @Config(description = BoostSettings.NOISE_RATE_HELP)
  private @Nullable Double noiseRate;

  @Config(description = BoostSettings.EMPHASIS_HELP)
  private CbAdaBoost.@Nullable Emphasis emphasis;

  @Config(description = "The metadata key under which each example holds its label's confidence.")
  private @Nullable String confidenceKey;

  @Config(description = BoostSettings.POSITIVE_LABEL_HELP)
  private @Nullable String positiveLabel;

  private CbAdaBoostTrainer() {
    super(BoostedLabelModel.class);
  }

  /** See {@link CbAdaBoost#withDefaults}. */
  public static CbAdaBoostTrainer withDefaults() {
    return new CbAdaBoostTrainer();
  }

  /** See {@link CbAdaBoost#asPublished}. */
  public static CbAdaBoostTrainer asPublished() {
    return withDefaults().published();
  }

  /** See {@link CbAdaBoost#withNeighbours}. */
  public CbAdaBoostTrainer withNeighbours(int count) {
    return with(copy -> copy.neighbours = count);
  }

  /** See {@link CbAdaBoost#withNoiseRate}. */
  public CbAdaBoostTrainer withNoiseRate(double rate) {
    return with(copy -> copy.noiseRate = rate);
  }

  /** See {@link CbAdaBoost#withEmphasis}. */
  public CbAdaBoostTrainer withEmphasis(CbAdaBoost.Emphasis emphasis) {
    return with(copy -> copy.emphasis = emphasis);
  }

  /**
   * Takes the confidences as given instead of estimating them. Every training example holds its
   * own, a number in [0, 1] or its text, in its metadata under {@code key}, so that it follows the
   * example into folds and bootstrap samples.
   */
  public CbAdaBoostTrainer withConfidenceKey(String key) {
    return with(copy -> copy.confidenceKey = key);
  }

  /** See {@link CbAdaBoost#withPositiveLabel}. */
  public CbAdaBoostTrainer withPositiveLabel(String label) {
    return with(copy -> copy.positiveLabel = label);
  }

  /** Boosts a classification trainer. */
  public CbAdaBoostTrainer withWeakLearner(Trainer<Label> trainer) {
    return boosting(null, trainer);
  }

  @Override
  CbAdaBoost learner(long fitSeed) {
    return booster(LearnerType.CB_ADABOOST, fitSeed);
  }

  @Override
  BoostedLabelModel fit(Dataset<Label> examples, long fitSeed, ModelDataCarrier<Label> metadata) {
    CbAdaBoost learner = learner(fitSeed);
    if (confidenceKey != null) {
      learner = learner.withConfidences(confidences(examples.getData(), confidenceKey));
    }
    return new BoostedLabelModel(metadata, learner.fit(Tables.ofLabels(examples)));
  }

  private static double[] confidences(List<Example<Label>> examples, String key) {
    double[] confidences = new double[examples.size()];
    for (int i = 0; i < confidences.length; i++) {
      Object value = examples.get(i).getMetadataValue(key).orElse("nothing");
      try {
        confidences[i] = Double.parseDouble(value.toString());
      } catch (NumberFormatException e) {
        throw new InvalidInputException(
            "example %d must hold a confidence in [0, 1] under the metadata key '%s', but holds %s"
                .formatted(i + 1, key, value),
            e);
      }
    }
    return confidences;
  }
}
