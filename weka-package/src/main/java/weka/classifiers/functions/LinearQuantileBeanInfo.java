package weka.classifiers.functions;

import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link LinearQuantile} its dialog. */
@NullMarked
public final class LinearQuantileBeanInfo extends FormBeanInfo {
  public LinearQuantileBeanInfo() {
    super(LinearQuantile.class, BoostSettings.LINEAR_QUANTILE);
  }
}
