package weka.classifiers.functions;

import org.jelboost.internal.setting.DensityRatioSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link DensityRatio} its dialog. */
@NullMarked
public final class DensityRatioBeanInfo extends FormBeanInfo {
  public DensityRatioBeanInfo() {
    super(DensityRatio.class, DensityRatioSettings.TABLE);
  }
}
