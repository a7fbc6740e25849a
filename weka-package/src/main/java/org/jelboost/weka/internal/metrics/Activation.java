package org.jelboost.weka.internal.metrics;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.core.PluginManager;

/**
 * Switches the metrics on or off. Weka runs no code of a package when it loads it, so this class is
 * listed first among the metrics. Weka makes it before them, and discards it since it is none.
 */
public final class Activation {
  private static final String KIND = AbstractEvaluationMetric.class.getName();
  private static final String NAME = Activation.class.getName();
  private static final String RELAY = "weka.core.JelboostRelay";
  private static final List<Supplier<AbstractEvaluationMetric>> MAKERS =
      List.of(ErrorMetric::new, QuantileMetric::new, RegressionMetric::new, RocMetric::new);
  private static final List<String> METRICS =
      MAKERS.stream().map(maker -> maker.get().getClass().getName()).toList();

  /** For Weka, which makes plugins by reflection. It acts once. */
  public Activation() {
    PluginManager.removePlugin(KIND, NAME);
    if (MetricSettings.areMetricsOff()) {
      PluginManager.addToDisabledList(METRICS);
    } else if (Activation.class.getClassLoader() != PluginManager.class.getClassLoader()) {
      registerRelays();
    }
  }

  /** Does what loading the package does. */
  public static void register() {
    PluginManager.removeFromDisabledList(METRICS);
    PluginManager.addPlugin(KIND, NAME, NAME);
    METRICS.forEach(name -> PluginManager.addPlugin(KIND, name, name));
  }

  public static void unregister() {
    PluginManager.removePlugin(KIND, NAME);
    PluginManager.removePlugins(KIND, METRICS);
  }

  /**
   * For each metric of each new evaluation, Weka searches its whole class path in vain before it
   * asks a package, which takes many times as long as the rest of the constructor. It finds a relay
   * in its own class loader at once.
   */
  private static void registerRelays() {
    try {
      MethodHandles.Lookup weka =
          MethodHandles.privateLookupIn(PluginManager.class, MethodHandles.lookup());
      Field maker = define(weka, RELAY).getDeclaredField("maker");
      maker.setAccessible(true);
      maker.set(null, (IntFunction<AbstractEvaluationMetric>) slot -> MAKERS.get(slot).get());
      for (int slot = 0; slot < METRICS.size(); slot++) {
        String name = METRICS.get(slot);
        if (PluginManager.pluginRegistered(KIND, name) && !PluginManager.isInDisabledList(name)) {
          PluginManager.addPlugin(KIND, name, define(weka, RELAY + "$Slot" + slot).getName());
        }
      }
    } catch (ReflectiveOperationException | IOException | LinkageError | SecurityException e) {
      // The metrics stay registered under their own names, which is slower but the same otherwise.
    }
  }

  private static Class<?> define(MethodHandles.Lookup beside, String name)
      throws IOException, IllegalAccessException {
    try (InputStream bytes =
        Activation.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      return beside.defineClass(Objects.requireNonNull(bytes, name).readAllBytes());
    }
  }
}
