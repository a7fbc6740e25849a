package org.jelboost.internal.catalog;

import static org.jelboost.internal.setting.CommonSettings.PRESET;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.DensityRatioSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingTable;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.noise.LabelConfidence;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.svdd.Svdd;

/**
 * A learner's two presets, and the table of what can be set in them.
 *
 * @param <L> the learner
 */
public record LearnerType<L>(SettingTable table, L defaults, L published) {
  public static final LearnerType<ProbitBoost> PROBIT =
      new LearnerType<>(
          BoostSettings.PROBIT, ProbitBoost.withDefaults(), ProbitBoost.asPublished());
  public static final LearnerType<GradientProbitBoost> GRADIENT_PROBIT =
      new LearnerType<>(
          BoostSettings.GRADIENT_PROBIT,
          GradientProbitBoost.withDefaults(),
          GradientProbitBoost.asPublished());
  public static final LearnerType<CbAdaBoost> CB_ADABOOST =
      new LearnerType<>(
          BoostSettings.CB_ADABOOST, CbAdaBoost.withDefaults(), CbAdaBoost.asPublished());
  public static final LearnerType<QuantileBoost> QUANTILE =
      new LearnerType<>(
          BoostSettings.QUANTILE, QuantileBoost.withDefaults(), QuantileBoost.asPublished());
  public static final LearnerType<LinearQuantile> LINEAR_QUANTILE =
      new LearnerType<>(
          BoostSettings.LINEAR_QUANTILE,
          LinearQuantile.withDefaults(),
          LinearQuantile.asPublished());
  public static final LearnerType<MeanBoost> MEAN =
      new LearnerType<>(BoostSettings.MEAN, MeanBoost.withDefaults(), MeanBoost.asPublished());
  public static final LearnerType<Svdd> SVDD =
      new LearnerType<>(SvddSettings.TABLE, Svdd.withDefaults(), Svdd.asPublished());
  public static final LearnerType<DensityRatio> DENSITY_RATIO =
      new LearnerType<>(
          DensityRatioSettings.TABLE, DensityRatio.withDefaults(), DensityRatio.asPublished());
  public static final LearnerType<LabelConfidence> LABEL_CONFIDENCE =
      new LearnerType<>(
          BoostSettings.LABEL_CONFIDENCE,
          LabelConfidence.withDefaults(),
          LabelConfidence.asPublished());

  public static final List<LearnerType<?>> ALL =
      List.of(
          PROBIT,
          GRADIENT_PROBIT,
          CB_ADABOOST,
          QUANTILE,
          LINEAR_QUANTILE,
          MEAN,
          SVDD,
          DENSITY_RATIO,
          LABEL_CONFIDENCE);

  /** The preset, and then the rows of the table. */
  public List<Setting<?>> settings() {
    return Stream.concat(Stream.of(PRESET), table.settings().stream()).toList();
  }

  /**
   * The learner that a host's user asked for.
   *
   * @param given a setting's value in a form that {@link Setting#checked} takes; empty if it was
   *     left alone
   * @throws InvalidInputException if a value is refused
   */
  public L configured(Function<Setting<?>, Optional<?>> given) {
    boolean asPublished = given.apply(PRESET).map(PRESET::checked).equals(Optional.of("published"));
    L learner = asPublished ? published : defaults;
    for (Setting<?> setting : table.settings()) {
      Optional<?> value = given.apply(setting);
      learner = value.isEmpty() ? learner : WithMethods.call(learner, setting, value.get());
    }
    return learner;
  }
}
