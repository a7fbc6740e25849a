package org.jelboost.integration.settings;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.ChoiceWords;
import org.jelboost.internal.setting.Setting;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** One way in which users set a learner up, driven as they would drive it. */
interface Host {
  /** What the host calls a setting. */
  String nameOf(Setting<?> setting);

  /** All that the host lets a user set in a learner: by name, the type in the host's own terms. */
  Map<String, String> offered(LearnerType<?> type) throws Exception;

  /** What {@link #offered} may give as the type of a setting. */
  List<String> typesFor(Setting<?> setting);

  /** The learner of core that the host builds from these values. */
  Object learner(LearnerType<?> type, Map<Setting<?>, Object> values) throws Exception;

  /** What the host passes to core even if the user says nothing. */
  default Map<Setting<?>, Object> implied(LearnerType<?> type) {
    return Map.of();
  }

  /** By name, the values that the host shows for settings that were left alone. */
  default Map<String, String> shownDefaults(LearnerType<?> type) throws Exception {
    return Map.of();
  }

  /** The method of this name, whatever its access. */
  static Method method(Object owner, String name) {
    return ReflectionSupport.findMethods(
            owner.getClass(), each -> each.getName().equals(name), HierarchyTraversalMode.BOTTOM_UP)
        .get(0);
  }

  static Object call(Object owner, String name, Object... arguments) {
    return ReflectionSupport.invokeMethod(method(owner, name), owner, arguments);
  }

  static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** A value as it is typed. */
  static String text(Object value) {
    return value instanceof List<?> list
        ? String.join(",", list.stream().map(Object::toString).toList())
        : value.toString();
  }

  /** A value as a setter with this parameter takes it. */
  static Object argument(Class<?> parameter, Object value) {
    if (value instanceof List<?> list) {
      return list.get(0) instanceof String
          ? list.stream().map(Object::toString).toArray(String[]::new)
          : list.stream().mapToDouble(Double.class::cast).toArray();
    }
    return parameter.isEnum()
        ? ChoiceWords.choice("a choice", List.of(parameter.getEnumConstants()), (String) value)
        : value;
  }
}
