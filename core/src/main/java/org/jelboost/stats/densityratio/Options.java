package org.jelboost.stats.densityratio;

import java.util.function.DoubleUnaryOperator;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.DensityRatioSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingValues;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link DensityRatio}: those of its table, and two that only Java can give. */
record Options(
    SettingValues values, @Nullable DoubleUnaryOperator indexRatio, DensityRatio.Method method) {
  boolean has(Setting<?> setting) {
    return values.find(setting).isPresent();
  }

  double ridge() {
    return values.get(DensityRatioSettings.RIDGE);
  }

  double power() {
    return values.get(DensityRatioSettings.POWER);
  }

  int threads() {
    return values.get(CommonSettings.THREADS);
  }
}
