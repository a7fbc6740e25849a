package org.jelboost.smile;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smile.classification.Classifier;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.measure.Measure;
import smile.data.type.DataType;
import smile.data.type.DataTypes;
import smile.data.type.ObjectType;
import smile.data.type.StructField;
import smile.data.type.StructType;
import smile.validation.Bag;
import smile.validation.ClassificationValidation;
import smile.validation.ClassificationValidations;

/**
 * Reads the types that SMILE 4 turned into records. Their fields became methods and {@code
 * DataFrame} became a class, so a direct call links against only one side of that change.
 */
final class Versions {
  private static final Part<String> NAME = part(StructField.class, "name");
  private static final Part<DataType> TYPE =
      part(StructField.class, StructField.class.isRecord() ? "dtype" : "type");
  private static final Part<Measure> MEASURE = part(StructField.class, "measure");

  /** A field, or the accessor that took its place. */
  private interface Part<P> {
    @Nullable P of(Object owner);
  }

  private Versions() {}

  static StructType schema(DataFrame frame) {
    return (StructType) Objects.requireNonNull(call(method(DataFrame.class, "schema"), frame));
  }

  static int size(DataFrame frame) {
    return (Integer) Objects.requireNonNull(call(method(DataFrame.class, "size"), frame));
  }

  static List<Tuple> rows(DataFrame frame) {
    Method get = method(DataFrame.class, "get", int.class);
    return IntStream.range(0, size(frame)).mapToObj(row -> (Tuple) call(get, frame, row)).toList();
  }

  static FrameField field(StructField field) {
    return new FrameField(
        Objects.requireNonNull(NAME.of(field)),
        Objects.requireNonNull(TYPE.of(field)),
        MEASURE.of(field));
  }

  /** SMILE 3 cannot serialize the type of a column of dates, or of one that may hold null. */
  static StructType serializable(StructType schema) {
    if (StructField.class.isRecord()) {
      return schema;
    }
    return new StructType(
        Arrays.stream(schema.fields())
            .map(field -> new StructField(field.name, withoutObjects(field.type), field.measure))
            .toArray(StructField[]::new));
  }

  /** A date is saved as what the model sees of it, a count of milliseconds. */
  private static DataType withoutObjects(DataType type) {
    DataType plain = type.unboxed();
    return plain instanceof ObjectType || FrameField.isDate(plain) ? DataTypes.LongType : plain;
  }

  static int[] trainingRows(Bag bag) {
    return required(bag, "samples");
  }

  static int[] testRows(Bag bag) {
    return required(bag, "oob");
  }

  static Round round(ClassificationValidation<? extends Classifier<?>> result) {
    Part<double[][]> posteriori = part(ClassificationValidation.class, "posteriori");
    return new Round(required(result, "model"), required(result, "truth"), posteriori.of(result));
  }

  static List<Round> rounds(ClassificationValidations<? extends Classifier<?>> result) {
    List<ClassificationValidation<Classifier<?>>> rounds = required(result, "rounds");
    return rounds.stream().map(Versions::round).toList();
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // Each caller knows the part's type.
  private static <P> P required(Object owner, String name) {
    return Objects.requireNonNull(Versions.<P>part(owner.getClass(), name).of(owner));
  }

  @SuppressWarnings("unchecked") // Each caller knows the part's type.
  private static <P> Part<P> part(Class<?> type, String name) {
    if (type.isRecord()) {
      Method accessor = method(type, name);
      return owner -> (P) call(accessor, owner);
    }
    try {
      Field field = type.getField(name);
      return owner -> {
        try {
          return (P) field.get(owner);
        } catch (IllegalAccessException e) {
          throw unsupported(e);
        }
      };
    } catch (NoSuchFieldException e) {
      throw unsupported(e);
    }
  }

  private static Method method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw unsupported(e);
    }
  }

  private static @Nullable Object call(Method method, Object owner, Object... arguments) {
    try {
      return method.invoke(owner, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException own ? own : unsupported(e);
    } catch (IllegalAccessException e) {
      throw unsupported(e);
    }
  }

  private static IllegalStateException unsupported(ReflectiveOperationException cause) {
    return new IllegalStateException(
        "jelboost works with SMILE 3.1 to 6.3, but this version differs from those: " + cause,
        cause);
  }
}
