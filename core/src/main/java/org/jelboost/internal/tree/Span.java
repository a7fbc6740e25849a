package org.jelboost.internal.tree;

/**
 * The places in {@link RowPartition#rows} of a node's rows, divided by the table's stretches.
 *
 * @param starts the first place in each stretch, and then the end
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Span(int[] starts) {
  static final Span EMPTY = new Span(new int[1]);

  int from() {
    return starts[0];
  }

  int to() {
    return starts[starts.length - 1];
  }

  int size() {
    return to() - from();
  }

  int startOf(int stretch) {
    return starts[stretch];
  }
}
