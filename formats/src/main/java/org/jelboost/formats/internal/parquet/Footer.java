package org.jelboost.formats.internal.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.VersionParser;
import org.apache.parquet.VersionParser.ParsedVersion;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.formats.internal.Guard;
import org.jspecify.annotations.Nullable;

/**
 * What the end of a Parquet file says about the rest.
 *
 * @param columns by name, in order
 * @param writer the program that wrote the file, whose known faults the decoders allow for
 */
record Footer(
    Map<String, StoredColumn> columns,
    List<RowGroup> rowGroups,
    long rowCount,
    @Nullable ParsedVersion writer) {

  /** The footer's length and the four letters of the format. */
  private static final int TAIL = 8;

  /** About how much larger the footer is as objects. */
  private static final int GROWTH = 4;

  private static final Pattern PANDAS_INDEX = Pattern.compile("\"index_columns\": ?\\[([^]{]*)]");

  static Footer read(FileChannel file, Guard guard) throws IOException {
    byte[] tail = bytesAt(file, file.size() - TAIL, TAIL);
    String magic = new String(tail, Integer.BYTES, TAIL - Integer.BYTES, ISO_8859_1);
    int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (magic.equals("PARE")) {
      throw guard.refusal("is encrypted");
    }
    if (!magic.equals("PAR1") || length <= 0 || length > file.size() - TAIL) {
      throw guard.damaged();
    }
    guard.checkHeld("its footer", (long) GROWTH * length);
    byte[] bytes = bytesAt(file, file.size() - TAIL - length, length);
    FileMetaData data = Util.readFileMetaData(new ByteArrayInputStream(bytes), length);
    if (data.isSetEncryption_algorithm()) {
      throw guard.refusal("is encrypted");
    }
    long rows = 0;
    for (RowGroup group : data.getRow_groups()) {
      if (group.getNum_rows() < 0) {
        throw guard.damaged();
      }
      rows = Math.addExact(rows, group.getNum_rows());
    }
    return new Footer(
        withIndexFirst(columnsOf(data, guard), data), data.getRow_groups(), rows, writerOf(data));
  }

  private static byte[] bytesAt(FileChannel file, long position, int length) throws IOException {
    return Channels.newInputStream(file.position(position)).readNBytes(length);
  }

  /** The schema is a tree, listed depth first. Each of its leaves has a chunk in a row group. */
  private static Map<String, StoredColumn> columnsOf(FileMetaData data, Guard guard) {
    Map<String, StoredColumn> columns = new LinkedHashMap<>();
    Iterator<SchemaElement> elements = data.getSchema().iterator();
    int leaves = 0;
    for (int left = elements.next().getNum_children(); left > 0; left--) {
      SchemaElement top = elements.next();
      if (columns.put(top.getName(), StoredColumn.of(top, leaves)) != null) {
        throw guard.refusal("has two columns named " + CellText.quoted(top.getName()));
      }
      leaves += isLeaf(top) ? 1 : 0;
      for (long below = top.getNum_children(); below > 0; below--) {
        SchemaElement nested = elements.next();
        leaves += isLeaf(nested) ? 1 : 0;
        below += nested.getNum_children();
      }
    }
    return columns;
  }

  private static boolean isLeaf(SchemaElement element) {
    return element.isSetType() && element.getNum_children() == 0;
  }

  /** pandas stores its row labels last, where they would be taken for the target. */
  private static Map<String, StoredColumn> withIndexFirst(
      Map<String, StoredColumn> columns, FileMetaData data) {
    Map<String, StoredColumn> ordered = new LinkedHashMap<>();
    for (KeyValue note :
        data.isSetKey_value_metadata() ? data.getKey_value_metadata() : List.<KeyValue>of()) {
      Matcher index = PANDAS_INDEX.matcher(String.valueOf(note.getValue()));
      if (note.getKey().equals("pandas") && index.find()) {
        ordered.putAll(columns);
        ordered.keySet().removeIf(name -> !index.group(1).contains(inJson(name)));
      }
    }
    ordered.putAll(columns);
    return ordered;
  }

  private static String inJson(String name) {
    StringBuilder json = new StringBuilder("\"");
    name.chars()
        .forEach(c -> json.append(c < 0x80 ? Character.toString(c) : "\\u%04x".formatted(c)));
    return json.append('"').toString();
  }

  private static @Nullable ParsedVersion writerOf(FileMetaData data) {
    try {
      return data.isSetCreated_by() ? VersionParser.parse(data.getCreated_by()) : null;
    } catch (VersionParser.VersionParseException e) {
      return null;
    }
  }
}
