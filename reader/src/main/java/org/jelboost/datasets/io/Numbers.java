package org.jelboost.datasets.io;

import java.util.EnumSet;
import java.util.Set;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.NumberParser.Form;

/** What the numeric columns of one file share: a parser, and the evidence on the decimal mark. */
final class Numbers {
  private final NumberParser parser;
  private final boolean commaIsLikelier;
  private final Set<Form> seen = EnumSet.noneOf(Form.class);

  /** {@code commaIsLikelier} is for semicolon files, which come from decimal-comma countries. */
  Numbers(char mark, boolean commaIsLikelier) {
    this.parser = new NumberParser(mark);
    this.commaIsLikelier = commaIsLikelier;
  }

  NumberParser parser() {
    return parser;
  }

  /** The forms seen so far in any column. */
  Set<Form> seen() {
    return seen;
  }

  boolean commaIsLikelier() {
    return commaIsLikelier;
  }
}
