package weka.classifiers.meta;

import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link MeanBoost} its dialog. */
@NullMarked
public final class MeanBoostBeanInfo extends FormBeanInfo {
  public MeanBoostBeanInfo() {
    super(MeanBoost.class, BoostSettings.MEAN);
  }
}
