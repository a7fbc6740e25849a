package org.jelboost.datasets.internal;

/** Sizes far beyond real use, past which a file is refused. */
public final class Limits {
  public static final int COLUMNS = 200_000;
  public static final int ROWS = 1_000_000_000;
  public static final int LEVELS = 100_000;
  public static final int CELL_CHARS = 1_000_000;
  public static final int LINE_CHARS = 16_000_000;
  public static final long UNPACKED_BYTES = 16_000_000_000L;

  /** Data packs about fivefold; gzip's utmost, on a run of one byte, is a thousandfold. */
  public static final int EXPANSION = 400;

  /** Up to this size a file may expand by any factor. */
  public static final int FREELY_UNPACKED_BYTES = 16_000_000;

  private Limits() {}

  public static String exceeded(long limit, String what) {
    return "more than the limit of " + limit + " " + what;
  }
}
