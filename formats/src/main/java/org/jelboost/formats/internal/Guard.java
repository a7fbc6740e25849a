package org.jelboost.formats.internal;

import java.io.IOException;
import java.util.Locale;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;

/** Stands between a packed file and the library that decodes it. */
public final class Guard {
  /** The share of the heap that a file's own structures may take, beside the table. */
  private static final int HEAP_PARTS = 4;

  private static final int MEGABYTE_BITS = 20;

  /**
   * A call into a library. It must not hand rows on, since their receiver's failures are its own.
   */
  @FunctionalInterface
  public interface Decoding<T> {
    T run() throws IOException;
  }

  private final Source source;
  private final String subject;

  /** Messages call the file {@code subject}, as in "the workbook". */
  public Guard(Source source, String subject) {
    this.source = source;
    this.subject = subject;
  }

  /** Libraries meet damage with any exception at all, so each is put down to the file. */
  public <T> T decode(Decoding<T> decoding) {
    try {
      return decoding.run();
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      InvalidInputException error = damaged();
      error.initCause(e);
      throw error;
    }
  }

  public InvalidInputException damaged() {
    return refusal("is damaged or cut short");
  }

  /** An error whose {@code predicate} completes a sentence about the file. */
  public InvalidInputException refusal(String predicate) {
    return source.error(subject + " " + predicate);
  }

  /** Holds {@code what} to the limits of a gzip file. */
  public void checkExpansion(String what, long packed, long unpacked) {
    if (unpacked > Limits.UNPACKED_BYTES) {
      throw refusal(
          "has %s that unpacks to %s"
              .formatted(what, Limits.exceeded(Limits.UNPACKED_BYTES, "bytes")));
    }
    if (unpacked > Limits.FREELY_UNPACKED_BYTES && unpacked / Limits.EXPANSION > packed) {
      throw refusal(
          "has %s that unpacks to %s"
              .formatted(what, Limits.exceeded(Limits.EXPANSION, "times its size")));
    }
  }

  /** Refuses to hold so many {@code bytes} of {@code what} in memory, if the heap is too small. */
  public void checkHeld(String what, long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap / HEAP_PARTS) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "needs %d MB for %s, more than the limit of a quarter of the heap of %d MB; raise that with -Xmx in JAVA_OPTS",
              (bytes >> MEGABYTE_BITS) + 1,
              what,
              heap >> MEGABYTE_BITS));
    }
  }
}
