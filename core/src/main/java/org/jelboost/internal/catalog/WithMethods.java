package org.jelboost.internal.catalog;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.setting.ChoiceWords;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.Svdd;

/**
 * Applies a setting through the public method that a Java user would call: {@code maxDepth} through
 * {@code withMaxDepth}. Finding it by that convention spares a second list of the settings.
 */
final class WithMethods {
  private WithMethods() {}

  @SuppressWarnings("unchecked") // A with method returns a copy of its learner.
  static <L> L call(L learner, Setting<?> setting, Object given) {
    Object value = setting.checked(given);
    if (setting.equals(SvddSettings.KERNEL) || setting.equals(SvddSettings.DEGREE)) {
      Svdd svdd = (Svdd) learner;
      return (L) svdd.withKernel(kernel(svdd, value));
    }
    Method method = find(learner.getClass(), setting);
    try {
      return (L) method.invoke(learner, argument(setting, method.getParameterTypes()[0], value));
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(method + " is closed", e);
    }
  }

  private static Method find(Class<?> learner, Setting<?> setting) {
    String name = "with" + setting.javaName();
    boolean choice = setting.type() == Setting.Type.CHOICE;
    return Stream.of(learner.getMethods())
        .filter(method -> method.getName().equalsIgnoreCase(name))
        .filter(method -> method.getParameterTypes()[0].isEnum() == choice)
        .findFirst()
        .orElseThrow(() -> new LinkageError(learner + " has no method for " + setting.name()));
  }

  private static Object argument(Setting<?> setting, Class<?> parameter, Object value) {
    return switch (setting.type()) {
      case CHOICE ->
          ChoiceWords.choice(setting.name(), List.of(parameter.getEnumConstants()), (String) value);
      case NUMBERS -> ((List<?>) value).stream().mapToDouble(Double.class::cast).toArray();
      case COLUMNS -> ((List<?>) value).stream().map(String.class::cast).toArray(String[]::new);
      case WHOLE, SEED, NUMBER, FLAG, COLUMN, LABEL -> value;
    };
  }

  /** In Java a kernel is one object, where hosts give its name and then its degree. */
  private static Kernel kernel(Svdd soFar, Object nameOrDegree) {
    if (nameOrDegree instanceof Integer degree) {
      if (soFar.kernel().degree().isEmpty()) {
        throw new InvalidInputException("degree needs kernel=polynomial");
      }
      return Kernel.polynomial(degree);
    }
    return switch ((String) nameOrDegree) {
      case "linear" -> Kernel.linear();
      case "polynomial" -> Kernel.polynomial(Kernel.DEFAULT_DEGREE);
      default -> Kernel.gaussian();
    };
  }
}
