package org.jelboost.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.Map;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file in one pass, so that a pipe works too. An encoding that the file marks comes
 * first, then the one that was asked for, then UTF-8, which gives way to the fallback where it
 * fails. Binary content and endless lines are refused.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final List<Map.Entry<String, Charset>> MARKS =
      List.of(
          Map.entry("\357\273\277", UTF_8),
          Map.entry("\377\376\0\0", Charset.forName("UTF-32LE")),
          Map.entry("\0\0\376\377", Charset.forName("UTF-32BE")),
          Map.entry("\377\376", UTF_16LE),
          Map.entry("\376\377", UTF_16BE));

  private final PushbackInputStream in;
  private final Charset fallback;
  private final Source source;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private CharsetDecoder decoder;
  private boolean mayFallBack;
  private long fallBackLine;
  private boolean exhausted;
  private long line = 1;
  private int lineLength;
  private char previous;

  DecodingReader(PushbackInputStream in, @Nullable Charset asked, Charset fallback, Source source)
      throws IOException {
    this.in = in;
    this.fallback = fallback;
    this.source = source;
    Charset shown = shownEncoding(in);
    Charset known = shown == null ? asked : shown;
    mayFallBack = known == null;
    decoder = (known == null ? UTF_8 : known).newDecoder();
  }

  /** The line from which the fallback was assumed, because it is not UTF-8; 0 if none. */
  long fallBackLine() {
    return fallBackLine;
  }

  private static @Nullable Charset shownEncoding(PushbackInputStream in) throws IOException {
    String head = Bytes.peek(in);
    for (Map.Entry<String, Charset> mark : MARKS) {
      if (head.startsWith(mark.getKey())) {
        in.skipNBytes(mark.getKey().length());
        return mark.getValue();
      }
    }
    // Digits and delimiters in UTF-16 have a zero in every other byte.
    int[] zeros = new int[2];
    for (int at = 0; at < head.length(); at++) {
      zeros[at % 2] += head.charAt(at) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length() / 8) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (exhausted && !bytes.hasRemaining()) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = exhausted ? 0 : in.read(bytes.array(), bytes.position(), bytes.remaining());
    exhausted |= count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, exhausted);
    chars.flip();
    inspect(chars.array(), chars.limit());
    if (result.isError()) {
      fallBack();
    }
  }

  private void fallBack() {
    if (!mayFallBack) {
      throw source.error(
          line,
          "the text is not valid %s; name its encoding with --encoding, or save it as UTF-8"
              .formatted(decoder.charset()));
    }
    mayFallBack = false;
    fallBackLine = line;
    decoder = fallback.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  private void inspect(char[] text, int length) {
    int lineStart = -lineLength;
    for (int at = 0; at < length; at++) {
      char c = text[at];
      if (c > '\r') {
        continue;
      }
      if (c == 0) {
        throw source.error(line, "a zero byte; this is a binary file, not ARFF or CSV");
      }
      if (c == '\r' || c == '\n') {
        checkLength(at - lineStart);
        line += c == '\n' && (at == 0 ? previous : text[at - 1]) == '\r' ? 0 : 1;
        lineStart = at + 1;
      }
    }
    previous = length == 0 ? previous : text[length - 1];
    lineLength = length - lineStart;
    checkLength(lineLength);
  }

  private void checkLength(int length) {
    if (length > Limits.LINE_CHARS) {
      throw source.error(line, Limits.exceeded(Limits.LINE_CHARS, "characters in a line"));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
