package org.jelboost.spark;

import static org.jelboost.spark.Choices.chosen;

import java.util.function.BiFunction;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.jelboost.boost.Booster;
import org.jelboost.boost.WeakLearnerKind;

/** Turns an estimator's parameters into the settings of a booster. */
final class Boosters {
  private enum Preset {
    DEFAULTS,
    PUBLISHED
  }

  private Boosters() {}

  /** The chosen one of two presets, with trees and the parameters that all estimators share. */
  static <B extends Booster<B, ?>> B of(BoostingEstimator<?> from, B defaults, B published) {
    Preset preset = chosen(from, from.preset(), Preset.class).orElse(Preset.DEFAULTS);
    B booster =
        (preset == Preset.PUBLISHED ? published : defaults).withWeakLearner(WeakLearnerKind.TREE);
    booster = with(booster, from, from.rounds(), Integer.class, B::withRounds);
    booster = with(booster, from, from.shrinkage(), Double.class, B::withShrinkage);
    booster = with(booster, from, from.maxDepth(), Integer.class, B::withMaxDepth);
    booster = with(booster, from, from.l2(), Double.class, B::withL2);
    booster = with(booster, from, from.minLeafWeight(), Double.class, B::withMinLeafWeight);
    booster = with(booster, from, from.maxBins(), Integer.class, B::withMaxBins);
    booster = with(booster, from, from.minGain(), Double.class, B::withMinGain);
    booster = with(booster, from, from.randomCuts(), Double.class, B::withRandomCuts);
    booster = with(booster, from, from.columnShare(), Double.class, B::withColumnShare);
    booster = with(booster, from, from.rowShare(), Double.class, B::withRowShare);
    booster = with(booster, from, from.earlyStopping(), Boolean.class, B::withEarlyStopping);
    booster = with(booster, from, from.patience(), Integer.class, B::withPatience);
    booster = with(booster, from, from.tolerance(), Double.class, B::withTolerance);
    booster = with(booster, from, from.seed(), Long.class, B::withSeed);
    return booster;
  }

  /** The booster with a parameter's value, if that was set. Spark types primitives as objects. */
  static <B, T> B with(
      B booster, Params from, Param<Object> param, Class<T> type, BiFunction<B, T, B> setter) {
    return chosen(from, param)
        .map(value -> setter.apply(booster, type.cast(value)))
        .orElse(booster);
  }
}
