package org.jelboost.integration.settings;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.Setting;
import org.junit.platform.commons.support.ReflectionSupport;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.filters.Filter;

/** Weka, through the properties of its dialog or else through its command line. */
record WekaHost(boolean dialog) implements Host {
  private static final String FROM_PRESET = "from preset";
  private static final Map<LearnerType<?>, String> CLASSES =
      Map.of(
          LearnerType.PROBIT, "classifiers.meta.ProbitBoost",
          LearnerType.GRADIENT_PROBIT, "classifiers.meta.GradientProbitBoost",
          LearnerType.CB_ADABOOST, "classifiers.meta.CbAdaBoost",
          LearnerType.QUANTILE, "classifiers.meta.QuantileBoost",
          LearnerType.LINEAR_QUANTILE, "classifiers.functions.LinearQuantile",
          LearnerType.MEAN, "classifiers.meta.MeanBoost",
          LearnerType.SVDD, "classifiers.misc.LSVDD",
          LearnerType.DENSITY_RATIO, "classifiers.functions.DensityRatio",
          LearnerType.LABEL_CONFIDENCE, "filters.supervised.attribute.AddLabelConfidence");

  /** Weka's users know the penalty of a support vector method as -C. */
  @Override
  public String nameOf(Setting<?> setting) {
    return setting.name().equals("c") ? "C" : setting.name();
  }

  @Override
  public Map<String, String> offered(LearnerType<?> type) throws Exception {
    OptionHandler handler = create(type);
    Map<String, String> types = new HashMap<>();
    properties(handler).forEach((name, property) -> types.put(name, typeOf(handler, property)));
    return types;
  }

  private static String typeOf(Object handler, PropertyDescriptor property) {
    return read(handler, property) instanceof SelectedTag menu
        ? Stream.of(menu.getTags())
            .map(Tag::getReadable)
            .filter(entry -> !entry.equals(FROM_PRESET) && !entry.equals("weka"))
            .toList()
            .toString()
        : property.getPropertyType().getSimpleName();
  }

  /** Numbers are text, so that they can read "from preset". Randomizable makes the seed an int. */
  @Override
  public List<String> typesFor(Setting<?> setting) {
    return switch (setting.type()) {
      case WHOLE -> List.of("String", "int");
      case SEED -> List.of("int");
      case NUMBER, NUMBERS, COLUMN, COLUMNS, LABEL -> List.of("String");
      case FLAG, CHOICE -> List.of(setting.choices().toString());
    };
  }

  @Override
  public Map<String, String> shownDefaults(LearnerType<?> type) throws Exception {
    OptionHandler handler = create(type);
    Map<String, String> shown = new HashMap<>();
    properties(handler)
        .forEach(
            (name, property) -> {
              Object value = read(handler, property);
              shown.put(
                  name,
                  value instanceof SelectedTag menu
                      ? menu.getSelectedTag().getReadable()
                      : value.toString());
            });
    shown.values().removeIf(FROM_PRESET::equals);
    return shown;
  }

  @Override
  public Object learner(LearnerType<?> type, Map<Setting<?>, Object> values) throws Exception {
    OptionHandler handler = create(type);
    if (dialog) {
      Map<String, PropertyDescriptor> properties = properties(handler);
      values.forEach(
          (setting, value) -> write(handler, properties.get(nameOf(setting)), Host.text(value)));
    } else {
      List<String> options = new ArrayList<>();
      values.forEach(
          (setting, value) -> Collections.addAll(options, "-" + nameOf(setting), Host.text(value)));
      handler.setOptions(options.toArray(String[]::new));
    }
    // Weka copies a configuration through its options, so they must carry all of it.
    OptionHandler copy = create(type);
    copy.setOptions(handler.getOptions());
    return Host.call(copy, copy instanceof Filter ? "estimator" : "learner");
  }

  private static void write(Object handler, PropertyDescriptor property, String text) {
    Object earlier = read(handler, property);
    Object value = earlier instanceof Integer ? Integer.valueOf(text) : text;
    if (earlier instanceof SelectedTag menu) {
      Tag entry =
          Stream.of(menu.getTags())
              .filter(tag -> tag.getReadable().equals(text))
              .findAny()
              .orElseThrow();
      value = new SelectedTag(entry.getID(), menu.getTags());
    }
    ReflectionSupport.invokeMethod(property.getWriteMethod(), handler, value);
  }

  private static Object read(Object handler, PropertyDescriptor property) {
    return ReflectionSupport.invokeMethod(property.getReadMethod(), handler);
  }

  private static Map<String, PropertyDescriptor> properties(Object handler) throws Exception {
    Map<String, PropertyDescriptor> byName = new HashMap<>();
    for (PropertyDescriptor each :
        Introspector.getBeanInfo(handler.getClass()).getPropertyDescriptors()) {
      OptionMetadata option =
          each.getWriteMethod() == null || each.getReadMethod() == null
              ? null
              : each.getReadMethod().getAnnotation(OptionMetadata.class);
      if (option != null) {
        byName.put(option.displayName().split(" ", 2)[0], each);
      }
    }
    return byName;
  }

  private static OptionHandler create(LearnerType<?> type) throws Exception {
    return Class.forName("weka." + CLASSES.get(type))
        .asSubclass(OptionHandler.class)
        .getConstructor()
        .newInstance();
  }
}
