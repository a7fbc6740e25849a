package org.jelboost.weka.internal.dialog;

import java.beans.BeanInfo;
import java.beans.PropertyDescriptor;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.weka.internal.Choices;
import org.jelboost.weka.internal.CommandLine;
import org.jelboost.weka.internal.OptionGuide;
import org.jelboost.weka.internal.OptionGuide.Page;
import org.jelboost.weka.internal.WekaCalls;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.gui.ProgrammaticProperty;

/**
 * One property of the object that is being edited.
 *
 * @param name that of its option
 */
record Property(
    Object owner, PropertyDescriptor descriptor, String name, String label, String help) {
  /** The properties that Weka itself would list, in the order of the guide. */
  static List<Property> allOf(Object owner, BeanInfo info) {
    return Stream.of(info.getPropertyDescriptors())
        .filter(each -> each.getReadMethod() != null && each.getWriteMethod() != null)
        .filter(each -> !each.getReadMethod().isAnnotationPresent(ProgrammaticProperty.class))
        .filter(each -> !each.getPropertyType().isArray())
        .map(each -> of(owner, each))
        .sorted(Comparator.comparing(Property::name, OptionGuide.ORDER))
        .toList();
  }

  private static Property of(Object owner, PropertyDescriptor descriptor) {
    OptionMetadata option = descriptor.getReadMethod().getAnnotation(OptionMetadata.class);
    if (option != null) {
      return new Property(
          owner,
          descriptor,
          CommandLine.nameOf(option),
          option.displayName(),
          CommandLine.helpOf(option));
    }
    String name = descriptor.getName();
    Object tip =
        WekaCalls.unchecked(name, () -> owner.getClass().getMethod(name + "TipText").invoke(owner));
    return new Property(owner, descriptor, name, name, tip.toString());
  }

  Page page() {
    return OptionGuide.of(name).map(OptionGuide::page).orElse(Page.ADVANCED);
  }

  Class<?> type() {
    return descriptor.getPropertyType();
  }

  Object get() {
    return WekaCalls.unchecked(name, () -> descriptor.getReadMethod().invoke(owner));
  }

  void set(Object value) {
    WekaCalls.unchecked(name, () -> descriptor.getWriteMethod().invoke(owner, value));
  }

  /** The value as its control shows it; empty while it is left to the preset. */
  Optional<String> text() {
    Object value = get();
    String text =
        value instanceof SelectedTag menu ? menu.getSelectedTag().getReadable() : value.toString();
    return Optional.of(text).filter(shown -> !shown.equals(Choices.FROM_PRESET));
  }
}
