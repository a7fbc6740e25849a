package org.jelboost.datasets.internal.column;

import java.nio.charset.Charset;
import org.jelboost.datasets.internal.DayOrder;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.NumberParser;
import org.jspecify.annotations.Nullable;

/** What the caller says about how a file is written. Whatever is null or unknown is detected. */
public record Given(
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    char decimalMark,
    DayOrder dayOrder,
    @Nullable MissingWords missingWords,
    @Nullable String sheet) {

  public static final Given NOTHING =
      new Given(null, null, NumberParser.EITHER_MARK, DayOrder.UNKNOWN, null, null);

  public Given withEncoding(Charset other) {
    return new Given(other, delimiter, decimalMark, dayOrder, missingWords, sheet);
  }

  public Given withDelimiter(char other) {
    return new Given(encoding, other, decimalMark, dayOrder, missingWords, sheet);
  }

  public Given withDecimalMark(char other) {
    return new Given(encoding, delimiter, other, dayOrder, missingWords, sheet);
  }

  public Given withDayOrder(DayOrder other) {
    return new Given(encoding, delimiter, decimalMark, other, missingWords, sheet);
  }

  public Given withMissingWords(MissingWords other) {
    return new Given(encoding, delimiter, decimalMark, dayOrder, other, sheet);
  }

  public Given withSheet(String other) {
    return new Given(encoding, delimiter, decimalMark, dayOrder, missingWords, other);
  }
}
