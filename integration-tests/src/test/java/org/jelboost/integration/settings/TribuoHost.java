package org.jelboost.integration.settings;

import static java.util.stream.Collectors.toMap;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.Configurable;
import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.config.PropertySheet;
import com.oracle.labs.mlrg.olcut.config.property.ListProperty;
import com.oracle.labs.mlrg.olcut.config.property.Property;
import com.oracle.labs.mlrg.olcut.config.property.SimpleProperty;
import com.oracle.labs.mlrg.olcut.provenance.PrimitiveProvenance;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.svdd.Svdd;
import org.junit.platform.commons.support.ReflectionSupport;
import org.tribuo.Trainer;

/** Tribuo, through a configuration or else through a trainer's {@code with} methods. */
record TribuoHost(boolean configuration) implements Host {
  @Override
  public String nameOf(Setting<?> setting) {
    return setting.javaName();
  }

  @Override
  public Map<String, String> offered(LearnerType<?> type) throws Exception {
    return PropertySheet.getAllFields(trainerClass(type)).stream()
        .filter(field -> field.isAnnotationPresent(Config.class))
        .collect(toMap(Field::getName, TribuoHost::typeOf));
  }

  private static String typeOf(Field field) {
    return field.getType().isEnum()
        ? List.of(field.getType().getEnumConstants()).toString()
        : field.getGenericType().getTypeName().replaceAll("java\\.\\w+\\.", "");
  }

  @Override
  public List<String> typesFor(Setting<?> setting) {
    return List.of(
        switch (setting.type()) {
          case WHOLE -> "Integer";
          case SEED -> "long";
          case NUMBER -> "Double";
          case NUMBERS -> "List<Double>";
          case COLUMNS -> "List<String>";
          case FLAG -> "Boolean";
          case CHOICE -> constant(setting.choices());
          case COLUMN, LABEL -> "String";
        });
  }

  @Override
  public Map<Setting<?>, Object> implied(LearnerType<?> type) {
    return Map.of(CommonSettings.SEED, type.table().defaults().get(CommonSettings.SEED));
  }

  @Override
  public Object learner(LearnerType<?> type, Map<Setting<?>, Object> values) throws Exception {
    Trainer<?> trainer =
        (Trainer<?>) (configuration ? lookedUp(type, values) : inJava(type, values));
    var seed =
        (PrimitiveProvenance<?>) trainer.getProvenance().getConfiguredParameters().get("seed");
    return Host.call(trainer, "learner", seed.getValue());
  }

  private Object lookedUp(LearnerType<?> type, Map<Setting<?>, Object> values) throws Exception {
    ConfigurationData data = new ConfigurationData("trainer", trainerClass(type).getName());
    values.forEach((setting, value) -> data.add(nameOf(setting), property(setting, value)));
    try (ConfigurationManager manager = new ConfigurationManager()) {
      manager.addConfiguration(data);
      return manager.lookup("trainer");
    }
  }

  private static Property property(Setting<?> setting, Object value) {
    if (value instanceof List<?> list) {
      return ListProperty.createFromStringList(list.stream().map(Object::toString).toList());
    }
    return new SimpleProperty(
        setting.type() == Setting.Type.CHOICE ? constant(value) : value.toString());
  }

  private static Object inJava(LearnerType<?> type, Map<Setting<?>, Object> values)
      throws Exception {
    boolean published = "published".equals(values.get(CommonSettings.PRESET));
    Object trainer =
        trainerClass(type).getMethod(published ? "asPublished" : "withDefaults").invoke(null);
    for (Setting<?> setting : type.table().settings()) {
      if (values.containsKey(setting)
          && List.of(SvddSettings.KERNEL, SvddSettings.DEGREE).contains(setting)) {
        Svdd core = LearnerType.SVDD.configured(each -> Optional.ofNullable(values.get(each)));
        trainer = Host.call(trainer, "withKernel", core.kernel());
      } else if (values.containsKey(setting)) {
        Method with = withMethod(trainer, setting);
        trainer =
            ReflectionSupport.invokeMethod(
                with, trainer, Host.argument(with.getParameterTypes()[0], values.get(setting)));
      }
    }
    return trainer;
  }

  private static Method withMethod(Object trainer, Setting<?> setting) {
    String name = "with" + Host.capitalised(setting.javaName());
    return Stream.of(trainer.getClass().getMethods())
        .filter(each -> each.getName().equals(name) && each.getParameterTypes()[0] != Trainer.class)
        .findAny()
        .orElseThrow(() -> new AssertionError(trainer + " lacks " + name));
  }

  private static String constant(Object words) {
    return words.toString().toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static Class<? extends Configurable> trainerClass(LearnerType<?> type) throws Exception {
    return Class.forName("org.jelboost.tribuo." + type.table().learner() + "Trainer")
        .asSubclass(Configurable.class);
  }
}
