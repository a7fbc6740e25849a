package org.jelboost.formats.internal.parquet;

import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.parquet.VersionParser.ParsedVersion;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jelboost.formats.internal.Value;
import org.jspecify.annotations.Nullable;

/** A column at the top of a file's schema. */
sealed interface StoredColumn {
  /** The column that {@code element} describes, whose data is this {@code chunk} of a row group. */
  static StoredColumn of(SchemaElement element, int chunk) {
    boolean isNested =
        !element.isSetType()
            || element.getNum_children() > 0
            || element.getRepetition_type() == FieldRepetitionType.REPEATED;
    Function<ColumnReader, Value> meaning = isNested ? null : Meanings.of(element);
    return meaning == null ? new Unreadable() : new Flat(element, chunk, meaning);
  }

  /** A list, a map, a struct, or bytes that are neither a number nor text. */
  record Unreadable() implements StoredColumn {}

  /** A column with at most one value in a row. */
  record Flat(SchemaElement element, int chunk, Function<ColumnReader, Value> meaning)
      implements StoredColumn {

    /** Gives the values of a row group, one at each call. */
    Supplier<Value> open(RowGroup group, @Nullable ParsedVersion writer, Pages.Shared file) {
      ColumnMetaData data = group.getColumns().get(chunk).getMeta_data();
      if (data.getNum_values() != group.getNum_rows() || data.getType() != element.getType()) {
        throw file.guard().damaged();
      }
      ColumnDescriptor descriptor = descriptor();
      ColumnReader reader =
          new ColumnReaderImpl(
              descriptor, new Pages(data, file), new PrimitiveConverter() {}, writer);
      return () -> {
        boolean isNull = reader.getCurrentDefinitionLevel() < descriptor.getMaxDefinitionLevel();
        Value value = isNull ? Value.GAP : meaning.apply(reader);
        reader.consume();
        return value;
      };
    }

    private ColumnDescriptor descriptor() {
      boolean isOptional = element.getRepetition_type() == FieldRepetitionType.OPTIONAL;
      PrimitiveType type =
          new PrimitiveType(
              isOptional ? Repetition.OPTIONAL : Repetition.REQUIRED,
              element.getType() == Type.BYTE_ARRAY
                  ? PrimitiveTypeName.BINARY
                  : PrimitiveTypeName.valueOf(element.getType().name()),
              element.getType_length(),
              element.getName());
      return new ColumnDescriptor(new String[] {element.getName()}, type, 0, isOptional ? 1 : 0);
    }
  }
}
