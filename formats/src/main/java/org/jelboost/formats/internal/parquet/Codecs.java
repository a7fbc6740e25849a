package org.jelboost.formats.internal.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.jelboost.formats.internal.Guard;
import org.jspecify.annotations.Nullable;

/** Unpacks pages, never past the size that their headers declare. */
final class Codecs {
  private final Guard guard;

  /** Kept, because it has large buffers. */
  private @Nullable Decompressor zstd;

  Codecs(Guard guard) {
    this.guard = guard;
  }

  byte[] unpack(CompressionCodec codec, byte[] packed, int size) throws IOException {
    if (codec == CompressionCodec.UNCOMPRESSED) {
      return packed;
    }
    byte[] page = new byte[size];
    if (size > 0 && unpack(codec, packed, page) != size) {
      throw guard.damaged();
    }
    return page;
  }

  private int unpack(CompressionCodec codec, byte[] packed, byte[] page) throws IOException {
    return switch (codec) {
      case SNAPPY -> inOneBlock(new SnappyDecompressor(), packed, page);
      case GZIP -> gunzip(packed, page);
      case ZSTD -> {
        zstd = zstd == null ? new ZstdDecompressor() : zstd;
        yield inOneBlock(zstd, packed, page);
      }
      case LZ4_RAW -> inOneBlock(new Lz4Decompressor(), packed, page);
      case LZ4 -> inHadoopFrames(packed, page);
      default ->
          throw guard.refusal(
              "is packed with %s, which is not supported; write it with snappy, gzip, zstd or lz4"
                  .formatted(codec));
    };
  }

  private static int inOneBlock(Decompressor codec, byte[] packed, byte[] page) {
    return codec.decompress(packed, 0, packed.length, page, 0, page.length);
  }

  private static int gunzip(byte[] packed, byte[] page) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      int size = in.readNBytes(page, 0, page.length);
      return in.read() < 0 ? size : -1;
    }
  }

  /** A frame states its unpacked size, and each block in it its packed size. */
  private static int inHadoopFrames(byte[] packed, byte[] page) {
    ByteBuffer in = ByteBuffer.wrap(packed);
    int size = 0;
    while (size < page.length) {
      int end = size + in.getInt();
      while (size < end) {
        int length = in.getInt();
        size +=
            new Lz4Decompressor()
                .decompress(packed, in.position(), length, page, size, page.length - size);
        in.position(in.position() + length);
      }
    }
    return size;
  }
}
