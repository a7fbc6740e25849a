package org.jelboost.formats.internal.parquet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jelboost.formats.internal.Guard;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one column in one row group. Each is checked, read and unpacked when it is needed.
 */
final class Pages implements PageReader {
  private static final int HEADER_BUFFER = 512;

  /** What the columns of a row group share: the file, and the memory that their pages may take. */
  static final class Shared {
    private final FileChannel channel;
    private final Guard guard;
    private final Codecs codecs;
    private long bytesHeld;

    Shared(FileChannel channel, Guard guard) {
      this.channel = channel;
      this.guard = guard;
      codecs = new Codecs(guard);
    }

    Guard guard() {
      return guard;
    }
  }

  private final ColumnMetaData chunk;
  private final Shared file;
  private long position;
  private int bytesInDataPage;

  Pages(ColumnMetaData chunk, Shared file) {
    this.chunk = chunk;
    this.file = file;
    // Some writers put 0 where there is no dictionary.
    long dictionary = chunk.getDictionary_page_offset();
    long data = chunk.getData_page_offset();
    position = dictionary > 0 && (dictionary < data || data == 0) ? dictionary : data;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    long start = position;
    PageHeader header = file.guard.decode(this::nextHeader);
    if (!header.isSetDictionary_page_header()) {
      position = start;
      return null;
    }
    DictionaryPageHeader page = header.getDictionary_page_header();
    if (page.getNum_values() > header.getUncompressed_page_size()) {
      throw file.guard.damaged();
    }
    BytesInput bytes = file.guard.decode(() -> unpacked(header));
    return new DictionaryPage(bytes, page.getNum_values(), encoding(page.getEncoding()));
  }

  @Override
  public DataPage readPage() {
    return file.guard.decode(this::nextDataPage);
  }

  private DataPage nextDataPage() throws IOException {
    file.bytesHeld -= bytesInDataPage;
    PageHeader header = nextHeader();
    while (valuesIn(header) == 0) {
      position += header.getCompressed_page_size();
      header = nextHeader();
    }
    bytesInDataPage = header.getUncompressed_page_size();
    return header.isSetData_page_header() ? ofVersion1(header) : ofVersion2(header);
  }

  private static int valuesIn(PageHeader header) {
    if (header.isSetData_page_header()) {
      return header.getData_page_header().getNum_values();
    }
    return header.isSetData_page_header_v2() ? header.getData_page_header_v2().getNum_values() : 0;
  }

  private PageHeader nextHeader() throws IOException {
    CountingStream in = new CountingStream(file.channel.position(position));
    PageHeader header = Util.readPageHeader(in);
    position = in.position();
    int packed = header.getCompressed_page_size();
    if (packed < 0
        || packed > file.channel.size() - position
        || header.getUncompressed_page_size() < 0) {
      throw file.guard.damaged();
    }
    return header;
  }

  private DataPage ofVersion1(PageHeader header) throws IOException {
    DataPageHeader page = header.getData_page_header();
    return new DataPageV1(
        unpacked(header),
        page.getNum_values(),
        header.getUncompressed_page_size(),
        null,
        encoding(page.getRepetition_level_encoding()),
        encoding(page.getDefinition_level_encoding()),
        encoding(page.getEncoding()));
  }

  /** Here the levels, which mark the nulls, stand unpacked before the values. */
  private DataPage ofVersion2(PageHeader header) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    byte[] stored = stored(header);
    int repetitions = page.getRepetition_levels_byte_length();
    int levels = repetitions + page.getDefinition_levels_byte_length();
    byte[] values =
        file.codecs.unpack(
            page.isIs_compressed() ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED,
            Arrays.copyOfRange(stored, levels, stored.length),
            header.getUncompressed_page_size() - levels);
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        BytesInput.from(Arrays.copyOf(stored, repetitions)),
        BytesInput.from(Arrays.copyOfRange(stored, repetitions, levels)),
        encoding(page.getEncoding()),
        BytesInput.from(values),
        null);
  }

  private BytesInput unpacked(PageHeader header) throws IOException {
    return BytesInput.from(
        file.codecs.unpack(chunk.getCodec(), stored(header), header.getUncompressed_page_size()));
  }

  private byte[] stored(PageHeader header) throws IOException {
    int packed = header.getCompressed_page_size();
    file.guard.checkExpansion("a page", packed, header.getUncompressed_page_size());
    file.bytesHeld += header.getUncompressed_page_size();
    file.guard.checkHeld("a page of each column", Math.max(file.bytesHeld, packed));
    byte[] stored = new byte[packed];
    Channels.newInputStream(file.channel.position(position)).readNBytes(stored, 0, packed);
    position += packed;
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(stored);
      if ((int) checksum.getValue() != header.getCrc()) {
        throw file.guard.damaged();
      }
    }
    return stored;
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }

  /** Reads ahead, but knows how far its reader has come. */
  private static final class CountingStream extends BufferedInputStream {
    private final FileChannel channel;

    CountingStream(FileChannel channel) {
      super(Channels.newInputStream(channel), HEADER_BUFFER);
      this.channel = channel;
    }

    long position() throws IOException {
      return channel.position() - (count - pos);
    }
  }
}
