package org.jelboost.internal.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jelboost.InvalidInputException;

/** The frame around a model's body: magic, version, body length, body, then CRC-32C of all that. */
public final class Envelope {
  /** The version that is written. Every earlier one stays readable. */
  public static final int VERSION = 2;

  private static final byte[] MAGIC = "JELBOOST".getBytes(US_ASCII);

  /** The bytes before the body. */
  public static final int HEADER_BYTES = MAGIC.length + 2 * Integer.BYTES;

  private static final int FRAME_BYTES = HEADER_BYTES + Integer.BYTES;

  private Envelope() {}

  static byte[] wrap(byte[] body) {
    ByteBuffer framed = ByteBuffer.allocate(FRAME_BYTES + body.length);
    framed.put(MAGIC).putInt(VERSION).putInt(body.length).put(body);
    return framed.putInt(checksum(framed.array())).array();
  }

  static ByteBuffer unwrap(byte[] framed) {
    checkHeader(framed, framed.length);
    if (ByteBuffer.wrap(framed).getInt(framed.length - Integer.BYTES) != checksum(framed)) {
      throw damaged("its checksum does not match");
    }
    return ByteBuffer.wrap(framed, HEADER_BYTES, framed.length - FRAME_BYTES);
  }

  /** The version of a model that {@link #unwrap} has accepted. */
  static int version(byte[] framed) {
    return ByteBuffer.wrap(framed).getInt(MAGIC.length);
  }

  /** Judges a model of {@code size} bytes by its first ones, so that the rest need not be read. */
  public static void checkHeader(byte[] start, long size) {
    int compared = Math.min(start.length, MAGIC.length);
    if (compared == 0 || !Arrays.equals(start, 0, compared, MAGIC, 0, compared)) {
      throw new InvalidInputException(
          size == 0 ? "the saved model is empty" : "this is not a saved jelboost model");
    }
    if (start.length < HEADER_BYTES) {
      throw truncated("it ends after " + size + " bytes");
    }
    ByteBuffer header = ByteBuffer.wrap(start, MAGIC.length, 2 * Integer.BYTES);
    int version = header.getInt();
    long expected = (long) header.getInt() + FRAME_BYTES;
    if (version > VERSION) {
      throw new InvalidInputException(
          "the model was saved in format version "
              + version
              + ", but this jelboost reads versions up to "
              + VERSION
              + "; upgrade jelboost");
    }
    if (version < 1 || expected < FRAME_BYTES || expected > Integer.MAX_VALUE) {
      throw damaged("its header is invalid");
    }
    if (size < expected) {
      throw truncated("it has " + size + " of " + expected + " bytes");
    }
    if (size > expected) {
      throw damaged((size - expected) + " bytes follow its end");
    }
  }

  static InvalidInputException damaged(String how) {
    return new InvalidInputException("the saved model is damaged: " + how);
  }

  private static InvalidInputException truncated(String how) {
    return new InvalidInputException("the saved model is truncated: " + how);
  }

  private static int checksum(byte[] framed) {
    CRC32C crc = new CRC32C();
    crc.update(framed, 0, framed.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
