package org.jelboost.datasets.io;

import org.jspecify.annotations.Nullable;

/**
 * A column as the file's header describes it.
 *
 * @param declared the reader for the type that the file declares; null if the cells decide
 * @param named false if the header leaves the name empty, so that it was made up
 */
record Field(String name, boolean named, @Nullable ColumnReader declared) {
  static String madeUpName(int position) {
    return "column" + (position + 1);
  }

  ColumnReader reader(ColumnType type, boolean required, Numbers numbers, Source source) {
    if (declared != null) {
      return declared;
    }
    return switch (type) {
      case NUMERIC -> new NumberColumn(name, numbers, source);
      case NOMINAL -> new LabelColumn(name, source);
      case AS_FOUND -> new InferredColumn(name, required, numbers, source);
    };
  }
}
