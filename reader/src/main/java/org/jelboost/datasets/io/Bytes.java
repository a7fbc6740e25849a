package org.jelboost.datasets.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;

/** Unpacks gzip, and turns away the binary formats that people take for data files. */
final class Bytes {
  private static final int PEEKED = 2048;
  private static final int BUFFER = 1 << 16;
  private static final String SAVE_AS_CSV =
      "; open it in the spreadsheet and use File > Save As > CSV UTF-8";
  private static final String UNPACK = "; unpack it first, or pack it with gzip";

  private record Signature(String start, String inside, String explanation) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("PK\3\4", "opendocument.spreadsheet", workbook("an OpenDocument", "ods")),
          new Signature("PK\3\4", "xl/", workbook("an Excel", "xlsx")),
          new Signature("PK\3\4", "[Content_Types]", workbook("an Excel", "xlsx")),
          new Signature("PK\3\4", "docProps/", workbook("an Excel", "xlsx")),
          new Signature(
              "PK\3\4", "", "a zip archive: unpack it, or if it is a workbook save it as CSV"),
          new Signature("\320\317\21\340", "", workbook("an Excel", "xls")),
          new Signature("<?xml", "office:spreadsheet", workbook("an Excel", "XML")),
          new Signature("\3757zXZ", "", "an xz archive" + UNPACK),
          new Signature("BZh", "1AY&SY", "a bzip2 archive" + UNPACK),
          new Signature("(\265/\375", "", "a zstd archive" + UNPACK),
          new Signature("PAR1\25", "", "a Parquet file; export it as CSV"),
          new Signature("%PDF-", "", "a PDF document, not ARFF or CSV"),
          new Signature("<!DOCTYPE", "", "a web page, not ARFF or CSV; download the raw file"),
          new Signature("<html", "", "a web page, not ARFF or CSV; download the raw file"),
          new Signature("<?xml", "", "an XML document, not ARFF or CSV"));

  private Bytes() {}

  /** The bytes that {@code raw} holds or unpacks to. Closing them closes {@code raw}. */
  static PushbackInputStream unpacked(PushbackInputStream raw, Source source) throws IOException {
    return isPacked(raw) ? peekable(new Unpacking(raw, source)) : raw;
  }

  static PushbackInputStream peekable(InputStream in) {
    return new PushbackInputStream(in, PEEKED);
  }

  private static boolean isPacked(PushbackInputStream in) throws IOException {
    return peek(in).startsWith("\37\213");
  }

  /** Refuses a file that starts with {@code head}, if that shows it to be no table of text. */
  static void checkIsText(String head, Source source) {
    for (Signature signature : SIGNATURES) {
      if (head.startsWith(signature.start()) && head.contains(signature.inside())) {
        throw source.error("this is " + signature.explanation());
      }
    }
  }

  /** The first bytes, one to a character. They remain to be read. */
  static String peek(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(PEEKED);
    in.unread(head);
    return new String(head, ISO_8859_1);
  }

  private static String workbook(String kind, String extension) {
    return kind + " workbook (" + extension + ")" + SAVE_AS_CSV;
  }

  private static final class Unpacking extends GZIPInputStream {
    private final Source source;
    private long unpacked;
    private long packed;

    Unpacking(InputStream in, Source source) throws IOException {
      super(new AlwaysAvailable(in), BUFFER);
      this.source = source;
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      packed += len;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      // The superclass calls itself at the end of a member, so bytes may be counted twice there.
      unpacked += Math.max(count, 0);
      if (unpacked > Limits.UNPACKED_BYTES) {
        throw source.error("unpacks to " + Limits.exceeded(Limits.UNPACKED_BYTES, "bytes"));
      }
      if (unpacked > Limits.FREELY_UNPACKED_BYTES
          && unpacked > Limits.EXPANSION * (packed - inf.getRemaining())) {
        throw source.error(
            "unpacks to "
                + Limits.exceeded(Limits.EXPANSION, "times its size")
                + "; if it is real data, unpack it first");
      }
      return count;
    }
  }

  /** Java 17 looks for a further gzip member only if bytes are available, which a pipe may deny. */
  private static final class AlwaysAvailable extends PushbackInputStream {
    AlwaysAvailable(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
