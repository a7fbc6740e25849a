package org.jelboost.internal.tree;

/** The places in {@link RowPartition#rows} of a node's rows, divided by the table's stretches. */
final class Span {
  static final Span EMPTY = new Span(new int[1]);

  /** The first place in each stretch, and then the end. */
  private final int[] starts;

  Span(int[] starts) {
    this.starts = starts;
  }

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
