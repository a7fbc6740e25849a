package weka.classifiers.meta;

import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link CbAdaBoost} its dialog. */
@NullMarked
public final class CbAdaBoostBeanInfo extends FormBeanInfo {
  public CbAdaBoostBeanInfo() {
    super(CbAdaBoost.class, BoostSettings.CB_ADABOOST);
  }
}
