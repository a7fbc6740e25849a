package weka.filters.supervised.attribute;

import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link AddLabelConfidence} its dialog. */
@NullMarked
public final class AddLabelConfidenceBeanInfo extends FormBeanInfo {
  public AddLabelConfidenceBeanInfo() {
    super(AddLabelConfidence.class, BoostSettings.LABEL_CONFIDENCE);
  }
}
