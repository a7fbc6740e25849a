package weka.classifiers.misc;

import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.weka.internal.dialog.FormBeanInfo;
import org.jspecify.annotations.NullMarked;

/** Gives {@link LSVDD} its dialog. */
@NullMarked
public final class LSVDDBeanInfo extends FormBeanInfo {
  public LSVDDBeanInfo() {
    super(LSVDD.class, SvddSettings.TABLE);
  }
}
