package org.jelboost.weka.internal.dialog;

import java.beans.BeanDescriptor;
import java.beans.BeanInfo;
import java.beans.SimpleBeanInfo;
import org.jelboost.internal.setting.SettingTable;

/** Has Weka edit a class with an {@link OptionsForm}. Its properties are found as usual. */
public abstract class FormBeanInfo extends SimpleBeanInfo {
  private static final String TABLE = "settings";

  private final BeanDescriptor descriptor;

  /** Weka finds a subclass by its name, which must be that of {@code owner} and BeanInfo. */
  protected FormBeanInfo(Class<?> owner, SettingTable table) {
    descriptor = new BeanDescriptor(owner, OptionsForm.class);
    descriptor.setValue(TABLE, table);
  }

  @Override
  public final BeanDescriptor getBeanDescriptor() {
    return descriptor;
  }

  static SettingTable tableOf(BeanInfo info) {
    return (SettingTable) info.getBeanDescriptor().getValue(TABLE);
  }
}
