package weka.classifiers.meta;

import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link QuantileBoost} its dialog. */
@NullMarked
public final class QuantileBoostBeanInfo extends FormBeanInfo {
  public QuantileBoostBeanInfo() {
    super(QuantileBoost.class, BoostSettings.QUANTILE);
  }
}
