package org.jelboost.datasets.io;

/** Sizes far beyond real use, past which a file is refused. */
final class Limits {
  static final int COLUMNS = 200_000;
  static final int ROWS = 1_000_000_000;
  static final int LEVELS = 100_000;
  static final int CELL_CHARS = 1_000_000;
  static final int LINE_CHARS = 16_000_000;
  static final long UNPACKED_BYTES = 16_000_000_000L;

  /** Data packs about fivefold; gzip's utmost, on a run of one byte, is a thousandfold. */
  static final int EXPANSION = 400;

  /** Up to this size a file may expand by any factor. */
  static final int FREELY_UNPACKED_BYTES = 16_000_000;

  private Limits() {}

  static String exceeded(long limit, String what) {
    return "more than the limit of " + limit + " " + what;
  }
}
