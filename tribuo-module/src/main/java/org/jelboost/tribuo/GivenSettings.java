package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.PropertySheet;
import com.oracle.labs.mlrg.olcut.provenance.ListProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.BooleanProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.DoubleProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.EnumProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.IntProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.LongProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tribuo.Trainer;
import org.tribuo.Tribuo;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.provenance.impl.TrainerProvenanceImpl;

/**
 * Reads the {@link Config} fields of a trainer that are not null. OLCUT's own provenance fails on a
 * null number, which here means that the preset decides.
 */
final class GivenSettings {
  private GivenSettings() {}

  static TrainerProvenance provenanceOf(Trainer<?> trainer) {
    Map<String, Object> entries = valuesOf(trainer);
    entries.put(ObjectProvenance.CLASS_NAME, trainer.getClass().getName());
    entries.put("host-short-name", "Trainer");
    entries.put(TrainerProvenance.TRAIN_INVOCATION_COUNT, trainer.getInvocationCount());
    entries.put(TrainerProvenance.IS_SEQUENCE, false);
    entries.put(TrainerProvenance.TRIBUO_VERSION_STRING, Tribuo.VERSION);
    Map<String, Provenance> recorded = new HashMap<>();
    entries.forEach((name, value) -> recorded.put(name, record(name, value)));
    return new TrainerProvenanceImpl(recorded);
  }

  static String describe(Trainer<?> trainer) {
    return valuesOf(trainer).entrySet().stream()
        .map(Object::toString)
        .collect(Collectors.joining(", ", trainer.getClass().getSimpleName() + "(", ")"));
  }

  static Map<String, Object> valuesOf(Trainer<?> trainer) {
    Map<String, Object> values = new TreeMap<>();
    for (Field field : PropertySheet.getAllFields(trainer.getClass())) {
      Object value = field.isAnnotationPresent(Config.class) ? read(field, trainer) : null;
      if (value != null) {
        values.put(field.getName(), value);
      }
    }
    return values;
  }

  private static @Nullable Object read(Field field, Trainer<?> trainer) {
    try {
      field.setAccessible(true);
      return field.get(trainer);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Provenance record(String name, Object value) {
    if (value instanceof Integer number) {
      return new IntProvenance(name, number);
    } else if (value instanceof Long number) {
      return new LongProvenance(name, number);
    } else if (value instanceof Double number) {
      return new DoubleProvenance(name, number);
    } else if (value instanceof Boolean flag) {
      return new BooleanProvenance(name, flag);
    } else if (value instanceof Enum<?> choice) {
      return recordChoice(name, choice);
    } else if (value instanceof List<?> list) {
      return new ListProvenance<>(list.stream().map(element -> record(name, element)).toList());
    } else if (value instanceof Trainer<?> trainer) {
      return trainer.getProvenance();
    }
    return new StringProvenance(name, (String) value);
  }

  private static <E extends Enum<E>> Provenance recordChoice(String name, Enum<E> choice) {
    return new EnumProvenance<>(name, choice.getDeclaringClass().cast(choice));
  }
}
