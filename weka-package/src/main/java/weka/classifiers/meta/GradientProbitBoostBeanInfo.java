package weka.classifiers.meta;

import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link GradientProbitBoost} its dialog. */
@NullMarked
public final class GradientProbitBoostBeanInfo extends FormBeanInfo {
  public GradientProbitBoostBeanInfo() {
    super(GradientProbitBoost.class, BoostSettings.GRADIENT_PROBIT);
  }
}
