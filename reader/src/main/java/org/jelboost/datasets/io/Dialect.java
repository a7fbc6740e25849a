package org.jelboost.datasets.io;

import java.nio.charset.Charset;
import org.jelboost.datasets.internal.NumberParser;
import org.jspecify.annotations.Nullable;

/** What the caller says about how a file is written. Whatever is null is detected. */
record Dialect(
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable Character decimalMark,
    TableReader.Header header) {

  static final Dialect UNKNOWN = new Dialect(null, null, null, TableReader.Header.DETECT);

  char markOrEither() {
    return decimalMark == null ? NumberParser.EITHER_MARK : decimalMark;
  }
}
