package weka.classifiers.meta;

import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link ProbitBoost} its dialog. */
@NullMarked
public final class ProbitBoostBeanInfo extends FormBeanInfo {
  public ProbitBoostBeanInfo() {
    super(ProbitBoost.class, BoostSettings.PROBIT);
  }
}
