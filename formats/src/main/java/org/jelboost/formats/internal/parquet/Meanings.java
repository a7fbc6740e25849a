package org.jelboost.formats.internal.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.jelboost.formats.internal.Value;
import org.jspecify.annotations.Nullable;

/**
 * What the stored values of each type mean. A file states that by a logical type or, if it is old,
 * by a converted type.
 */
final class Meanings {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private Meanings() {}

  /** How to take a reader's current value; null if the type is not supported. */
  static @Nullable Function<ColumnReader, Value> of(SchemaElement column) {
    LogicalType logical = column.isSetLogicalType() ? column.getLogicalType() : new LogicalType();
    ConvertedType converted = column.getConverted_type();
    if (logical.isSetDECIMAL() || converted == ConvertedType.DECIMAL) {
      int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : column.getScale();
      return reader -> Value.of(new BigDecimal(unscaled(reader, column.getType()), scale));
    }
    return switch (column.getType()) {
      case BOOLEAN -> reader -> Value.of(Boolean.toString(reader.getBoolean()));
      case INT32 -> ofInt(logical, converted);
      case INT64 -> ofLong(logical, converted);
      case INT96 -> reader -> Value.of(instantOf(littleEndian(reader)).toString());
      case FLOAT -> reader -> asPrinted(reader.getFloat());
      case DOUBLE -> reader -> Value.of(reader.getDouble());
      case BYTE_ARRAY ->
          logical.isSetBSON() || logical.isSetGEOMETRY() || logical.isSetGEOGRAPHY()
              ? null
              : reader -> Value.of(reader.getBinary().toStringUsingUTF8());
      case FIXED_LEN_BYTE_ARRAY -> ofFixedBytes(logical);
    };
  }

  private static BigInteger unscaled(ColumnReader reader, Type type) {
    return switch (type) {
      case INT32 -> BigInteger.valueOf(reader.getInteger());
      case INT64 -> BigInteger.valueOf(reader.getLong());
      default -> new BigInteger(reader.getBinary().getBytes());
    };
  }

  private static Function<ColumnReader, Value> ofInt(
      LogicalType logical, @Nullable ConvertedType converted) {
    if (logical.isSetDATE() || converted == ConvertedType.DATE) {
      return reader -> Value.of(LocalDate.ofEpochDay(reader.getInteger()).toString());
    }
    if (logical.isSetTIME() || converted == ConvertedType.TIME_MILLIS) {
      return reader -> timeOfDay(reader.getInteger(), ChronoUnit.MILLIS);
    }
    return isUnsigned(logical, converted)
        ? reader -> Value.ofWhole(Integer.toUnsignedLong(reader.getInteger()))
        : reader -> Value.ofWhole(reader.getInteger());
  }

  private static Function<ColumnReader, Value> ofLong(
      LogicalType logical, @Nullable ConvertedType converted) {
    if (logical.isSetTIMESTAMP()) {
      return timestamp(
          unitOf(logical.getTIMESTAMP().getUnit()), logical.getTIMESTAMP().isIsAdjustedToUTC());
    }
    if (converted == ConvertedType.TIMESTAMP_MILLIS) {
      return timestamp(ChronoUnit.MILLIS, true);
    }
    if (converted == ConvertedType.TIMESTAMP_MICROS) {
      return timestamp(ChronoUnit.MICROS, true);
    }
    if (logical.isSetTIME() || converted == ConvertedType.TIME_MICROS) {
      ChronoUnit unit =
          logical.isSetTIME() ? unitOf(logical.getTIME().getUnit()) : ChronoUnit.MICROS;
      return reader -> timeOfDay(reader.getLong(), unit);
    }
    return isUnsigned(logical, converted)
        ? reader -> Value.of(new BigDecimal(Long.toUnsignedString(reader.getLong())))
        : reader -> Value.ofWhole(reader.getLong());
  }

  private static @Nullable Function<ColumnReader, Value> ofFixedBytes(LogicalType logical) {
    if (logical.isSetUUID()) {
      return reader -> {
        ByteBuffer bytes = ByteBuffer.wrap(reader.getBinary().getBytes());
        return Value.of(new UUID(bytes.getLong(), bytes.getLong()).toString());
      };
    }
    return logical.isSetFLOAT16()
        ? reader -> Value.of(ofHalf(littleEndian(reader).getShort()))
        : null;
  }

  private static boolean isUnsigned(LogicalType logical, @Nullable ConvertedType converted) {
    return logical.isSetINTEGER()
        ? !logical.getINTEGER().isIsSigned()
        : converted == ConvertedType.UINT_32 || converted == ConvertedType.UINT_64;
  }

  /** The number that a CSV export shows: 0.1 rather than 0.10000000149. */
  private static Value asPrinted(float number) {
    return Value.of(Double.parseDouble(Float.toString(number)));
  }

  /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
  static double ofHalf(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb((double) (0x400 | fraction), exponent - 25);
        };
    return bits < 0 ? -size : size;
  }

  private static ChronoUnit unitOf(TimeUnit unit) {
    if (unit.isSetMILLIS()) {
      return ChronoUnit.MILLIS;
    }
    return unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
  }

  private static Function<ColumnReader, Value> timestamp(ChronoUnit unit, boolean isInUtc) {
    return reader -> {
      Instant instant = Instant.EPOCH.plus(reader.getLong(), unit);
      return isInUtc
          ? Value.of(instant.toString())
          : Value.of(LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
    };
  }

  private static Value timeOfDay(long amount, ChronoUnit unit) {
    return Value.of(DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(amount, unit)));
  }

  /** An INT96 holds the nanoseconds of the day, and then the Julian day. */
  private static Instant instantOf(ByteBuffer bytes) {
    long nanoseconds = bytes.getLong();
    return Instant.EPOCH
        .plus(bytes.getInt() - JULIAN_DAY_OF_1970, ChronoUnit.DAYS)
        .plusNanos(nanoseconds);
  }

  private static ByteBuffer littleEndian(ColumnReader reader) {
    return ByteBuffer.wrap(reader.getBinary().getBytes()).order(ByteOrder.LITTLE_ENDIAN);
  }
}
