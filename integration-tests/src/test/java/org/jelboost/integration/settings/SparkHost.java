package org.jelboost.integration.settings;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.spark.GradientProbitBoostClassifier;
import org.jelboost.spark.MeanBoostRegressor;
import org.jelboost.spark.ProbitBoostClassifier;
import org.jelboost.spark.QuantileBoostRegressor;

/** The parameters of Spark's estimators, which need no session. */
record SparkHost() implements Host {
  private static final Map<LearnerType<?>, Supplier<Params>> ESTIMATORS =
      Map.of(
          LearnerType.PROBIT, ProbitBoostClassifier::new,
          LearnerType.GRADIENT_PROBIT, GradientProbitBoostClassifier::new,
          LearnerType.QUANTILE, QuantileBoostRegressor::new,
          LearnerType.MEAN, MeanBoostRegressor::new);

  @Override
  public String nameOf(Setting<?> setting) {
    return setting.javaName();
  }

  /** Leaves out the parameters that name the columns of a frame. */
  @Override
  public Map<String, String> offered(LearnerType<?> type) {
    return Stream.of(ESTIMATORS.get(type).get().params())
        .filter(param -> !param.name().matches(".*Cols?"))
        .collect(toMap(Param::name, param -> param.getClass().getSimpleName()));
  }

  @Override
  public List<String> typesFor(Setting<?> setting) {
    return List.of(
        switch (setting.type()) {
          case WHOLE -> "IntParam";
          case SEED -> "LongParam";
          case NUMBER -> "DoubleParam";
          case NUMBERS -> "DoubleArrayParam";
          case COLUMNS -> "StringArrayParam";
          case FLAG -> "BooleanParam";
          case CHOICE, COLUMN, LABEL -> "Param";
        });
  }

  @Override
  public Map<Setting<?>, Object> implied(LearnerType<?> type) {
    return Map.of(BoostSettings.WEAK_LEARNER, "tree");
  }

  @Override
  public Map<String, String> shownDefaults(LearnerType<?> type) {
    Params estimator = ESTIMATORS.get(type).get();
    return Stream.of(estimator.params())
        .filter(estimator::hasDefault)
        .collect(toMap(Param::name, param -> estimator.getOrDefault(param).toString()));
  }

  @Override
  public Object learner(LearnerType<?> type, Map<Setting<?>, Object> values) {
    Params estimator = ESTIMATORS.get(type).get();
    values.forEach(
        (setting, value) ->
            Host.call(
                estimator,
                "set" + Host.capitalised(nameOf(setting)),
                Host.argument(Object.class, value)));
    return Host.call(estimator, "booster");
  }
}
